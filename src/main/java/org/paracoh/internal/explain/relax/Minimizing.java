package org.paracoh.internal.explain.relax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Options;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.search.Race;
import org.paracoh.internal.search.count.LowerBound;
import org.paracoh.internal.solver.Goal;

/**
 * Minimizes one sum by three kinds of work side by side: calls on the whole program, which can
 * prove; calls on neighbourhoods of the best answer, which find; and counting, which bounds.
 */
final class Minimizing {
  private static final long FIRST_CONFLICTS = 10_000;
  private static final long RULES_PER_FIRST_CONFLICT = 10;
  private static final int PROBES_PER_CALL = 4;
  private static final int MOST_FINDERS = 4;

  /** An easy problem is over by then, and has had the machine to itself. */
  private static final int LOADS_OF_HEAD_START = 4;

  private final Problem problem;
  private final Standing standing;
  private final long firstConflicts;
  private final Stop opened = new Stop();
  private volatile boolean proving = true;
  private volatile boolean provedAll;

  Minimizing(Problem problem, Standing standing) {
    this.problem = problem;
    this.standing = standing;
    firstConflicts =
        Math.max(FIRST_CONFLICTS, problem.program().rules().size() / RULES_PER_FIRST_CONFLICT);
  }

  /**
   * Returns once the standing is settled, and tells whether its best answer is optimal in the later
   * objectives too.
   */
  boolean run(List<Sum> later, Stop stop) {
    Options options = problem.search().options();
    int finders = Math.min(options.threads() - 1, MOST_FINDERS);
    List<Consumer<Stop>> lanes = new ArrayList<>();
    lanes.add(
        part -> {
          try {
            prove(later, finders == 0, part);
          } finally {
            proving = false;
            opened.cancel();
          }
        });
    if (finders > 0) {
      lanes.add(afterOpening(this::count));
    }
    for (int seed = 0; seed < finders; seed++) {
      Rearranging finder = new Rearranging(problem, standing, seed);
      lanes.add(afterOpening(part -> finder.run(() -> proving, part)));
    }
    if (standing.isOpen()) {
      Race.run(lanes, standing::isOpen, options.observer(), stop);
    }
    return provedAll;
  }

  private Consumer<Stop> afterOpening(Consumer<Stop> lane) {
    return stop -> {
      opened.await(problem.search().loadTime().multipliedBy(LOADS_OF_HEAD_START));
      lane.accept(stop);
    };
  }

  private void prove(List<Sum> later, boolean alone, Stop stop) {
    solveAll(later, Goal.Hint.CORES, firstConflicts, stop);
    opened.cancel();
    solveAll(later, Goal.Hint.LEAPS, 2 * firstConflicts, stop);
    if (alone) {
      count(stop);
    }
    if (standing.best().isEmpty() && standing.isOpen()) {
      problem
          .first(stop)
          .ifPresentOrElse(standing::offer, () -> standing.raise(Standing.NO_ANSWER));
    }
    Rearranging finder = new Rearranging(problem, standing, MOST_FINDERS);
    for (long conflicts = 2 * firstConflicts; standing.isOpen(); conflicts *= 2) {
      long start = System.nanoTime();
      probe(conflicts / PROBES_PER_CALL, stop);
      below(standing.value(), Goal.Hint.LEAPS, conflicts, stop);
      below(standing.value(), Goal.Hint.CORES, conflicts, stop);
      long until = 2 * System.nanoTime() - start;
      finder.run(() -> System.nanoTime() < until, stop);
    }
  }

  /** One call for all objectives, which is all that most problems take. */
  private void solveAll(List<Sum> later, Goal.Hint hint, long conflicts, Stop stop) {
    if (!standing.isOpen()) {
      return;
    }
    List<Sum> all = Stream.concat(Stream.of(standing.objective()), later.stream()).toList();
    AtomicReference<@Nullable BitSet> last = new AtomicReference<>();
    try {
      if (problem.optimize(problem.whole(all), hint, conflicts, stop, last::set)) {
        standing.settle(Optional.ofNullable(last.get()));
        provedAll = true;
      }
    } finally {
      Optional.ofNullable(last.get()).ifPresent(standing::offer);
    }
  }

  /** Has counting raise the floor, and then looks for an answer near its fractional solution. */
  private void count(Stop stop) {
    if (!standing.isOpen()) {
      return;
    }
    Sum sum = standing.objective();
    AtomicReference<double @Nullable []> values = new AtomicReference<>();
    LowerBound.raise(
        problem.program(),
        sum.literals(),
        sum.weights(),
        stop,
        bound -> {
          values.set(bound.values());
          standing.raise(
              bound.least() == Long.MAX_VALUE
                  ? Standing.NO_ANSWER
                  : sum.constant() + bound.least());
        });
    double[] fractional = values.get();
    if (fractional != null && standing.isOpen()) {
      Waste waste = new Waste(problem.program(), sum, fractional);
      standing.learn(waste);
      problem.optimize(
          problem.whole(List.of(sum)).without(waste.costs()),
          Goal.Hint.LEAPS,
          firstConflicts,
          stop,
          standing::offer);
    }
  }

  /** Asks for ever less bold prices just above the floor, as long as they are quickly refuted. */
  private void probe(long budget, Stop stop) {
    long stride = standing.objective().step();
    while (standing.isOpen() && below(standing.floor() + stride, Goal.Hint.NONE, budget, stop)) {
      stride *= 2;
    }
  }

  /** Looks for the best answer below a value, and tells whether that question was decided. */
  private boolean below(long value, Goal.Hint hint, long budget, Stop stop) {
    if (!standing.isOpen()) {
      return false;
    }
    Problem.Question question = problem.whole(List.of(standing.objective()));
    AtomicLong least = new AtomicLong(value);
    boolean decided =
        problem.optimize(
            value == Standing.NO_ANSWER ? question : question.atMost(value - 1),
            hint,
            budget,
            stop,
            answer -> {
              least.accumulateAndGet(standing.objective().in(answer), Math::min);
              standing.offer(answer);
            });
    if (decided) {
      standing.raise(least.get());
    }
    return decided;
  }
}
