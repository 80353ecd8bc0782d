package org.paracoh.api;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of a search for models.
 *
 * @param models empty when the models were handed to a consumer instead
 * @param exhausted whether it is proved that there are no other models
 * @param grounding the grounding that the answer rests on
 * @param stoppedBy the limit that ended the run early
 */
public record Result(
    Status status,
    List<Model> models,
    boolean exhausted,
    Grounding grounding,
    Statistics statistics,
    Optional<Limit> stoppedBy) {
  public Result {
    models = List.copyOf(models);
  }

  /** With the limit in words only. */
  public Result(
      Status status,
      List<Model> models,
      boolean exhausted,
      Grounding grounding,
      Optional<String> limit,
      Statistics statistics) {
    this(status, models, exhausted, grounding, statistics, Limit.fromWords(limit));
  }

  /** The limit that ended the run early, in words. */
  public Optional<String> limit() {
    return stoppedBy.map(Limit::message);
  }
}
