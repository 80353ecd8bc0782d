package org.paracoh.internal.search.rewrite;

import java.util.BitSet;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/** Guesses the gap with choice rules. It adds no disjunction and copies no constraint. */
final class CompactRewriting extends Relaxation {

  CompactRewriting(GroundProgram program, Semantics semantics, BitSet believable) {
    super(program, semantics, believable);

    for (int atom : Bits.members(believable())) {
      addGap(atom);
      setThere(atom, newAtom());
    }
    doubleHelpers();
  }

  @Override
  public void writeTo(RuleSink sink) {
    if (believable().isEmpty()) {
      program.rules().forEach(sink);
      return;
    }
    Rule out = new Rule();
    program.rules().forEach(rule -> rewrite(rule, out, sink));
    for (int atom : Bits.members(believable())) {
      int known = there(atom);
      sink.add(out.clear().choose(gap(atom)).when(-atom));
      sink.add(out.clear().derive(known).when(atom));
      sink.add(out.clear().derive(known).when(gap(atom)));
    }
  }

  @Override
  public int atomCount() {
    return lastAtom();
  }

  @Override
  public void label(Labels labels) {
    labelCopies("k", labels);
  }
}
