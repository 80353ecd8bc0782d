package org.paracoh.internal.search.count;

import java.util.List;

/**
 * A shortage, in the terms of the rules alone. A <em>step</em> is the handle of a rule, which must
 * hold, or the complement of an atom, which needs a rule to support it.
 */
record Proof(List<Need> needs, List<Limit> limits) {
  /** The source of a limit whose literals exclude each other. */
  static final int EXCLUSION = Integer.MIN_VALUE;

  /**
   * By the step {@code source}, the amounts of the true literals add up to {@code least}.
   *
   * @param bridges pairs of a literal that the source speaks of and a rule that derives one of
   *     these literals from it
   */
  record Need(int source, int[] literals, int[] amounts, long least, int[] bridges) {}

  /**
   * The amounts of the literals that are counted add up to no more than {@code most}.
   *
   * @param steps for each literal, the steps that lead from it to the falsity of its term, or else
   *     of the later literals
   * @param terms for each literal, the one that it falsifies in what the step {@code source} says
   */
  record Limit(int source, int[] literals, int[][] steps, int[] terms, long most) {}
}
