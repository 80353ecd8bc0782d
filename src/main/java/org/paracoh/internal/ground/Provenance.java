package org.paracoh.internal.ground;

import java.util.List;
import java.util.Optional;
import org.paracoh.internal.source.syntax.SourceProgram;

/**
 * Where the parts of a ground program come from. The lists are empty unless the request asked for
 * them, so that a plain grounding pays nothing.
 *
 * @param name what messages call the input
 * @param source absent for a ground file
 * @param constraintOrigins for each constraint, in the program's order, an index into the origins;
 *     -1 for one that gringo added for its own ends
 * @param instances the bindings of constraints that call a script
 */
public record Provenance(
    String name,
    Optional<SourceProgram> source,
    List<Origin> origins,
    int[] constraintOrigins,
    List<Instance> instances) {

  /**
   * An instance of a source constraint.
   *
   * @param values a tuple with the value of each global variable
   * @param condition the literals that violate it
   */
  public record Instance(int origin, String values, int[] condition) {}

  static Provenance untraced(String name, Optional<SourceProgram> source) {
    return new Provenance(name, source, List.of(), new int[0], List.of());
  }
}
