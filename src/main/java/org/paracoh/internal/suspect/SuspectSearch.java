package org.paracoh.internal.suspect;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.paracoh.api.Causes;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Suspect;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.input.Text;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.trace.Definitions;

/** Has clingo try small changes of the statements that are involved, and ranks those statements. */
public final class SuspectSearch {
  static final int MOST_SUSPECTS = 5;

  private static final Duration LEAST_TRIAL_TIME = Duration.ofMillis(700);
  private static final int TRIAL_TIME_FACTOR = 3;
  private static final long LEAST_TRIAL_BYTES = 256L << 20;
  private static final long TRIAL_BYTES_PER_RULE = 2000;

  /** After a fix this plausible, the search ends at a sixth of the budget. */
  private static final double CONVINCING = 3.5;

  /** After one this plausible, at half of it. */
  private static final double PASSABLE = 1.0;

  /** The facts that clash get their trials, however good a fix was found before them. */
  private static final int TRIALS_FOR_FACTS = 12;

  private final Definitions definitions;
  private final Evidence evidence;
  private final Plausibility plausibility;
  private final ChangeQueue queue;
  private final Trial trial;
  private final Duration budget;
  private final long start = System.nanoTime();
  private final Map<Statement, List<Fix>> fixes = new HashMap<>();
  private final AtomicBoolean measured = new AtomicBoolean();
  private volatile long plainRules;
  private double bestFix = Double.NEGATIVE_INFINITY;
  private int unfinished;
  private int owed;

  private record Fix(ChangeQueue.Entry entry, Trial.Outcome outcome) {}

  private record Ranked(Statement statement, Optional<Change> fix, double score) {}

  public SuspectSearch(Failure failure, Definitions definitions, Duration budget, Stop stop) {
    this.definitions = definitions;
    this.budget = budget;
    Vocabulary vocabulary = new Vocabulary(definitions);
    evidence = new Evidence(failure, definitions, vocabulary);
    plausibility = new Plausibility(failure);
    queue = new ChangeQueue(definitions, evidence, vocabulary);
    trial =
        new Trial(
            definitions.source(),
            failure.options(),
            LEAST_TRIAL_TIME.plus(failure.plainTime().multipliedBy(TRIAL_TIME_FACTOR)),
            LEAST_TRIAL_BYTES + TRIAL_BYTES_PER_RULE * failure.plain().rules().size());
    refresh(stop);
  }

  public synchronized void weigh(FactConflict conflict, Stop stop) {
    evidence.weigh(conflict);
    owed = TRIALS_FOR_FACTS;
    refresh(stop);
  }

  private synchronized void refresh(Stop stop) {
    if (!definitions.source().hasScripts()) {
      queue.refresh(stop);
    }
  }

  /**
   * Runs trials until none is left, or a good fix has stood long enough. Several threads may do so
   * at once.
   */
  public void work(Stop stop) {
    for (Optional<ChangeQueue.Entry> next = take(); next.isPresent(); next = take()) {
      Statement statement = next.get().change().statement();
      Trial.Outcome outcome = trial.run(statement, next.get().change().text(), stop);
      record(next.get(), outcome);
      if (outcome.verdict() == Verdict.COHERENT && !measured.getAndSet(true)) {
        plainRules = trial.run(statement, statement.text(), stop).rules();
      }
    }
  }

  private synchronized Optional<ChangeQueue.Entry> take() {
    long elapsed = System.nanoTime() - start;
    boolean content =
        (bestFix >= CONVINCING && elapsed > budget.toNanos() / 6)
            || (bestFix >= PASSABLE && elapsed > budget.toNanos() / 2);
    Optional<ChangeQueue.Entry> next = content && owed-- <= 0 ? Optional.empty() : queue.take();
    unfinished += next.isPresent() ? 1 : 0;
    return next;
  }

  private synchronized void record(ChangeQueue.Entry entry, Trial.Outcome outcome) {
    unfinished--;
    Change change = entry.change();
    if (outcome.verdict() == Verdict.COHERENT) {
      fixes
          .computeIfAbsent(change.statement(), unused -> new ArrayList<>())
          .add(new Fix(entry, outcome));
      bestFix =
          fixes.keySet().stream()
              .mapToDouble(statement -> rank(statement).score() - evidence.weight(statement))
              .max()
              .orElse(bestFix);
    } else if (outcome.verdict() == Verdict.INCOHERENT
        && change.text().isEmpty()
        && change.statement().text().startsWith(":-")) {
      // No change of a constraint can do more than its deletion.
      queue.dropChangesOf(change.statement());
    }
  }

  public synchronized Causes result(Optional<FactConflict> facts, List<String> caveats) {
    List<Ranked> best =
        evidence.statements().stream()
            .map(this::rank)
            .sorted(Comparator.comparingDouble(each -> -each.score()))
            .limit(MOST_SUSPECTS)
            .toList();
    List<Suspect> suspects =
        best.stream()
            .map(
                each ->
                    new Suspect(
                        each.statement().place(),
                        reason(each),
                        each.fix().map(fix -> Text.fromBytes(fix.text()))))
            .toList();
    List<String> all = new ArrayList<>(caveats);
    if (definitions.source().hasScripts()) {
      all.add("no fixes were tried, since each trial would run the program's scripts again");
    } else if (queue.size() + unfinished > 0 && bestFix < CONVINCING) {
      all.add("some changes were not tried; raise --explain-time for more");
    }
    return new Causes(
        suspects,
        facts,
        evidence.warnings(
            best.stream()
                .filter(each -> each.fix().isPresent())
                .map(Ranked::statement)
                .collect(Collectors.toSet())),
        all);
  }

  private String reason(
      Ranked suspect) { // That a fact clashes says more than any guess at its right value.
    Optional<String> clash = evidence.reason(suspect.statement(), Evidence.Sign.IN_FACT_CONFLICT);
    return suspect
        .fix()
        .map(fix -> clash.map(said -> said + "; ").orElse("") + fix.reason())
        .or(() -> clash)
        .orElseGet(() -> evidence.reason(suspect.statement()));
  }

  /** By its best fix. A poor one never counts against the statement. */
  private Ranked rank(Statement statement) {
    List<Fix> found = fixes.getOrDefault(statement, List.of());
    Optional<Trial.Outcome> deleted =
        found.stream()
            .filter(fix -> fix.entry().change().text().isEmpty())
            .map(Fix::outcome)
            .findFirst();
    double weight = evidence.weight(statement);
    return found.stream()
        .sorted(Comparator.comparingInt(fix -> fix.entry().number()))
        .map(
            fix ->
                new Ranked(
                    statement,
                    Optional.of(fix.entry().change()),
                    weight
                        + fix.entry().plausibility()
                        + plausibility.ofResult(
                            fix.entry().change(), fix.outcome(), deleted, plainRules)))
        .max(Comparator.comparingDouble(Ranked::score))
        .map(best -> new Ranked(statement, best.fix(), Math.max(weight, best.score())))
        .orElse(new Ranked(statement, Optional.empty(), weight));
  }
}
