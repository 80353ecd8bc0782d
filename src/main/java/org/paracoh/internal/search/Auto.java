package org.paracoh.internal.search;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.program.Candidate;

/** The tuned path: shares the cores among the {@link Lanes}. */
final class Auto {
  private static final int SMALL_PROGRAM_RULES = 3000;
  private static final long SMALL_PROGRAM_CONFLICTS = 500;
  private static final long FIRST_TURN_CONFLICTS = 30_000;
  private static final long TURN_GROWTH = 3;
  private static final Duration HEAD_START = Duration.ofMillis(300);
  private static final Duration HEAD_START_PER_RULE = Duration.ofNanos(15_000);

  private final Search search;
  private final Standing standing;
  private final Lanes lanes;

  private Auto(Scope scope) {
    search = scope.search();
    standing = new Standing(scope);
    lanes = new Lanes(scope, standing);
  }

  static Optional<Candidate> search(Scope scope, Stop stop) {
    Auto auto = new Auto(scope);
    auto.run(stop);
    return auto.standing.verdict();
  }

  private void run(Stop stop) {
    if (standing.isOpen()
        && search.solver().countsConflicts()
        && search.program().rules().size() < SMALL_PROGRAM_RULES) {
      // One call settles an easy program, with a smallest gap and the same one each time.
      lanes.descend(SMALL_PROGRAM_CONFLICTS, 0, stop);
    }
    int threads = search.options().threads();
    if (threads == 1) {
      alternate(stop);
    } else if (standing.isOpen()) {
      Race.run(
          threads == 2
              ? onTwoCores()
              : List.of(
                  part -> lanes.plain(0, part), lanes::belowInTurns, part -> lanes.above(0, part)),
          standing,
          search.options().observer(),
          stop);
    }
    if (standing.isOpen()) {
      lanes.above(0, stop);
    }
  }

  /** Turns are measured in conflicts, not in time, so the answer is the same on every run. */
  private void alternate(Stop stop) {
    lanes.onFewOddLoops(stop);
    for (long turn = FIRST_TURN_CONFLICTS;
        standing.isOpen() && search.solver().countsConflicts();
        turn = Math.min(turn * TURN_GROWTH, Integer.MAX_VALUE)) {
      // With one believed atom left, every lane would be working on the plain refutation.
      lanes.plain(standing.isOneFromFloor() ? 0 : turn, stop);
      lanes.below(turn, stop);
      lanes.above(2 * turn, stop);
      if (!standing.isOneFromFloor()) {
        lanes.focused(turn / TURN_GROWTH, stop);
      }
    }
  }

  /**
   * Every answer needs the plain verdict, so one core stays on it. The other starts from below,
   * which wins early or not at all, and yields to the search from above if the verdict is slow.
   */
  private List<Consumer<Stop>> onTwoCores() {
    AtomicBoolean aboveTaken = new AtomicBoolean();
    Consumer<Stop> first =
        stop -> {
          lanes.plain(0, stop);
          if (aboveTaken.getAndSet(true)) {
            lanes.belowInTurns(stop);
          } else {
            lanes.above(0, stop);
          }
        };
    Consumer<Stop> second =
        stop -> {
          try (Stop headStart = stop.part()) {
            Threads.detach(
                "head-start",
                () -> {
                  if (!headStart.await(
                          HEAD_START.plus(
                              HEAD_START_PER_RULE.multipliedBy(search.program().rules().size())))
                      && !aboveTaken.getAndSet(true)) {
                    headStart.signal("its turn is over");
                  }
                });
            lanes.belowInTurns(headStart);
          } catch (LimitReached e) {
            stop.check();
            lanes.above(0, stop);
          }
        };
    return List.of(first, second);
  }
}
