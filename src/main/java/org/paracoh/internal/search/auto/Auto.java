package org.paracoh.internal.search.auto;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;

/**
 * The tuned path. One lane proves {@link FromBelow}, and the other works on an {@link Improvement}.
 * Both go in rounds of growing budgets: side by side, or in turns on one core.
 */
final class Auto {
  private static final long SMALL_PROGRAM_CONFLICTS = 500;

  private final Scope scope;
  private final Search search;
  private final SearchState state;
  private final FirstCandidate first;
  private final FromBelow below;
  private final Improvement improvement;
  private volatile boolean triedBriefly;

  private Auto(Scope scope) {
    this.scope = scope;
    search = scope.search();
    state = new SearchState(scope);
    first = new FirstCandidate(scope, state);
    below = new FromBelow(scope, state);
    improvement = new Improvement(scope, state);
  }

  static Optional<Candidate> search(Scope scope, Stop stop) {
    Auto auto = new Auto(scope.withLazySupports());
    auto.run(stop);
    return auto.state.verdict();
  }

  private void run(Stop stop) {
    boolean hasBudgets = search.solver().countsConflicts();
    if (state.isOpen() && hasBudgets && Budgets.isSmall(scope)) {
      first.thrifty(SMALL_PROGRAM_CONFLICTS, stop);
    }
    if (search.options().threads() > 1) {
      stop.runPart(opening -> sideBySide(lane -> open(opening, lane), opening));
      joinForces(stop);
      sideBySide(lane -> inRounds(1, round -> improve(round, lane), lane), stop);
    } else if (hasBudgets) {
      inTurns(stop);
    } else {
      first.find(0, stop);
      below.amongFew(stop);
      improve(0, stop);
    }
  }

  /** Turns are counted in conflicts, not in time, so the answer is the same on every run. */
  private void inTurns(Stop stop) {
    below.plain(Budgets.longTurn(0), stop);
    first.find(0, stop);
    below.amongFew(stop);
    inRounds(
        0,
        round -> {
          improvement.easySteps(round, stop);
          prove(round, stop);
          improvement.hardSteps(round, 1, stop);
        },
        stop);
  }

  /**
   * One core starts on the plain program, and one on a few atoms. The first that is free takes the
   * improving lane.
   */
  private void sideBySide(Consumer<Stop> improving, Stop stop) {
    AtomicBoolean taken = new AtomicBoolean();
    Consumer<Stop> proving = lane -> inRounds(0, round -> prove(round, lane), lane);
    Consumer<Stop> either = lane -> (taken.getAndSet(true) ? proving : improving).accept(lane);
    Consumer<Stop> plain = lane -> below.plain(0, lane);
    Consumer<Stop> few = below::amongFew;
    if (state.isOpen()) {
      Race.run(
          List.of(plain.andThen(either), few.andThen(either)),
          state,
          search.options().observer(),
          stop);
    }
  }

  /**
   * Ends the opening once only hard steps are left, if the solver's threads can compete on those.
   */
  private void open(Stop opening, Stop lane) {
    improvement.easySteps(0, lane);
    if (state.best().isPresent()
        && (state.isIncoherent() || Budgets.isSmall(scope))
        && search.isSafeOnThreads()) {
      // Many a gap is proved at once from below, and only slowly from above.
      if (!triedBriefly) {
        tryBriefly(0, lane);
      }
      opening.cancel();
    } else {
      improvement.hardSteps(0, 1, lane);
      inRounds(1, round -> improve(round, lane), lane);
    }
  }

  private void joinForces(Stop stop) {
    try {
      improvement.hardSteps(0, search.options().threads(), stop);
    } catch (SolverException e) {
      // Such as a clingo that was built without threads.
      Race.warnOf(e, search.options().observer());
    }
  }

  private void tryBriefly(int round, Stop stop) {
    below.amongAll(FromBelow.Order.ACTIVE, Budgets.briefTurn(round), stop);
    triedBriefly = true;
  }

  private void prove(int round, Stop stop) {
    tryBriefly(round, stop);
    below.amongAll(
        round % 2 == 0 ? FromBelow.Order.FORWARD : FromBelow.Order.BACKWARD,
        Budgets.turn(round),
        stop);
    first.unguided(Budgets.longTurn(round), stop);
    below.amongEachSubset(Budgets.briefTurn(round), stop);
  }

  private void improve(int round, Stop stop) {
    improvement.easySteps(round, stop);
    improvement.hardSteps(round, 1, stop);
  }

  private void inRounds(int from, IntConsumer work, Stop stop) {
    for (int round = from; state.isOpen(); round++) {
      stop.check();
      work.accept(round);
    }
  }
}
