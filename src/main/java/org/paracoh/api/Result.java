package org.paracoh.api;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of a search for models.
 *
 * @param models empty when the models were handed to a consumer instead
 * @param exhausted whether it is proved that there are no other models
 * @param grounding the grounding that the answer rests on
 * @param limit the limit that ended the run early, in words
 */
public record Result(
    Status status,
    List<Model> models,
    boolean exhausted,
    Grounding grounding,
    Optional<String> limit,
    Statistics statistics) {
  public Result {
    models = List.copyOf(models);
  }
}
