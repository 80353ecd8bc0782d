package org.paracoh.internal.explain;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Limit;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.StatementConflict;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.ground.Foreign;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.ground.edit.OmissionEdit;
import org.paracoh.internal.source.syntax.SourceProgram;

/** The verdict and the conflict of a program that only clingo itself can run. */
final class ForeignStages {
  private ForeignStages() {}

  static Findings decide(Inquiry inquiry, Findings known) {
    Foreign program = inquiry.call.grounder().foreign().orElseThrow();
    inquiry.options().observer().phase("solving");
    return known.after(
        inquiry::deciding,
        stop ->
            decided(
                known
                    .with(program.verdict(stop))
                    .withWarnings(program.warnings())
                    .withWarnings(UndefinedFunctions.of(inquiry.call.grounder())),
                program.unreadTheory(stop)));
  }

  private static Findings decided(Findings found, Optional<Causes.Warning> unread) {
    if (found.verdict() == Verdict.UNKNOWN) {
      return found.endedBy(
          Optional.of(
              new Limit(
                  Limit.Kind.FAILURE,
                  "the script's main made no solve call, or cut its last one short, so clingo has no verdict")));
    }
    String doubt =
        found.verdict() == Verdict.COHERENT
            ? ", so this answer set does not prove that their theory has a solution"
            : "";
    return unread.isPresent()
        ? found
            .withWarnings(List.of(unread.get()))
            .withCaveats(
                List.of("theory atoms were left uninterpreted, as in plain clingo" + doubt))
        : found;
  }

  static Findings conflict(Inquiry inquiry, Findings known) {
    Optional<SourceProgram> source = inquiry.call.grounder().source();
    if (source.isEmpty()) {
      return known.withCaveats(
          List.of(
              "aspif with theory atoms, edges or several steps gets a verdict only; give its source for the conflict"));
    }
    inquiry.options().observer().phase("running clingo on parts of the source");
    Budget budget = inquiry.budget;
    // Without some statements a script may never end.
    Duration glance = budget.glance(inquiry.verdictTime());
    Trial whole = new Trial(source.get(), inquiry.options());
    AtomicReference<@Nullable StatementConflict> begun = new AtomicReference<>();
    Optional<Limit> limit =
        inquiry.within(
            budget,
            stop -> {
              StatementConflict search =
                  new StatementConflict(
                      source.get(),
                      omitted ->
                          budget
                              .run(
                                  whole.with(List.of(new OmissionEdit(omitted, true))),
                                  glance,
                                  stop)
                              .verdict());
              begun.set(search);
              search.run();
            });
    StatementConflict search = begun.get();
    Findings found = search == null ? known : with(search, known);
    return limit.isEmpty()
        ? facts(inquiry, source.get(), found)
        : found.endedBy(
            limit.filter(each -> inquiry.isGate() || each.kind() != Limit.Kind.EXPLAIN_TIME));
  }

  private static Findings facts(Inquiry inquiry, SourceProgram source, Findings known) {
    if (!CauseStages.areWanted(inquiry) || !ForeignFacts.canBeVaried(source)) {
      return known;
    }
    AtomicReference<Findings> found = new AtomicReference<>(known);
    Findings ended =
        CauseStages.guarded(
            inquiry,
            known,
            inquiry.budget,
            "no facts were considered",
            stop ->
                found.set(
                    known.with(
                        known.causes().withFacts(new ForeignFacts(inquiry, source, stop).find()))));
    return ended.equals(known) ? requireNonNull(found.get()) : ended;
  }

  private static Findings with(StatementConflict search, Findings known) {
    Diagnosis diagnosis = search.soFar();
    if (diagnosis.conflict().isEmpty()) {
      return known.withCaveats(
          List.of(
              "there is no answer set even without any statement, so the cause lies in what the script adds or assumes"));
    }
    Findings found = known.with(Findings.Diagnosed.of(List.of(diagnosis)));
    return search.background().isEmpty()
        ? found
        : found.withCaveats(
            List.of(
                "the conflict takes the statements for "
                    + String.join(", ", search.background())
                    + " as given, and does not list them all"));
  }
}
