package org.paracoh.api;

import java.util.Optional;

/**
 * What ended a run early.
 *
 * @param message the same in words, for people; its wording may change
 * @param place the statement to blame, if there is one
 */
public record Limit(Kind kind, String message, Optional<Place> place) {
  /** The sorts of limit. Later releases may add more. */
  public enum Kind {
    TIME,
    /** The budget of an explanation. The verdict stands. */
    EXPLAIN_TIME,
    MEMORY,
    /** Too many atoms, rules or bytes of source. */
    SIZE,
    /** An exact grounding that may never end. */
    EXACT_GROUNDING,
    /** A signal, an interrupt or a cancellation. */
    INTERRUPTED,
    /** An error that came after some of the result. */
    FAILURE,
    /** The result was built from words alone. */
    UNSPECIFIED
  }

  public Limit(Kind kind, String message) {
    this(kind, message, Optional.empty());
  }

  static Optional<Limit> fromWords(Optional<String> words) {
    return words.map(message -> new Limit(Kind.UNSPECIFIED, message));
  }
}
