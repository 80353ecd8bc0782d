package org.paracoh.api;

import java.time.Duration;
import java.util.Optional;

/**
 * The work that a run did.
 *
 * @param solverCalls solver processes started, not counting the grounder
 * @param ground the ground program, unless the run ended before it was complete
 * @param rewritten the same after rewriting; present when {@link Options#measureRewriting} is set
 */
public record Statistics(
    long solverCalls,
    Optional<Size> ground,
    Optional<Size> rewritten,
    Duration groundingTime,
    Duration totalTime) {}
