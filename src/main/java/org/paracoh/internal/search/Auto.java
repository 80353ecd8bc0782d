package org.paracoh.internal.search;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;

/** The tuned path: shares the cores between {@link FromBelow} and {@link FromAbove}. */
final class Auto {
  private static final long SMALL_PROGRAM_CONFLICTS = 500;
  private static final int ABOVE_SHARE = 10;
  private static final int FOCUS_SHARE = 3;
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(10);
  private static final int PATIENCE_FACTOR = 3;

  private final Scope scope;
  private final Search search;
  private final Standing standing;
  private final FromBelow below;
  private final FromAbove above;
  private final long start = System.nanoTime();

  private Auto(Scope scope) {
    this.scope = scope;
    search = scope.search();
    standing = new Standing(scope);
    below = new FromBelow(scope, standing);
    above = new FromAbove(scope, standing);
  }

  static Optional<Candidate> search(Scope scope, Stop stop) {
    Auto auto = new Auto(scope);
    auto.run(stop);
    return auto.standing.verdict();
  }

  private void run(Stop stop) {
    boolean budgets = search.solver().countsConflicts();
    if (standing.isOpen() && budgets && Effort.isSmall(scope)) {
      // One call settles an easy program, with a smallest gap and the same one each time.
      above.stride(SMALL_PROGRAM_CONFLICTS, stop);
    }
    if (search.options().threads() == 1) {
      below.amongFew(Effort.worthOneLoad(scope), stop);
      for (int round = 0; budgets && standing.isOpen(); round++) {
        takeTurns(round, stop);
      }
    } else {
      if (standing.isOpen() && budgets) {
        stop.runPart(opening -> race(lane -> aboveUntilStalled(opening, lane), opening));
        joinForces(stop);
      }
      race(lane -> above.search(0, lane), stop);
    }
    above.search(0, stop);
  }

  /** Turns are measured in conflicts, not in time, so the answer is the same on every run. */
  private void takeTurns(int round, Stop stop) {
    long turn = Effort.earlyTurn(scope, round);
    // With one believed atom left, every lane would be working on the plain refutation.
    below.plain(standing.isOneFromFloor() ? 0 : turn, stop);
    below.amongAll(turn, stop);
    above.search(ABOVE_SHARE * Effort.turn(round), stop);
    if (!standing.isOneFromFloor()) {
      below.amongEachFocus(turn / FOCUS_SHARE, stop);
    }
  }

  private void race(Consumer<Stop> fromAbove, Stop stop) {
    if (standing.isOpen()) {
      List<Consumer<Stop>> lanes =
          search.options().threads() == 2
              ? onTwoCores(fromAbove)
              : List.of(lane -> below.plain(0, lane), this::belowInTurns, fromAbove);
      Race.run(lanes, standing, search.options().observer(), stop);
    }
  }

  /**
   * One core starts on the plain verdict. The other starts from below, and yields to the search
   * from above if the verdict is slow.
   */
  private List<Consumer<Stop>> onTwoCores(Consumer<Stop> fromAbove) {
    AtomicBoolean aboveTaken = new AtomicBoolean();
    Consumer<Stop> first =
        lane -> {
          below.plain(0, lane);
          if (aboveTaken.getAndSet(true)) {
            belowInTurns(lane);
          } else {
            fromAbove.accept(lane);
          }
        };
    Consumer<Stop> second =
        lane -> {
          boolean yielded =
              lane.runPart(
                  turn -> {
                    turn.signalAfter(Effort.headStart(scope), () -> !aboveTaken.getAndSet(true));
                    belowInTurns(turn);
                  });
          if (yielded) {
            fromAbove.accept(lane);
          }
        };
    return List.of(first, second);
  }

  private void belowInTurns(Stop stop) {
    below.amongFew(Effort.worthOneLoad(scope), stop);
    for (int round = 0; standing.isOpen(); round++) {
      below.amongAll(Effort.turn(round), stop);
      below.amongEachFocus(Effort.turn(round) / FOCUS_SHARE, stop);
    }
  }

  /**
   * Ends the opening once only hard steps are left, if the solver can share those among threads.
   */
  private void aboveUntilStalled(Stop opening, Stop lane) {
    above.whileEasy(lane);
    if (standing.isOpen() && standing.best().isEmpty()) {
      above.hardStep(0, 1, lane);
      above.whileEasy(lane);
    }
    if (standing.isOpen() && search.isSafeOnThreads()) {
      opening.signalAfter(Effort.headStart(scope).minus(elapsed()), () -> true);
    }
    above.search(0, lane);
  }

  /** Gives every core to each hard step, until one of them takes too long. */
  private void joinForces(Stop stop) {
    try {
      boolean gaveUp = false;
      while (standing.isOpen() && !gaveUp) {
        Duration patience =
            Collections.max(List.of(LEAST_PATIENCE, elapsed().multipliedBy(PATIENCE_FACTOR)));
        gaveUp =
            stop.runPart(
                step -> {
                  step.signalAfter(patience, () -> true);
                  above.hardStep(0, search.options().threads(), step);
                });
      }
    } catch (SolverException e) {
      // Such as a clingo that was built without threads.
      Race.warnOf(e, search.options().observer());
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
