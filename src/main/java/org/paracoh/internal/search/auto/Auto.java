package org.paracoh.internal.search.auto;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;

/** The tuned path: shares the cores between {@link FromBelow} and {@link FromAbove}. */
final class Auto {
  private static final long SMALL_PROGRAM_CONFLICTS = 500;
  private static final int ABOVE_SHARE = 10;
  private static final int SUBSET_SHARE = 3;
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(10);
  private static final int PATIENCE_FACTOR = 3;

  private final Scope scope;
  private final Search search;
  private final SearchState state;
  private final FromBelow below;
  private final FromAbove above;
  private final long start = System.nanoTime();

  private Auto(Scope scope) {
    this.scope = scope;
    search = scope.search();
    state = new SearchState(scope);
    below = new FromBelow(scope, state);
    above = new FromAbove(scope, state);
  }

  static Optional<Candidate> search(Scope scope, Stop stop) {
    Auto auto = new Auto(scope);
    auto.run(stop);
    return auto.state.verdict();
  }

  private void run(Stop stop) {
    boolean budgets = search.solver().countsConflicts();
    if (state.isOpen() && budgets && Budgets.isSmall(scope)) {
      // One call settles an easy program, with a smallest gap and the same one each time.
      above.stride(SMALL_PROGRAM_CONFLICTS, stop);
    }
    if (search.options().threads() == 1) {
      below.amongFew(Budgets.worthOneLoad(scope), stop);
      for (int round = 0; budgets && state.isOpen(); round++) {
        takeTurns(round, stop);
      }
    } else {
      if (state.isOpen() && budgets) {
        stop.runPart(opening -> race(lane -> aboveUntilStalled(opening, lane), opening));
        joinForces(stop);
      }
      race(lane -> above.search(0, lane), stop);
    }
    above.search(0, stop);
  }

  /** Turns are measured in conflicts, not in time, so the answer is the same on every run. */
  private void takeTurns(int round, Stop stop) {
    long turn = Budgets.earlyTurn(scope, round);
    // With one believed atom left, every lane would be working on the plain refutation.
    below.plain(state.isOneFromFloor() ? 0 : turn, stop);
    below.amongAll(turn, stop);
    above.search(ABOVE_SHARE * Budgets.turn(round), stop);
    if (!state.isOneFromFloor()) {
      below.amongEachSubset(turn / SUBSET_SHARE, stop);
    }
  }

  private void race(Consumer<Stop> fromAbove, Stop stop) {
    if (state.isOpen()) {
      List<Consumer<Stop>> lanes =
          search.options().threads() == 2
              ? onTwoCores(fromAbove)
              : List.of(lane -> below.plain(0, lane), this::belowInTurns, fromAbove);
      Race.run(lanes, state, search.options().observer(), stop);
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
                    turn.signalAfter(Budgets.headStart(scope), () -> !aboveTaken.getAndSet(true));
                    belowInTurns(turn);
                  });
          if (yielded) {
            fromAbove.accept(lane);
          }
        };
    return List.of(first, second);
  }

  private void belowInTurns(Stop stop) {
    below.amongFew(Budgets.worthOneLoad(scope), stop);
    for (int round = 0; state.isOpen(); round++) {
      below.amongAll(Budgets.turn(round), stop);
      below.anyCandidate(ABOVE_SHARE * Budgets.turn(round), stop);
      below.amongEachSubset(Budgets.turn(round) / SUBSET_SHARE, stop);
    }
  }

  /**
   * Ends the opening once only hard steps are left, if the solver can share those among threads.
   */
  private void aboveUntilStalled(Stop opening, Stop lane) {
    above.whileEasy(lane);
    if (state.isOpen() && state.best().isEmpty()) {
      above.hardStep(0, 1, lane);
      above.whileEasy(lane);
    }
    if (state.isOpen() && search.isSafeOnThreads()) {
      opening.signalAfter(Budgets.headStart(scope).minus(elapsed()), () -> true);
    }
    above.search(0, lane);
  }

  /** Gives every core to each hard step, until one of them takes too long. */
  private void joinForces(Stop stop) {
    try {
      boolean gaveUp = false;
      while (state.isOpen() && !gaveUp) {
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
