package org.paracoh.internal.search.count;

/**
 * Open literals of which some weight must be true. None occurs twice or weighs more than is needed.
 *
 * @param inequality the one of the completion that says so
 * @param bridges pairs of a literal of that inequality and a rule that leads from it to one of
 *     these
 */
record Demand(int inequality, int[] literals, int[] weights, long needed, int[] bridges) {
  /** Whether any one literal meets it. Then no more than one has to be counted. */
  boolean needsOne() {
    for (int weight : weights) {
      if (weight < needed) {
        return false;
      }
    }
    return true;
  }
}
