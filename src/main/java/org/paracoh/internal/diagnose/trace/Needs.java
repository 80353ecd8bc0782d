package org.paracoh.internal.diagnose.trace;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;

/** Finds for each believed atom a rule that fails once the belief is taken away. */
final class Needs {
  private final GroundProgram program;
  private final BitSet here;
  private final BitSet gap;
  private final Map<Integer, Edge> edges = new HashMap<>();

  Needs(GroundProgram program, Candidate candidate) {
    this.program = program;
    here = candidate.here();
    gap = candidate.gap();
    BitSet there = program.helpers().there(here, gap);
    if (!gap.isEmpty()) {
      program
          .rules()
          .forEach(
              rule -> {
                for (int i = -rule.head.size(); i < rule.body.size(); i++) {
                  int atom = i < 0 ? rule.head.get(-i - 1) : -rule.body.get(i);
                  if (atom > 0 && gap.get(atom)) {
                    there.clear(atom);
                    note(atom, rule, there);
                    there.set(atom);
                  }
                }
              });
    }
  }

  /** Empty if no rule needs it, as in a diagnosis that is not yet minimal. */
  Optional<Edge> of(int atom, boolean thoroughly) {
    if (thoroughly && !edges.containsKey(atom)) {
      // It is read through helpers only, so their values must be found again.
      BitSet there = program.helpers().there(here, Bits.minus(gap, Bits.of(atom)));
      program.rules().forEach(rule -> note(atom, rule, there));
    }
    return Optional.ofNullable(edges.get(atom));
  }

  private void note(int atom, Rule rule, BitSet there) {
    if (rule.head.isEmpty()
        || program.atoms().isHelper(rule.head.get(0))
        || !rule.bodyHolds(there, there)) {
      return;
    }
    int head = rule.head.contains(atom) ? atom : rule.head.get(0);
    Edge known = edges.get(atom);
    if (rule.bodyHolds(here, there)) {
      boolean fails = rule.choice ? rule.headMeets(gap) : !rule.headMeets(here);
      if (fails && (known == null || !known.negated())) {
        edges.put(atom, new Edge(head, atom, true));
      }
    } else if (!rule.choice && !rule.headMeets(there) && known == null) {
      edges.put(
          atom,
          head == atom ? new Edge(atom, believedPremise(rule), false) : new Edge(head, atom, true));
    }
  }

  /** A believed atom that the body rests on, found through helpers if need be. */
  private int believedPremise(Rule rule) {
    BitSet premises = new BitSet();
    Arrays.stream(rule.body.toArray()).filter(literal -> literal > 0).forEach(premises::set);
    if (!premises.intersects(gap)) {
      program.helpers().expand(premises);
    }
    int premise = Bits.common(premises, gap).nextSetBit(0);
    return premise > 0 ? premise : rule.head.get(0);
  }
}
