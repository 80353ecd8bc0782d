package org.paracoh.internal.program;

import java.util.BitSet;
import java.util.Optional;
import org.paracoh.api.Semantics;

/** Checks a solver's answer in linear time. Minimality is beyond that, and is not checked. */
public final class CandidateCheck implements RuleSink {
  private final BitSet here;
  private final BitSet there;
  private final BitSet gap;
  private final boolean equilibrium;
  private final BitSet supported = new BitSet();
  private boolean satisfied = true;

  private CandidateCheck(GroundProgram program, Candidate candidate, Semantics semantics) {
    here = candidate.here();
    gap = candidate.gap();
    there = program.helpers().there(here, gap);
    equilibrium = semantics == Semantics.SEMI_EQUILIBRIUM && !gap.isEmpty();
  }

  /** What is wrong with a candidate, if anything. */
  public static Optional<String> fault(
      GroundProgram program, Candidate candidate, Semantics semantics) {
    if (candidate.here().intersects(candidate.gap())) {
      return Optional.of("an atom is both true and believed");
    }
    CandidateCheck check = new CandidateCheck(program, candidate, semantics);
    program.rules().forEach(check);
    if (!check.satisfied) {
      return Optional.of("it violates a rule");
    }
    int unsupported = Bits.minus(candidate.here(), check.supported).nextSetBit(0);
    return unsupported < 0
        ? Optional.empty()
        : Optional.of("no rule derives " + program.atoms().name(unsupported));
  }

  @Override
  public void add(Rule rule) {
    if (rule.bodyHolds(here, there)) {
      for (int i = 0; i < rule.head.size(); i++) {
        supported.set(rule.head.get(i));
      }
      satisfied &= rule.choice ? !(equilibrium && rule.headMeets(gap)) : rule.headMeets(here);
    } else if (equilibrium && !rule.choice && rule.bodyHolds(there, there)) {
      satisfied &= rule.headMeets(there);
    }
  }
}
