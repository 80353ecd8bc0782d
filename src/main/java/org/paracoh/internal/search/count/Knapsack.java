package org.paracoh.internal.search.count;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Turns a bound on the weight of some things into one on their amount, as if they were divisible.
 */
final class Knapsack {
  private Knapsack() {}

  /** No things that weigh at most {@code room} amount to more. */
  static long most(int[] amounts, int[] weights, long room) {
    boolean allOne = true;
    for (int i = 0; i < amounts.length; i++) {
      allOne &= amounts[i] == 1 && weights[i] == 1;
    }
    if (allOne) {
      return Math.min(amounts.length, room);
    }
    Comparator<Integer> densestFirst =
        (a, b) -> Long.compare((long) amounts[b] * weights[a], (long) amounts[a] * weights[b]);
    long sum = 0;
    long left = room;
    for (int i : IntStream.range(0, amounts.length).boxed().sorted(densestFirst).toList()) {
      long taken = Math.min(left, weights[i]);
      sum += amounts[i] * taken / weights[i];
      left -= taken;
    }
    return sum;
  }

  /** No things that weigh at least {@code needed} amount to less. */
  static long least(int[] amounts, int[] weights, long needed) {
    long amount = 0;
    long weight = 0;
    for (int i = 0; i < amounts.length; i++) {
      amount += amounts[i];
      weight += weights[i];
    }
    return amount - most(amounts, weights, weight - needed);
  }
}
