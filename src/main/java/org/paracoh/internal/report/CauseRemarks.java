package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paracoh.api.Causes;
import org.paracoh.api.Place;
import org.paracoh.api.Suspect;

/** The suspects, the clashing facts and gringo's warnings, as remarks for CI. */
final class CauseRemarks {

  private static final int MOST_RELATED = 50;

  private CauseRemarks() {}

  static List<Remark> of(Causes causes) {
    List<Remark> remarks = new ArrayList<>();
    for (Suspect suspect : causes.suspects()) {
      String rank =
          remarks.isEmpty() ? "likeliest cause: " : "suspect " + (remarks.size() + 1) + ": ";
      List<String> notes =
          suspect
              .fix()
              .map(
                  fix ->
                      fix.isEmpty()
                          ? "clingo finds an answer set without it"
                          : "clingo finds an answer set with: " + fix)
              .stream()
              .toList();
      remarks.add(
          new Remark(
              "suspect",
              suspect.place(),
              rank + suspect.reason(),
              notes,
              List.of(),
              suspect.fix(),
              true));
    }
    causes
        .facts()
        .filter(conflict -> !conflict.facts().isEmpty())
        .ifPresent(
            conflict -> {
              List<Remark.Related> related =
                  conflict.facts().stream()
                      .limit(MOST_RELATED)
                      .map(fact -> new Remark.Related(fact.place(), fact.atom()))
                      .toList();
              Place place =
                  (conflict.repair().isEmpty() ? conflict.facts() : conflict.repair())
                      .get(0)
                      .place();
              remarks.add(
                  new Remark(
                      "facts",
                      place,
                      FactsText.heading(conflict),
                      FactsText.lines(conflict),
                      related,
                      Optional.empty(),
                      true));
            });
    causes
        .warnings()
        .forEach(
            warning ->
                remarks.add(
                    new Remark(
                        "warning",
                        warning.place(),
                        warning.message(),
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        true)));
    return remarks;
  }
}
