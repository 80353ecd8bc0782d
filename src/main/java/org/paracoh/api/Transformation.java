package org.paracoh.api;

import java.util.Optional;

/**
 * The outcome of writing a rewritten program.
 *
 * @param stoppedBy the limit that ended the run early; the output is then incomplete
 */
public record Transformation(
    Grounding grounding, Statistics statistics, Optional<Limit> stoppedBy) {
  /** With the limit in words only. */
  public Transformation(Grounding grounding, Optional<String> limit, Statistics statistics) {
    this(grounding, statistics, Limit.fromWords(limit));
  }

  /** The limit that ended the run early, in words. */
  public Optional<String> limit() {
    return stoppedBy.map(Limit::message);
  }
}
