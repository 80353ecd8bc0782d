package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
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
          suspect.confident() ? "likeliest cause: " : "guess " + (remarks.size() + 1) + ": ";
      remarks.add(
          new Remark(
              "suspect", suspect.place(), rank + suspect.reason(), fix(suspect), List.of(), true));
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
                      Stream.of(
                              FactsText.facts(conflict),
                              FactsText.repair(conflict),
                              causes.dataAtFault()
                                  ? List.of(FactsText.DATA_AT_FAULT)
                                  : List.<String>of())
                          .flatMap(List::stream)
                          .toList(),
                      related,
                      true));
            });
    remarks.addAll(warnings(causes));
    return remarks;
  }

  /** The likeliest cause, if there is one, with its fix. */
  static Optional<Remark> likeliest(Causes causes) {
    return causes.confident().map(first -> of(causes).get(0));
  }

  static List<Remark> warnings(Causes causes) {
    return causes.warnings().stream()
        .map(
            warning ->
                new Remark(
                    Remark.WARNING, warning.place(), warning.message(), List.of(), List.of(), true))
        .toList();
  }

  private static List<String> fix(Suspect suspect) {
    if (!suspect.guesses().isEmpty()) {
      return suspect.guesses().stream()
          .flatMap(
              guess ->
                  Stream.concat(
                      Stream.of("a guess at the fix: " + guess.reason()), fix(guess).stream()))
          .toList();
    }
    if (suspect.fix().isPresent()) {
      String fix = suspect.fix().get();
      return List.of(
          fix.isEmpty()
              ? "clingo finds an answer set without it"
              : "clingo finds an answer set with: " + fix);
    }
    List<String> notes = new ArrayList<>();
    for (Edit edit : suspect.edits()) {
      notes.add(
          "  "
              + edit.place().file()
              + ":"
              + edit.place().line()
              + ": "
              + (edit.replacement().isEmpty() ? "deleted" : edit.replacement()));
    }
    if (!suspect.constants().isEmpty()) {
      notes.add("  " + Patch.flags(suspect.constants()));
    }
    if (!notes.isEmpty()) {
      notes.add(0, "clingo finds an answer set with:");
    }
    return notes;
  }

  /** What is proved beside the diagnosis, and takes its place as the errors. */
  static List<Remark> leading(Causes causes) {
    List<Remark> remarks =
        new ArrayList<>(causes.changes().map(ChangeText::remarks).orElse(List.of()));
    boolean changed = !remarks.isEmpty();
    causes
        .shortage()
        .ifPresent(
            shortage ->
                ShortageText.remarks(shortage).stream()
                    .map(remark -> remark.withNote("shortage: " + ShortageText.heading(shortage)))
                    .forEach(remark -> remarks.add(changed ? remark.asNote() : remark)));
    return remarks;
  }
}
