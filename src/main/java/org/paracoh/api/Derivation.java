package org.paracoh.api;

import java.util.List;
import java.util.Optional;

/**
 * Why a constraint is violated in the nearest solution.
 *
 * @param message the comment directly above the constraint
 * @param numbers for each bound or aggregate of it: what was reached, what is asked, and what could
 *     be
 * @param steps a tree, each step before those that it rests on. It is cut short where it grows long
 */
public record Derivation(Optional<String> message, List<String> numbers, List<Step> steps) {
  /** Nothing is known. */
  public static final Derivation NONE = new Derivation(Optional.empty(), List.of(), List.of());

  /** What a step says about its atom. Later releases may add more. */
  public enum Kind {
    FACT,
    CHOSEN,
    DERIVED,
    BELIEVED,
    /** A choice or a disjunction could have made it true. */
    NOT_CHOSEN,
    /** A literal of the rule at the place fails. */
    BLOCKED,
    /** That rule needs an atom from higher up in the tree. */
    LOOP,
    /** No rule or fact has its predicate in the head. */
    UNDEFINED,
    /** Some do, but none has this atom. */
    UNMATCHED
  }

  /**
   * One atom, and why it holds or does not.
   *
   * @param atom an absent one may have {@code _} for any argument
   * @param depth 0 for an atom of the constraint itself
   * @param text the step in words, without the place
   */
  public record Step(String atom, Kind kind, Optional<Place> place, int depth, String text) {
    /** Whether the atom is true or believed. */
    public boolean holds() {
      return switch (kind) {
        case FACT, CHOSEN, DERIVED, BELIEVED -> true;
        case NOT_CHOSEN, BLOCKED, LOOP, UNDEFINED, UNMATCHED -> false;
      };
    }
  }

  public Derivation {
    numbers = List.copyOf(numbers);
    steps = List.copyOf(steps);
  }
}
