package org.paracoh.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.BreakingChange.Outcome;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Limit;
import org.paracoh.api.Observer;
import org.paracoh.api.ParacohException;
import org.paracoh.internal.explain.since.ChangeSearch;
import org.paracoh.internal.explain.since.Difference;
import org.paracoh.internal.explain.since.OldVersion;
import org.paracoh.internal.explain.since.Unavailable;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.PlainTrial;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.syntax.SourceProgram;

/** Compares an incoherent program with its version at the revision of --since. It never throws. */
final class ChangeRun {
  /** The budget grows by this many runs of clingo, so that a slow program is searched as far. */
  private static final int TRIALS_ALLOWED = 25;

  /** Added to each of those runs, for the start of a process. */
  private static final Duration START = Duration.ofMillis(200);

  /** A glance at a version takes so many times as long as the refutation of today's. */
  private static final int GLANCE = 4;

  /** One trial may take this part of the budget. */
  private static final int TRIALS_AT_LEAST = 4;

  private record Comparison(
      OldVersion old, Difference difference, PlainTrial.Outcome then, Duration time) {}

  private final Call call;
  private final String revision;
  private final Duration budget;
  private final Duration verdictTime;
  private final boolean counted;
  private volatile @Nullable Comparison comparison;

  private ChangeRun(
      Call call, String revision, Duration budget, Duration verdictTime, boolean counted) {
    this.counted = counted;
    this.call = call;
    this.revision = revision;
    this.budget = budget;
    this.verdictTime = verdictTime;
  }

  /**
   * The call must have read its program.
   *
   * @param counted whether it took a shortage to refute the program
   * @param likely changes to try first, as they have broken another instance
   */
  static Compared of(
      Call call,
      Duration budget,
      Duration verdictTime,
      boolean counted,
      List<BreakingChange.Change> likely) {
    return call.options()
        .since()
        .map(revision -> new ChangeRun(call, revision, budget, verdictTime, counted).run(likely))
        .orElse(Compared.NOT);
  }

  private Compared run(List<BreakingChange.Change> likely) {
    Optional<SourceProgram> source = call.grounder().source();
    if (source.isEmpty()) {
      return nothing(
          Outcome.UNAVAILABLE, "a ground file has no statements to compare; name its source files");
    }
    call.options().observer().phase("looking for the breaking change");
    try {
      Duration time = stretched(verdictTime);
      Optional<Limit> limit =
          call.supervise(Deadline.forExplaining(time), stop -> compare(source.get(), time, stop));
      Comparison known = comparison;
      return switch (known == null ? PlainTrial.Outcome.UNDECIDED : known.then()) {
        case ANSWER_SET -> search(requireNonNull(known), likely);
        case NONE -> nothing(Outcome.OLDER, older(requireNonNull(known)));
        case REJECTED ->
            nothing(
                Outcome.UNAVAILABLE,
                "clingo rejects the version at "
                    + revision
                    + "; name a revision at which the program ran");
        case UNDECIDED ->
            nothing(
                Outcome.UNDECIDED,
                "it is not known whether the version at "
                    + revision
                    + " had an answer set: "
                    + why(limit));
      };
    } catch (Unavailable | ParacohException e) {
      return nothing(Outcome.UNAVAILABLE, String.valueOf(e.getMessage()));
    }
  }

  private void compare(SourceProgram now, Duration time, Stop stop) {
    OldVersion old = OldVersion.read(revision, call.inputs(), now, call.options(), stop);
    Difference difference = new Difference(old.source(), now);
    long start = System.nanoTime();
    PlainTrial.Outcome then =
        difference.size() == 0
            ? PlainTrial.Outcome.NONE
            : counted
                ? judge(difference.text(new BitSet()), time, stop)
                : PlainTrial.run(old.source(), Map.of(), call.options(), time, stop);
    comparison = new Comparison(old, difference, then, Duration.ofNanos(System.nanoTime() - start));
  }

  private Compared search(Comparison known, List<BreakingChange.Change> likely) {
    Difference difference = known.difference();
    Duration time = stretched(known.time().compareTo(verdictTime) > 0 ? known.time() : verdictTime);
    ChangeSearch search =
        new ChangeSearch(
            difference,
            this::judge,
            verdictTime.plus(START).multipliedBy(GLANCE),
            time.dividedBy(TRIALS_AT_LEAST));
    Optional<Limit> limit =
        call.supervise(Deadline.forExplaining(time), stop -> search.run(likely, stop));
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
    String them = found.changes().cardinality() == 1 ? "it" : "them";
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
                difference.size(),
                difference.describe(found.changes()),
                found.minimal(),
                String.join("; ", notes))),
        difference.statements(found.changes()),
        found.undoing() == ChangeSearch.Undoing.MENDS
            ? difference.undo(found.changes())
            : List.of());
  }

  /** clingo alone is quickest, but it would not end on a version that has a shortage. */
  private PlainTrial.Outcome judge(String program, Duration time, Stop stop) {
    if (!counted) {
      return PlainTrial.run(program, call.options(), time, stop);
    }
    Call version =
        new Call(
            call.options().toBuilder().observer(Observer.NONE).build(),
            List.of(Input.text(program)));
    try {
      version.read(Grounder.Purpose.SOLVE, stop);
      return stop.within(time, part -> PlainVerdict.decide(version, part).verdict())
          .map(PlainTrial.Outcome::of)
          .orElse(PlainTrial.Outcome.UNDECIDED);
    } catch (InputException e) {
      return PlainTrial.Outcome.REJECTED;
    }
  }

  private String older(Comparison known) {
    List<String> borrowed = known.old().borrowed();
    List<String> notes = new ArrayList<>();
    notes.add(
        borrowed.isEmpty()
            ? "the failure is older: the version at " + revision + " had no answer set either"
            : "git does not have "
                + String.join(", ", borrowed)
                + " at "
                + revision
                + ", and with the other files as they were then, there is no answer set either: the failure is older, or lies in what is new");
    notes.addAll(known.old().notes());
    return String.join("; ", notes);
  }

  private Duration stretched(Duration oneRun) {
    return budget.plus(oneRun.plus(START).multipliedBy(TRIALS_ALLOWED));
  }

  private static String why(Optional<Limit> limit) {
    return limit
        .filter(each -> each.kind() != Limit.Kind.EXPLAIN_TIME)
        .map(Limit::message)
        .orElse("clingo gave no verdict in time; raise --explain-time");
  }

  private Compared nothing(Outcome outcome, String message) {
    Comparison known = comparison;
    int changed = known == null ? 0 : known.difference().size();
    return new Compared(
        Optional.of(new BreakingChange(revision, outcome, changed, List.of(), false, message)),
        Set.of(),
        List.of());
  }
}
