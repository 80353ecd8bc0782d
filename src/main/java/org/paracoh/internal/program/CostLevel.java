package org.paracoh.internal.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** The weak constraints of one priority: each literal that holds costs its weight. */
public record CostLevel(int priority, int[] literals, int[] weights) {
  /** One unit for each atom. */
  public static CostLevel counting(int[] atoms) {
    int[] ones = new int[atoms.length];
    Arrays.fill(ones, 1);
    return new CostLevel(0, atoms, ones);
  }

  public CostLevel map(IntUnaryOperator literal) {
    int[] mapped = new int[literals.length];
    Arrays.setAll(mapped, i -> literal.applyAsInt(literals[i]));
    return new CostLevel(priority, mapped, weights);
  }

  /** The same ranking without negative weights; every cost is higher by {@link #shift}. */
  public CostLevel withoutRewards() {
    int[] flipped = new int[literals.length];
    int[] positive = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      flipped[i] = weights[i] < 0 ? -literals[i] : literals[i];
      positive[i] = Math.abs(weights[i]);
    }
    return new CostLevel(priority, flipped, positive);
  }

  public long shift() {
    long shift = 0;
    for (int weight : weights) {
      shift -= Math.min(weight, 0);
    }
    return shift;
  }

  public long cost(BitSet here, BitSet there) {
    long sum = 0;
    for (int i = 0; i < literals.length; i++) {
      if (literals[i] > 0 ? here.get(literals[i]) : !there.get(-literals[i])) {
        sum += weights[i];
      }
    }
    return sum;
  }
}
