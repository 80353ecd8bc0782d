package org.paracoh.api;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The work that a run did.
 *
 * @param solverCalls solver processes started, not counting the grounder
 * @param ground the ground program, unless the run ended before it was complete
 * @param rewritten the same after rewriting; present when {@link Options#measureRewriting} is set
 * @param horizon the last step of an incremental program; after a limit, the last one that was
 *     decided
 */
public record Statistics(
    long solverCalls,
    Optional<Size> ground,
    Optional<Size> rewritten,
    Duration groundingTime,
    Duration totalTime,
    OptionalInt horizon) {
  /** For a program that is not incremental. */
  public Statistics(
      long solverCalls,
      Optional<Size> ground,
      Optional<Size> rewritten,
      Duration groundingTime,
      Duration totalTime) {
    this(solverCalls, ground, rewritten, groundingTime, totalTime, OptionalInt.empty());
  }
}
