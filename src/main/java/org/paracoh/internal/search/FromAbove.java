package org.paracoh.internal.search;

import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.solver.Goal;

/**
 * Shrinks the best gap, each time on the program rewritten for that gap alone. It goes on where it
 * was stopped, and runs on one thread at a time. A budget of 0 conflicts is none.
 */
final class FromAbove {
  private static final long STRIDE = 2000;
  private static final int MANY_ATOMS = 2000;

  private final Scope scope;
  private final Standing standing;
  private final Slices slices;
  private boolean stalled;

  FromAbove(Scope scope, Standing standing) {
    this.scope = scope;
    this.standing = standing;
    slices = new Slices(scope, standing);
  }

  /** Goes on until the search is settled, or one step has used up the budget. */
  void search(long conflicts, Stop stop) {
    if (scope.search().solver().offers(Goal.Kind.MINIMAL_FROM_ABOVE)) {
      leaveToSolver(stop);
    }
    do {
      whileEasy(stop);
    } while (standing.isOpen() && hardStep(conflicts, 1, stop));
  }

  /** Takes short steps for as long as they get anywhere. */
  void whileEasy(Stop stop) {
    while (standing.isOpen() && !stalled) {
      if (standing.best().isEmpty()) {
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
        standing.best().isEmpty() ? start(conflicts, stop) : descend(conflicts, 1, cores, stop);
    // After a step of one atom, short steps would only stall again.
    stalled = before - gapSize() <= 1;
    return moved;
  }

  private int gapSize() {
    return standing.best().map(Candidate::gapSize).orElse(Integer.MAX_VALUE);
  }

  private boolean descend(long conflicts, long models, int cores, Stop stop) {
    Optional<Candidate> best = standing.best();
    Instance instance =
        best.isEmpty() ? scope.instance() : slices.inside(best.get().gap()).below(best.get().gap());
    int[] gaps = instance.gapAtoms();
    Goal goal = gaps.length == 0 ? Goal.enumerate(1) : Goal.over(Goal.Kind.DESCEND, gaps, models);
    Instance.Attempt attempt = instance.attempt(goal.within(conflicts).on(cores), stop);
    attempt.found().ifPresent(standing::offer);
    if (attempt.exhausted()) {
      standing.settle(attempt.found().or(() -> best));
    }
    return attempt.exhausted() || attempt.found().isPresent();
  }

  /** Any candidate at all, which is easiest to find by believing freely. */
  private boolean start(long conflicts, Stop stop) {
    Instance all = scope.instance();
    boolean generous = scope.search().solver().offers(Goal.Kind.GENEROUS);
    Goal goal = generous ? Goal.over(Goal.Kind.GENEROUS, all.gapAtoms(), 1) : Goal.enumerate(1);
    Instance.Attempt attempt = all.attempt(goal.within(conflicts), stop);
    attempt.found().ifPresent(standing::offer);
    if (attempt.refuted()) {
      standing.settle(Optional.empty());
    }
    return attempt.exhausted() || attempt.found().isPresent();
  }

  /** The solver prints nothing until it is done, so a first candidate is fetched beforehand. */
  private void leaveToSolver(Stop stop) {
    if (standing.isOpen() && standing.best().isEmpty()) {
      start(0, stop);
    }
    Optional<Candidate> best = standing.best();
    if (standing.isOpen() && best.isPresent()) {
      Instance inside = scope.instance(best.get().gap());
      standing.settle(
          inside
              .attempt(Goal.over(Goal.Kind.MINIMAL_FROM_ABOVE, inside.gapAtoms(), 1), stop)
              .found());
    }
  }
}
