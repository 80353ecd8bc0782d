package org.paracoh.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A ground constraint that a diagnosis gives up.
 *
 * @param bindings the variables of the source constraint
 * @param detail the clashing atoms, or the ground constraint where there are no bindings to give
 * @param hints remarks in words, such as a likely typo
 * @param because traced for the first hundred violations
 */
public record Violation(
    Kind kind,
    Place place,
    Map<String, String> bindings,
    Optional<String> detail,
    List<String> hints,
    Derivation because) {
  /** What was written in the source. */
  public enum Kind {
    CONSTRAINT,
    /** A bound of a choice rule or of an aggregate in a head. */
    BOUND,
    /** An atom together with its strong negation. */
    CLASH,
    /** A rule whose head has conditions, none of which lets it be met. */
    RULE
  }

  /** Without a derivation. */
  public Violation(
      Kind kind,
      Place place,
      Map<String, String> bindings,
      Optional<String> detail,
      List<String> hints) {
    this(kind, place, bindings, detail, hints, Derivation.NONE);
  }

  public Violation {
    bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    hints = List.copyOf(hints);
  }
}
