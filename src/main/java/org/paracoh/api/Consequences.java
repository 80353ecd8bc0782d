package org.paracoh.api;

import java.util.List;
import java.util.Optional;

/**
 * What holds in some or in all models. A run that was cut short has a bound: brave sets may lack
 * atoms, and cautious sets may have too many.
 *
 * @param trueOrBelieved the atoms that each model in question shows as true, or believes
 * @param complete whether the sets are exact
 * @param atom the one atom asked about, as clingo writes it
 * @param example for one atom: a model that has it (brave), or lacks it (cautious)
 */
public record Consequences(
    Status status,
    Reasoning reasoning,
    List<String> trueAtoms,
    List<String> trueOrBelieved,
    boolean complete,
    Optional<String> atom,
    Optional<Model> example,
    Grounding grounding,
    Statistics statistics,
    Optional<Limit> stoppedBy) {
  public Consequences {
    trueAtoms = List.copyOf(trueAtoms);
    trueOrBelieved = List.copyOf(trueOrBelieved);
  }

  /** With the limit in words only. */
  public Consequences(
      Status status,
      Reasoning reasoning,
      List<String> trueAtoms,
      List<String> trueOrBelieved,
      boolean complete,
      Optional<String> atom,
      Optional<Model> example,
      Grounding grounding,
      Optional<String> limit,
      Statistics statistics) {
    this(
        status,
        reasoning,
        trueAtoms,
        trueOrBelieved,
        complete,
        atom,
        example,
        grounding,
        statistics,
        Limit.fromWords(limit));
  }

  /** The limit that ended the run early, in words. */
  public Optional<String> limit() {
    return stoppedBy.map(Limit::message);
  }
}
