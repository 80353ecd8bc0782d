package org.paracoh.internal.explain.relax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/** A constant, plus a positive weight for each literal that holds. No atom occurs twice. */
record Sum(long constant, int[] literals, long[] weights) {
  /** From terms of any sign. The literal 0 always holds. */
  static Sum of(int[] literals, long[] weights) {
    long constant = 0;
    Map<Integer, Long> byAtom = new LinkedHashMap<>();
    for (int i = 0; i < literals.length; i++) {
      constant += literals[i] <= 0 ? weights[i] : 0;
      byAtom.merge(Math.abs(literals[i]), Integer.signum(literals[i]) * weights[i], Long::sum);
    }
    byAtom.values().removeIf(weight -> weight == 0);
    int[] merged = new int[byAtom.size()];
    long[] positive = new long[byAtom.size()];
    int at = 0;
    for (Map.Entry<Integer, Long> term : byAtom.entrySet()) {
      constant += Math.min(0, term.getValue());
      merged[at] = term.getKey() * Long.signum(term.getValue());
      positive[at++] = Math.abs(term.getValue());
    }
    return new Sum(constant, merged, positive);
  }

  static Sum of(CostLevel level) {
    return of(level.literals(), Arrays.stream(level.weights()).asLongStream().toArray());
  }

  static boolean holds(int literal, BitSet answer) {
    return answer.get(Math.abs(literal)) == literal > 0;
  }

  long in(BitSet answer) {
    long sum = constant;
    for (int i = 0; i < literals.length; i++) {
      sum += holds(literals[i], answer) ? weights[i] : 0;
    }
    return sum;
  }

  long most() {
    return constant + Arrays.stream(weights).sum();
  }

  Sum negated() {
    return new Sum(-most(), Arrays.stream(literals).map(literal -> -literal).toArray(), weights);
  }

  /** Its values differ by multiples of this. */
  long step() {
    long divisor = 0;
    for (long weight : weights) {
      for (long other = weight; other != 0; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return Math.max(1, divisor);
  }

  /** In steps and without the constant, which ranks answers in the same way. */
  CostLevel asLevel(int priority) {
    long step = step();
    return new CostLevel(
        priority, literals, Arrays.stream(weights).mapToInt(each -> fit(each / step)).toArray());
  }

  /** Whether a solver can take {@link #reaches} for this value. */
  boolean canBeHeldTo(long value) {
    long needed = steps(value);
    long step = step();
    return Arrays.stream(weights).map(each -> Math.min(each / step, needed)).sum()
        < Integer.MAX_VALUE;
  }

  /** A rule without a head whose body says that the sum is at least this value. */
  Rule reaches(long value) {
    long needed = steps(value);
    if (!canBeHeldTo(value)) {
      throw tooLarge();
    }
    long step = step();
    Rule rule = new Rule();
    for (int i = 0; needed > 0 && i < literals.length; i++) {
      rule.weigh(literals[i], (int) Math.min(weights[i] / step, needed));
    }
    return needed > 0 ? rule.atLeast((int) Math.min(needed, Integer.MAX_VALUE)) : rule;
  }

  /** Rules out the answers in which it is larger, by an atom that nothing else uses. */
  void limit(long value, int spareAtom, RuleSink rules) {
    if (value < most()) {
      rules.add(reaches(value + 1).derive(spareAtom));
      rules.add(new Rule().when(spareAtom));
    }
  }

  /** The fewest steps above the constant that reach a value. */
  long steps(long value) {
    return -Math.floorDiv(constant - value, step());
  }

  private static int fit(long weight) {
    if (weight >= Integer.MAX_VALUE) {
      throw tooLarge();
    }
    return (int) weight;
  }

  private static InputException tooLarge() {
    return new InputException(
        InputException.Kind.TOO_LARGE,
        "the prices, times their amounts, or the weights of one priority or one sum add up to over "
            + Integer.MAX_VALUE
            + ", which overflows a solver; scale them down");
  }
}
