package org.paracoh.api;

import java.util.List;

/**
 * A paracoherent answer set, or the best candidate of a run that was cut short. Atoms are written
 * as clingo writes them, and sorted by name, with numbers in numeric order.
 *
 * @param trueAtoms the true atoms and terms that {@code #show} selects
 * @param believed the gap; never hidden
 * @param minimal whether it is proved that no candidate believes a strict subset
 * @param cost one sum for each priority of the program's weak constraints, the highest first
 * @param optimal whether it is proved that no model with this gap costs less
 * @param violated the ground constraints that a split model gives up
 */
public record Model(
    List<String> trueAtoms,
    List<String> believed,
    boolean minimal,
    List<Long> cost,
    boolean optimal,
    List<Violation> violated) {
  /** With no violated constraint. */
  public Model(
      List<String> trueAtoms,
      List<String> believed,
      boolean minimal,
      List<Long> cost,
      boolean optimal) {
    this(trueAtoms, believed, minimal, cost, optimal, List.of());
  }

  public Model {
    violated = List.copyOf(violated);
    trueAtoms = List.copyOf(trueAtoms);
    believed = List.copyOf(believed);
    cost = List.copyOf(cost);
  }
}
