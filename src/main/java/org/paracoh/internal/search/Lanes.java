package org.paracoh.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.solver.Goal;

/**
 * Three ways towards a minimal gap, none of which wins alone. Each takes a budget of conflicts, 0
 * for none, and leaves what it learns in the standing.
 */
record Lanes(Scope scope, Standing standing) {
  private static final long STRIDE = 2000;
  private static final int MANY_ATOMS = 1000;
  private static final int FEW = 10;
  private static final long FIRST_TURN = 60_000;
  private static final long TURN_GROWTH = 4;

  /** The program as it is. Once that is refuted, a gap of one atom needs no further proof. */
  void plain(long conflicts, Stop stop) {
    if (standing.isOpen() && !standing.isIncoherent()) {
      Instance.Attempt attempt =
          scope.instance(scope.floor()).attempt(Goal.enumerate(1).within(conflicts), stop);
      attempt.found().ifPresent(standing::offer);
      if (attempt.refuted()) {
        standing.proveIncoherent();
      }
    }
  }

  /** Believes an atom only when the solver is forced to, so the first answer is minimal. */
  void below(long conflicts, Stop stop) {
    if (standing.isOpen()) {
      Instance all = scope.instance();
      Instance.Attempt attempt =
          all.attempt(
              Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, all.gapAtoms(), 1).within(conflicts), stop);
      if (attempt.exhausted() || attempt.found().isPresent()) {
        standing.settle(attempt.found());
      }
    }
  }

  /**
   * The same within one part of the atoms at a time. The first atom that the solver gives in on can
   * commit it to a hard proof, and another part may have an easy one.
   */
  void focused(long conflicts, Stop stop) {
    for (BitSet part : standing.isOpen() ? scope.foci() : List.<BitSet>of()) {
      belowWithin(part, conflicts, stop);
    }
  }

  /** A few odd loops in a large program are solved for about the price of the program alone. */
  void onFewOddLoops(Stop stop) {
    Search search = scope.search();
    if (standing.isOpen() && scope.believable().cardinality() >= MANY_ATOMS) {
      BitSet part =
          Bits.common(Foci.onOddLoops(search.program(), search.semantics()), scope.believable());
      if (!part.isEmpty() && part.cardinality() <= scope.believable().cardinality() / FEW) {
        belowWithin(Bits.union(part, scope.floor()), FIRST_TURN, stop);
      }
    }
  }

  private void belowWithin(BitSet part, long conflicts, Stop stop) {
    if (standing.isOpen()) {
      Instance instance = scope.instance(part);
      instance
          .attempt(
              Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, instance.gapAtoms(), 1).within(conflicts),
              stop)
          .found()
          .ifPresent(found -> standing.settle(Optional.of(found)));
    }
  }

  /** From below until the search is settled, with ever longer turns for the whole and its parts. */
  void belowInTurns(Stop stop) {
    onFewOddLoops(stop);
    for (long turn = FIRST_TURN; standing.isOpen(); turn *= TURN_GROWTH) {
      below(turn, stop);
      focused(turn / TURN_GROWTH, stop);
    }
  }

  /** Minimize in long strides, each on the program rewritten for the best gap alone. */
  void above(long conflicts, Stop stop) {
    if (scope.search().solver().offers(Goal.Kind.MINIMAL_FROM_ABOVE)) {
      aboveInSolver(stop);
    }
    for (long spent = 0;
        standing.isOpen() && (conflicts == 0 || spent < conflicts);
        spent += STRIDE) {
      if (conflicts > 0 && standing.isOneFromFloor()) {
        return;
      }
      if (!descend(STRIDE, 0, stop)
          && !(standing.best().isEmpty() ? start(conflicts, stop) : descend(conflicts, 1, stop))) {
        return;
      }
    }
  }

  /** One stride. Tells whether it got anywhere. */
  boolean descend(long conflicts, long models, Stop stop) {
    Optional<Candidate> best = standing.best();
    Instance instance =
        best.isEmpty()
            ? scope.instance()
            : scope.instance(best.get().gap()).below(best.get().gap());
    int[] gaps = instance.gapAtoms();
    Instance.Attempt attempt =
        instance.attempt(
            (gaps.length == 0 ? Goal.enumerate(1) : Goal.over(Goal.Kind.DESCEND, gaps, models))
                .within(conflicts),
            stop);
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
    Instance.Attempt attempt =
        all.attempt(
            (generous ? Goal.over(Goal.Kind.GENEROUS, all.gapAtoms(), 1) : Goal.enumerate(1))
                .within(conflicts),
            stop);
    attempt.found().ifPresent(standing::offer);
    if (attempt.refuted()) {
      standing.settle(Optional.empty());
    }
    return attempt.exhausted() || attempt.found().isPresent();
  }

  /** The solver prints nothing until it is done, so a first candidate is fetched beforehand. */
  private void aboveInSolver(Stop stop) {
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
