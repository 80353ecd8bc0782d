package org.paracoh.internal.explain.suspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.paracoh.api.Causes;
import org.paracoh.api.FactConflict;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Tries fixes, the most promising first, until none that is left could change the headline. Its
 * course depends on counts alone, and not on the clock or the number of threads.
 */
public final class SuspectSearch {
  private static final int MOST_TRIALS = 200;
  private static final int FEWEST_TRIALS = 24;
  private static final int TRIALS_FOR_FACTS = 18;

  /** A ground program with more rules and atoms gets fewer trials. */
  private static final double SMALL_PROGRAM = 3000;

  private static final int MOST_STATEMENTS = 300;

  /** Among more facts of a predicate, only those that a proof names are edited blindly. */
  private static final int FEW_ALIKE = 4;

  private static final int BATCH = 4;
  private static final int MOST_PARTS = 4;
  private static final int MOST_PARTNERS = 30;
  private static final double ANY = Double.NEGATIVE_INFINITY;

  /** The most that trials are expected to add to a score. */
  private static final double HOPE = Sign.sum(List.of(Sign.RESTORES, Sign.ONE_ANSWER_SET));

  /** Keeps many edits of one sort in one statement from crowding out the others. */
  private static final double CROWDING = 0.3;

  private record Waiting(Fix fix, double promise, int number) {}

  private static final Comparator<Waiting> BEST_FIRST =
      Comparator.comparingDouble((Waiting each) -> -each.promise())
          .thenComparingInt(Waiting::number);

  private final Failure failure;
  private final Evidence evidence;
  private final Vocabulary program;
  private final Proposals proposals;
  private final Examiner examiner;
  private final Ranking ranking;
  private final PriorityQueue<Waiting> waiting = new PriorityQueue<>(BEST_FIRST);
  private final Set<Set<Proposal>> tried = new HashSet<>();
  private final List<Fix> partners = new ArrayList<>();

  /** The fixes that were not enough, and whether each ended the conflict. */
  private final Map<Fix, Boolean> partial = new LinkedHashMap<>();

  private int offered;
  private volatile boolean finished;

  /** The score that is expected of the best fix that has not been tried. */
  private volatile double untried = Double.POSITIVE_INFINITY;

  public SuspectSearch(
      Failure failure, Definitions definitions, List<Mistake> mistakes, Stop stop) {
    this.failure = failure;
    evidence = new Evidence(failure, definitions);
    program = new Vocabulary(definitions, evidence.wants, failure.given());
    List<Mistake> sought =
        failure.options().observer() instanceof Probe probe
            ? mistakes.stream().filter(probe::admits).toList()
            : mistakes;
    proposals = new Proposals(sought, program, new Reach(definitions, failure.plain(), stop));
    examiner = new Examiner(failure, program, evidence.conflict);
    ranking = new Ranking(evidence);
  }

  /**
   * Looks for input that is missing, and then for mistakes. In a large program, those of the
   * statements that are close to the failure come first.
   */
  public void run(Stop stop) {
    List<Statement> involved =
        evidence.statements().stream()
            .sorted(Comparator.comparingDouble(each -> -evidence.weight(each)))
            .limit(MOST_STATEMENTS)
            .toList();
    // The others may hold a second fault, or a misspelt head that keeps them out of the failure.
    List<Statement> statements =
        Stream.of(
                involved.stream(),
                program.rules.stream().map(SourceRule::statement),
                program.definitions.facts().values().stream()
                    .filter(facts -> facts.size() <= Wants.FEW_FACTS)
                    .flatMap(List::stream))
            .flatMap(each -> each)
            .filter(evidence::mayBlame)
            .distinct()
            .sorted(Comparator.comparing(each -> isLarge() && !evidence.isClose(each)))
            .limit(MOST_STATEMENTS)
            .toList();
    double size = failure.plain().rules().size() + failure.plain().atoms().count();
    int budget =
        (int) Math.max(FEWEST_TRIALS, MOST_TRIALS * Math.min(1, Math.sqrt(SMALL_PROGRAM / size)));
    NearestValue.ofUnset(involved, program)
        .ifPresent(
            unset -> {
              ranking.add(unset.withoutValue());
              unset.search(examiner, stop).ifPresent(fix -> offer(fix, Double.POSITIVE_INFINITY));
            });
    int close =
        (int) statements.stream().filter(each -> !isLarge() || evidence.isClose(each)).count();
    search(
        statements.subList(0, close),
        NearestValue.in(involved, program, evidence::mayBlame),
        budget,
        stop);
    if (close < statements.size() && examiner.trials() < budget && !isSettled()) {
      search(statements.subList(close, statements.size()), List.of(), budget, stop);
    }
    finished = true;
  }

  private boolean isLarge() {
    return program.rules.size() > Evidence.MANY_RULES;
  }

  /** Whether a plain mistake mends the program. */
  private boolean isSettled() {
    return failure.preferred().isEmpty()
        && ranking.cutoff() >= Sign.sum(List.of(Sign.PLAIN, Sign.RESTORES)) - Sign.MARGIN;
  }

  /** Tries the recognized mistakes, and unless they settle it, constants and blind edits. */
  private void search(
      List<Statement> statements, List<NearestValue> constants, int budget, Stop stop) {
    statements.forEach(statement -> offerAll(statement, true, stop));
    offerRepetitions(Sign.PLAIN);
    offerRepetitions(Sign.LIKELY);
    work((examiner.trials() + budget) / 2, Sign.LIKELY.weight, stop);
    if (isSettled()) {
      return;
    }
    for (FutureTask<Optional<Fix>> found :
        inParallel(constants, each -> each.search(examiner, stop))) {
      Threads.join(found).ifPresent(fix -> offer(fix, Double.POSITIVE_INFINITY));
    }
    statements.stream()
        .filter(each -> evidence.isClose(each) || !isOneOfManyFacts(each))
        .forEach(statement -> offerAll(statement, false, stop));
    partial.forEach(this::offerPartners);
    work(Math.max(budget, examiner.trials() + FEWEST_TRIALS), ANY, stop);
  }

  private boolean isOneOfManyFacts(Statement statement) {
    SourceRule rule = SourceRule.parse(statement);
    return rule.isFact()
        && program.definitions.factsNamed(rule.head().get(0).name()).size() > FEW_ALIKE;
  }

  /** Tries what the facts that clash suggest. */
  public void weigh(FactConflict conflict, Stop stop) {
    evidence.weigh(conflict);
    double left = untried;
    waiting.clear();
    for (Statement statement : evidence.statements()) {
      if (!Collections.disjoint(
          evidence.signs(statement).keySet(),
          Set.of(Sign.CLASHING_FACT, Sign.REPAIR, Sign.ODD_FACT_OUT))) {
        offerAll(statement, true, stop);
        offerAll(statement, false, stop);
      }
    }
    work(examiner.trials() + TRIALS_FOR_FACTS, ANY, stop);
    untried = left;
  }

  private void offerAll(Statement statement, boolean recognized, Stop stop) {
    stop.check();
    boolean involved = !evidence.signs(statement).isEmpty();
    Map<List<Object>, Integer> earlier = new HashMap<>();
    for (Fix fix : proposals.of(statement, recognized)) {
      Proposal only = fix.first();
      int crowd = earlier.merge(List.of(only.mistake(), only.grade()), 1, Integer::sum);
      if (only.hasEdit() && !fix.harms() && fix.ownScore() > Sign.REMOTE.weight / 2) {
        partners.add(fix);
      }
      if (!only.hasEdit() && involved) {
        ranking.add(fix);
      } else if (only.hasEdit()
          && (involved || (recognized && !RuleParts.isConstraint(SourceRule.parse(statement))))) {
        offer(fix, ranking.score(fix) - CROWDING * Math.log(crowd));
      }
    }
  }

  /** The same recognized slip, mended wherever it is. */
  private void offerRepetitions(Sign grade) {
    Map<List<Object>, Fix> bySlip = new LinkedHashMap<>();
    partners.stream()
        .filter(fix -> fix.first().grade() == grade)
        .sorted(Comparator.comparingDouble(fix -> -ranking.score(fix)))
        .forEach(
            fix ->
                bySlip.merge(
                    fix.first().slip(), fix, (all, one) -> all.admits(one) ? all.and(one) : all));
    bySlip.values().forEach(fix -> offer(fix, ranking.score(fix)));
  }

  /** A fix that is not enough may be one of several. */
  private void offerPartners(Fix fix, boolean endsConflict) {
    boolean blindToo = endsConflict || fix.isPlain();
    if (fix.parts().size() >= MOST_PARTS
        || fix.harms()
        || !(blindToo || (fix.parts().size() == 1 && fix.first().grade().isRecognized()))) {
      return;
    }
    List<Waiting> joined = new ArrayList<>();
    for (Fix other : partners) {
      if ((blindToo || other.first().grade().isRecognized()) && fix.admits(other)) {
        // The next conflict is likeliest where the nearest solution is violated, or the slip
        // repeats.
        int where =
            evidence.conflict.contains(other.statement())
                ? -1
                : evidence.violated.contains(other.statement()) ? 1 : 0;
        int repeats = other.first().slip().equals(fix.first().slip()) ? 1 : 0;
        Fix both = fix.and(other);
        joined.add(
            new Waiting(
                both, ranking.score(both) + (endsConflict ? where + repeats : -1), offered++));
      }
    }
    joined.stream().sorted(BEST_FIRST).limit(MOST_PARTNERS).forEach(waiting::add);
  }

  /** Shows whether each part of a fix is needed. */
  private void offerParts(Fix fix) {
    for (Proposal spare : fix.parts()) {
      fix.parts().stream()
          .filter(part -> !part.equals(spare))
          .map(proposals::alone)
          .reduce(Fix::and)
          .ifPresent(rest -> offer(rest, ranking.score(fix)));
    }
  }

  private void offer(Fix fix, double promise) {
    waiting.add(new Waiting(fix, promise, offered++));
  }

  /** Until so many trials are made in all, or no fix with so much promise is left. */
  private void work(int trials, double least, Stop stop) {
    for (List<Fix> batch = take(trials, least); !batch.isEmpty(); batch = take(trials, least)) {
      List<FutureTask<Optional<Fix>>> results =
          inParallel(batch, fix -> examiner.examine(fix, stop));
      for (int i = 0; i < batch.size(); i++) {
        Fix fix = batch.get(i);
        Optional<Fix> helps = Threads.join(results.get(i));
        helps.ifPresent(ranking::add);
        if (helps.filter(Fix::works).isPresent()) {
          offerParts(fix);
        } else {
          partial.put(fix, helps.isPresent());
          offerPartners(fix, helps.isPresent());
        }
      }
    }
  }

  private List<Fix> take(int trials, double least) {

    untried =
        waiting.stream()
            .map(Waiting::fix)
            .filter(
                fix ->
                    fix.parts().size() == 1 && !fix.harms() && !tried.contains(Set.of(fix.first())))
            .mapToDouble(fix -> ranking.score(fix) + Sign.RESTORES.weight - Sign.MARGIN)
            .max()
            .orElse(ANY);
    double needed = Math.max(least, ranking.cutoff() - HOPE);
    List<Fix> batch = new ArrayList<>();
    while (examiner.trials() < trials
        && batch.size() < BATCH
        && !waiting.isEmpty()
        && waiting.element().promise() >= needed) {
      Fix next = waiting.remove().fix();
      if (tried.add(Set.copyOf(next.parts()))) {
        batch.add(next);
      }
    }
    return batch;
  }

  private <A, B> List<FutureTask<B>> inParallel(List<A> items, Function<A, B> work) {
    List<FutureTask<B>> tasks =
        items.stream().map(item -> new FutureTask<>(() -> work.apply(item))).toList();
    // A task that another thread has begun returns at once.
    for (int core = 1; core < Math.min(failure.options().threads(), tasks.size()); core++) {
      Threads.detach("trials", () -> tasks.forEach(FutureTask::run));
    }
    tasks.forEach(FutureTask::run);
    return tasks;
  }

  /** What is known so far. */
  public Causes result(Optional<FactConflict> facts, List<String> caveats) {
    facts.ifPresent(evidence::weigh);
    if (failure.options().observer() instanceof Probe probe) {
      probe.ranked(() -> ranking.causes(facts, untried, caveats));
    }
    Causes causes = ranking.causes(facts, untried, caveats);
    return finished || causes.confident().isPresent()
        ? causes
        : causes.withCaveats(List.of("some changes were not tried; raise --explain-time for more"));
  }
}
