package org.paracoh.internal.search.count;

import java.util.List;

/**
 * Inequalities to be added up, as the proof of a lower bound on an objective.
 *
 * @param scale the multiplier of the objective
 * @param links are added last and in this order
 */
record Combination(long scale, List<Use> uses, List<Link> links) {
  record Use(Premise premise, long times) {}

  /** An implication that is added as often as it takes to get rid of an atom. */
  record Link(Premise premise, int atom) {}
}
