package org.paracoh.api;

import java.util.List;
import java.util.Optional;

/**
 * What may have caused the incoherence.
 *
 * @param suspects at most five, the likeliest first
 * @param facts absent if the program has no input facts, or the search got nowhere
 * @param warnings gringo's remarks on the statements that are involved
 * @param caveats what could not be considered, in words
 */
public record Causes(
    List<Suspect> suspects,
    Optional<FactConflict> facts,
    List<Warning> warnings,
    List<String> caveats) {
  /** Nothing was looked for. */
  public static final Causes NONE = new Causes(List.of(), Optional.empty(), List.of(), List.of());

  /** A remark on a statement. */
  public record Warning(Place place, String message) {}

  public Causes {
    suspects = List.copyOf(suspects);
    warnings = List.copyOf(warnings);
    caveats = List.copyOf(caveats);
  }
}
