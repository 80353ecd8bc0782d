package org.paracoh.internal.search.auto;

import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Shrinks the best gap, each time on the program rewritten for that gap alone. It goes on where it
 * was stopped, and runs on one thread at a time. A budget of 0 conflicts is none.
 */
final class FromAbove {
  private static final long STRIDE = 2000;
  private static final int MANY_ATOMS = 2000;

  private final Scope scope;
  private final SearchState state;
  private final Slices slices;
  private boolean stalled;

  FromAbove(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
    slices = new Slices(scope, state);
  }

  /** Goes on until the search is settled, or one step has used up the budget. */
  void search(long conflicts, Stop stop) {
    if (scope.search().solver().offers(Goal.Kind.MINIMAL_FROM_ABOVE)) {
      leaveToSolver(stop);
    }
    do {
      whileEasy(stop);
    } while (state.isOpen() && hardStep(conflicts, 1, stop));
  }

  /** Takes short steps for as long as they get anywhere. */
  void whileEasy(Stop stop) {
    while (state.isOpen() && !stalled) {
      if (state.best().isEmpty()) {
        // Where there are many atoms, each further model is one atom better, at a high price.
        stalled = !descend(STRIDE, scope.believable().cardinality() >= MANY_ATOMS ? 1 : 0, 1, stop);
      } else if (!slices.cutNext(stop)) {
        stalled = !stride(STRIDE, stop);
      }
    }
  }

  /** As far down as the solver gets within the budget. Tells whether it got anywhere. */
  boolean stride(long conflicts, Stop stop) {
    return descend(conflicts, 0, 1, stop);
  }

  /** Any smaller gap, or the proof that there is none. Tells whether it got anywhere. */
  boolean hardStep(long conflicts, int cores, Stop stop) {
    int before = gapSize();
    boolean moved =
        state.best().isEmpty() ? start(conflicts, stop) : descend(conflicts, 1, cores, stop);
    // After a step of one atom, short steps would only stall again.
    stalled = before - gapSize() <= 1;
    return moved;
  }

  private int gapSize() {
    return state.best().map(Candidate::gapSize).orElse(Integer.MAX_VALUE);
  }

  private boolean descend(long conflicts, long models, int cores, Stop stop) {
    Optional<Candidate> best = state.best();
    SolverQuery query =
        best.isEmpty() ? scope.query() : slices.inside(best.get().gap()).below(best.get().gap());
    int[] gaps = query.gapAtoms();
    Goal goal = gaps.length == 0 ? Goal.enumerate(1) : Goal.over(Goal.Kind.DESCEND, gaps, models);
    SolverQuery.Attempt attempt = query.attempt(goal.within(conflicts).on(cores), stop);
    attempt.found().ifPresent(state::offer);
    if (attempt.exhausted()) {
      state.settle(attempt.found().or(() -> best));
    }
    return attempt.exhausted() || attempt.found().isPresent();
  }

  /** Any candidate at all, which is easiest to find by believing freely. */
  private boolean start(long conflicts, Stop stop) {
    SolverQuery all = scope.query();
    boolean generous = scope.search().solver().offers(Goal.Kind.GENEROUS);
    Goal goal = generous ? Goal.over(Goal.Kind.GENEROUS, all.gapAtoms(), 1) : Goal.enumerate(1);
    SolverQuery.Attempt attempt = all.attempt(goal.within(conflicts), stop);
    attempt.found().ifPresent(state::offer);
    if (attempt.refuted()) {
      state.settle(Optional.empty());
    }
    return attempt.exhausted() || attempt.found().isPresent();
  }

  /** The solver prints nothing until it is done, so a first candidate is fetched beforehand. */
  private void leaveToSolver(Stop stop) {
    if (state.isOpen() && state.best().isEmpty()) {
      start(0, stop);
    }
    Optional<Candidate> best = state.best();
    if (state.isOpen() && best.isPresent()) {
      SolverQuery inside = scope.query(best.get().gap());
      state.settle(
          inside
              .attempt(Goal.over(Goal.Kind.MINIMAL_FROM_ABOVE, inside.gapAtoms(), 1), stop)
              .found());
    }
  }
}
