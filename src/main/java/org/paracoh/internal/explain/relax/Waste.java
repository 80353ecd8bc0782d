package org.paracoh.internal.explain.relax;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;

/**
 * What an optimal fractional solution does without: the costs that it does not pay, and any room to
 * spare in the bounds that it meets exactly. An answer near the lower bound has little of either.
 */
final class Waste {
  private static final double NEGLIGIBLE_VALUE = 0.001;
  private static final double NEGLIGIBLE_ROOM = 0.1;

  private final double[] values;
  private final int[] costs;

  /** Each derives a new atom if one of those bounds has room. */
  private final RuleStore spare = new RuleStore();

  private int atoms;

  Waste(GroundProgram program, Sum objective, double[] values) {
    this.values = values;
    atoms = program.atoms().count();
    costs =
        Arrays.stream(objective.literals())
            .filter(literal -> value(literal) < NEGLIGIBLE_VALUE)
            .toArray();
    program.rules().forEach(this::watch);
  }

  private double value(int literal) {
    return literal > 0 ? values[literal] : 1 - values[-literal];
  }

  private void watch(Rule rule) {
    if (!rule.weighted || rule.choice || rule.head.size() > 1) {
      return;
    }
    Sum sum =
        Sum.of(rule.body.toArray(), Arrays.stream(rule.weights.toArray()).asLongStream().toArray());
    boolean reached = rule.soleHead() != 0 && value(rule.soleHead()) > 0.5;
    Sum rising = reached ? sum : sum.negated();
    long least = reached ? rule.bound : 1L - rule.bound;
    double fractional = (double) rising.constant();
    for (int i = 0; i < rising.literals().length; i++) {
      fractional += rising.weights()[i] * value(rising.literals()[i]);
    }
    if (Math.abs(fractional - least) < NEGLIGIBLE_ROOM
        && least < rising.most()
        && rising.canBeHeldTo(least + 1)) {
      spare.add(rising.reaches(least + 1).derive(++atoms));
    }
  }

  /** Literals of the objective. */
  int[] costs() {
    return costs;
  }

  /** Those of the program, and the new ones. */
  int atoms() {
    return atoms;
  }

  void define(RuleSink sink) {
    spare.forEach(sink);
  }

  /** The literals of waste that do not hold in an answer. */
  int[] avoidedBy(BitSet answer) {
    IntArrayList avoided = new IntArrayList();
    Arrays.stream(costs).filter(literal -> !Sum.holds(literal, answer)).forEach(avoided::add);
    spare.forEach(
        rule -> {
          if (!rule.bodyHolds(answer, answer)) {
            avoided.add(rule.soleHead());
          }
        });
    return avoided.toArray();
  }
}
