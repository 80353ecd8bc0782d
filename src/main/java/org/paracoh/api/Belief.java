package org.paracoh.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An atom that must be believed, and why.
 *
 * @param place the rule that fails without it
 * @param bindings that rule's variables
 * @param follows the believed atom from which that rule derives it, if it is a mere consequence
 * @param cycle the start of an odd cycle through negation, from the atom on; it is traced for the
 *     first hundred beliefs
 * @param cycleLength the steps of the whole cycle; 0 if it lies on none, and -1 if not traced
 */
public record Belief(
    String atom,
    Place place,
    Map<String, String> bindings,
    Optional<String> follows,
    List<Step> cycle,
    int cycleLength) {
  /** The rule at {@code place} derives {@code atom} from {@code reads}, or from its absence. */
  public record Step(String atom, String reads, boolean negated, Place place) {}

  public Belief {
    bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    cycle = List.copyOf(cycle);
  }
}
