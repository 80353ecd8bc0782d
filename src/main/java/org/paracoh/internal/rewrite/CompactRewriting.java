package org.paracoh.internal.rewrite;

import java.util.BitSet;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/** Guesses the gap with choice rules. It adds no disjunction and copies no constraint. */
final class CompactRewriting implements Rewritten {
  private final GroundProgram program;
  private final BitSet believable;
  private final Relaxation relaxation;

  CompactRewriting(GroundProgram program, Semantics semantics, BitSet believable) {
    this.program = program;
    this.believable = believable;
    relaxation = new Relaxation(program, semantics);
    for (int atom : Bits.members(believable)) {
      relaxation.addGap(atom);
      relaxation.setThere(atom, relaxation.newAtom());
    }
    relaxation.doubleHelpers();
  }

  @Override
  public void writeTo(RuleSink sink) {
    if (believable.isEmpty()) {
      program.rules().forEach(sink);
      return;
    }
    Rule out = new Rule();
    program.rules().forEach(rule -> relaxation.rewrite(rule, out, sink));
    for (int atom : Bits.members(believable)) {
      int known = relaxation.there(atom);
      sink.add(out.clear().choose(gap(atom)).when(-atom));
      sink.add(out.clear().derive(known).when(atom));
      sink.add(out.clear().derive(known).when(gap(atom)));
    }
  }

  @Override
  public int atomCount() {
    return relaxation.lastAtom();
  }

  @Override
  public BitSet believable() {
    return believable;
  }

  @Override
  public int gap(int atom) {
    return relaxation.gap(atom);
  }

  @Override
  public int there(int literal) {
    return relaxation.there(literal);
  }

  @Override
  public void label(Labels labels) {
    relaxation.label("k", labels);
  }
}
