package org.paracoh.internal.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.BreakingChange.Outcome;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Limit;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.answer.ExpectedAnswer;
import org.paracoh.internal.explain.since.ChangeSearch;
import org.paracoh.internal.explain.since.Difference;
import org.paracoh.internal.explain.since.OldVersion;
import org.paracoh.internal.explain.since.Unavailable;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.ground.Trial.Ending;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.source.syntax.SourceProgram;

/** Compares an incoherent program with its version at the revision of --since. It never throws. */
final class ChangeStage {
  /**
   * The default time grows by this many runs of clingo, so that a slow program is searched as far.
   */
  private static final int TRIALS_ALLOWED = 25;

  /** Added to each of those runs, for the start of a process. */
  private static final Duration START = Duration.ofMillis(200);

  /** Of a time that the user gave, for the old version and then for the search. */
  private static final double SHARE = 0.75;

  private record Comparison(OldVersion old, Difference difference, Ending then, Duration time) {}

  private final Inquiry inquiry;
  private final String revision;
  private final boolean counted;
  private final Duration verdictTime;
  private volatile @Nullable Comparison comparison;

  /** {@code counted} says whether it took a shortage to refute the program. */
  ChangeStage(Inquiry inquiry, String revision, boolean counted, Duration verdictTime) {
    this.verdictTime = verdictTime;
    this.inquiry = inquiry;
    this.revision = revision;
    this.counted = counted;
  }

  static Findings compare(Inquiry inquiry, Findings known) {
    boolean counted = known.plain().filter(PlainVerdict::counted).isPresent();
    return inquiry
        .options()
        .since()
        .map(
            revision ->
                known.with(
                    new ChangeStage(inquiry, revision, counted, inquiry.verdictTime()).run()))
        .orElse(known);
  }

  Compared run() {
    Optional<SourceProgram> source = inquiry.call.grounder().source();
    if (source.isEmpty()) {
      return nothing(
          Outcome.UNAVAILABLE, "a ground file has no statements to compare; name its source files");
    }
    inquiry.options().observer().phase("looking for the breaking change");
    try {
      Optional<Limit> limit =
          spend(
              verdictTime, time -> inquiry.within(time, stop -> tryOld(source.get(), time, stop)));
      Comparison known = comparison;
      if (known == null) {
        return undecided(limit);
      }
      return switch (known.then()) {
        case ANSWER_SET ->
            spend(Collections.max(List.of(known.time(), verdictTime)), time -> search(known, time));
        case NONE -> nothing(Outcome.OLDER, older(known));
        case REJECTED ->
            nothing(
                Outcome.UNAVAILABLE,
                "clingo rejects the version at "
                    + revision
                    + "; name a revision at which the program ran");
        case CUT_SHORT, CRASHED -> undecided(limit);
      };
    } catch (Unavailable | ParacohException e) {
      return nothing(Outcome.UNAVAILABLE, String.valueOf(e.getMessage()));
    }
  }

  private <T> T spend(Duration oneRun, Function<Budget, T> work) {
    return inquiry.budget.onTop(SHARE, oneRun.plus(START).multipliedBy(TRIALS_ALLOWED), work);
  }

  /** Settles on the first reading of the old version that has an answer set, or else the first. */
  private void tryOld(SourceProgram now, Budget time, Stop stop) {
    List<Comparison> tried = new ArrayList<>();
    for (OldVersion old :
        OldVersion.read(revision, inquiry.call.inputs(), now, inquiry.options(), stop)) {
      Comparison next = compare(old, now, time, stop);
      tried.add(next);
      if (next.then() != Ending.NONE && next.then() != Ending.REJECTED) {
        comparison = next;
        return;
      }
    }
    comparison = tried.get(0);
  }

  private Comparison compare(OldVersion old, SourceProgram now, Budget time, Stop stop) {
    Difference difference = new Difference(old.source(), now);
    long start = System.nanoTime();
    Duration all = time.deadline().length();
    Ending then =
        counted
            ? judge(difference.text(new BitSet()), all, stop)
            : time.run(new Trial(pinned(old.source()), inquiry.options()), all, stop).ending();
    return new Comparison(old, difference, then, Duration.ofNanos(System.nanoTime() - start));
  }

  /** What an expected answer pins depends on the #show statements of each version. */
  private SourceProgram pinned(SourceProgram version) {
    Options quiet = quiet();
    return quiet
        .answer()
        .map(atoms -> new ExpectedAnswer(atoms, quiet).pinAnyway(version))
        .orElse(version);
  }

  private Options quiet() {
    return inquiry.options().toBuilder().observer(Observer.NONE).build();
  }

  private Compared search(Comparison known, Budget time) {
    Difference difference = known.difference();
    ChangeSearch search =
        new ChangeSearch(
            difference, this::judge, time.glance(verdictTime), time.patience(verdictTime));
    Optional<Limit> limit = inquiry.within(time, stop -> search.run(inquiry.likely, stop));
    if (search.isOutOfOrder()) {
      return nothing(
          Outcome.UNDECIDED,
          "the version at "
              + revision
              + " had an answer set, but no set of changed statements accounts for that; clingo's result depends on their order, or on the files that hold them");
    }
    ChangeSearch.Found found = search.soFar();
    if (!found.minimal() && found.changes().cardinality() == difference.size()) {
      return nothing(
          Outcome.UNDECIDED,
          "the version at "
              + revision
              + " had an answer set, but the changes since could not be told apart: "
              + why(limit));
    }
    List<String> notes = new ArrayList<>();
    List<BreakingChange.Change> changes = difference.describe(found.changes());
    String them = changes.size() == 1 ? "it" : "them";
    if (difference.reorders(found.changes())) {
      notes.add(
          "statements have changed places, and clingo heeds the last of two values of an #external, or of two definitions in scripts");
    }
    switch (found.undoing()) {
      case MENDS -> notes.add("undoing " + them + " brings an answer set back");
      case IS_NOT_ENOUGH ->
          notes.add("undoing " + them + " alone does not bring an answer set back");
      case UNKNOWN -> {}
    }
    if (!found.minimal()) {
      notes.add(why(limit));
    }
    notes.addAll(known.old().notes());
    known.old().borrowed().forEach(file -> notes.add(file + " is taken as it is now"));
    return new Compared(
        Optional.of(
            new BreakingChange(
                revision,
                Outcome.FOUND,
                difference.statementCount(),
                changes,
                found.minimal(),
                String.join("; ", notes))),
        difference.statements(found.changes()),
        found.undoing() == ChangeSearch.Undoing.MENDS
            ? difference.undo(found.changes())
            : List.of());
  }

  /** clingo alone is quickest, but it would not end on a version that has a shortage. */
  private Ending judge(String program, Duration time, Stop stop) {
    Options quiet = quiet();
    Call version = new Call(quiet, List.of(Input.text(program)));
    try {
      version.read(Grounder.Purpose.SOLVE, this::pinned, stop);
      return counted
          ? Ending.of(
              stop.within(time, part -> PlainVerdict.of(version, part).verdict())
                  .orElse(Verdict.UNKNOWN))
          : inquiry
              .budget
              .run(new Trial(version.grounder().source().orElseThrow(), quiet), time, stop)
              .ending();
    } catch (InputException e) {
      return Ending.REJECTED;
    }
  }

  private String older(Comparison known) {
    List<String> borrowed = known.old().borrowed();
    List<String> gone = known.old().gone();
    List<String> notes = new ArrayList<>();
    if (!borrowed.isEmpty()) {
      notes.add(
          "git does not have "
              + String.join(", ", borrowed)
              + " at "
              + revision
              + ", and with the other files as they were then, there is no answer set either: the failure is older, or lies in what is new");
    } else if (gone.isEmpty()) {
      notes.add("the failure is older: the version at " + revision + " had no answer set either");
    } else {
      notes.add("the files that are named leave no answer set at " + revision + " too");
    }
    if (!gone.isEmpty()) {
      notes.add(
          "what has been deleted since may have belonged to the program, and could not be compared: "
              + String.join(", ", gone));
    }
    notes.addAll(known.old().notes());
    return String.join("; ", notes);
  }

  private Compared undecided(Optional<Limit> limit) {
    return nothing(
        Outcome.UNDECIDED,
        "it is not known whether the version at " + revision + " had an answer set: " + why(limit));
  }

  private String why(Optional<Limit> limit) {
    return limit
        .map(Limit::message)
        .orElse(
            inquiry.budget.crashes().isEmpty()
                ? "clingo gave no verdict in a trial's share of the time; raise --explain-time"
                : "clingo crashed");
  }

  private Compared nothing(Outcome outcome, String message) {
    Comparison known = comparison;
    int changed = known == null ? 0 : known.difference().statementCount();
    return new Compared(
        Optional.of(new BreakingChange(revision, outcome, changed, List.of(), false, message)),
        Set.of(),
        List.of());
  }
}
