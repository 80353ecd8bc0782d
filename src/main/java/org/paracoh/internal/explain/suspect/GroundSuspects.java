package org.paracoh.internal.explain.suspect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Place;
import org.paracoh.api.Suspect;
import org.paracoh.internal.explain.trial.Failure;

/** The suspects of a ground file. Nobody edits one by hand, so no fix is tried. */
public final class GroundSuspects {
  private GroundSuspects() {}

  public static List<Suspect> of(Failure failure, Optional<FactConflict> facts) {
    Map<Place, String> reasons = new LinkedHashMap<>();
    failure
        .diagnosis()
        .ifPresent(
            diagnosis -> {
              diagnosis.believed().stream()
                  .filter(belief -> belief.follows().isEmpty())
                  .forEach(
                      belief ->
                          reasons.putIfAbsent(
                              belief.place(),
                              "it needs " + belief.atom() + ", which it keeps from being derived"));
              diagnosis
                  .violated()
                  .forEach(
                      violation ->
                          reasons.putIfAbsent(
                              violation.place(), "it is violated in the nearest solution"));
              diagnosis
                  .conflict()
                  .forEach(place -> reasons.putIfAbsent(place, "it belongs to the conflict"));
            });
    facts.ifPresent(
        conflict ->
            conflict
                .repair()
                .forEach(
                    fact -> reasons.putIfAbsent(fact.place(), "the repair drops " + fact.atom())));
    return reasons.entrySet().stream()
        .limit(Ranking.MOST_SUSPECTS)
        .map(each -> new Suspect(each.getKey(), each.getValue(), Optional.empty()))
        .toList();
  }
}
