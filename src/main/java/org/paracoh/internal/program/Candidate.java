package org.paracoh.internal.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * True atoms and believed ones. Neither set is changed once it is here.
 *
 * @param here the true atoms, helpers and facts included
 */
public record Candidate(BitSet here, BitSet gap) {
  public int gapSize() {
    return gap.cardinality();
  }

  public List<Long> cost(GroundProgram program) {
    List<Long> sums = new ArrayList<>();
    BitSet there = program.costs().isEmpty() ? here : program.helpers().there(here, gap);
    for (CostLevel level : program.costs()) {
      sums.add(level.cost(here, there));
    }
    return sums;
  }
}
