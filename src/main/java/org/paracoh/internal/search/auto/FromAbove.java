package org.paracoh.internal.search.auto;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Shrinks one candidate's gap to a minimal one, each time on the program rewritten for that gap
 * alone. It goes on where it was stopped, and runs on one thread at a time. A budget of 0 conflicts
 * is none.
 */
final class FromAbove {

  private final Scope scope;
  private final SearchState state;
  private final Deque<BitSet> slices = new ArrayDeque<>();

  /** Atoms that are in every gap within the current one. */
  private final BitSet needed = new BitSet();

  private Candidate current;
  private boolean stalled;

  FromAbove(Scope scope, SearchState state, Candidate start) {
    this.scope = scope;
    this.state = state;
    current = start;
    if (start.gapSize() >= Tuning.LARGE_GAP) {
      slices.add(start.gap());
    }
  }

  Candidate current() {
    return current;
  }

  int gapSize() {
    return current.gapSize();
  }

  /** Takes short steps for as long as they get anywhere. */
  void strides(long conflicts, Stop stop) {
    while (state.isOpen() && !stalled && scope.search().solver().countsConflicts()) {
      if (slices.isEmpty()) {
        stalled = !descend(0, goal -> goal.within(conflicts), stop);
      } else {
        cutSlice(stop);
      }
    }
  }

  /** Goes on until the search is settled, or one step has used up the budget. */
  void search(long conflicts, int cores, Stop stop) {
    if (state.isOpen() && scope.search().solver().offers(Goal.Kind.MINIMAL_FROM_ABOVE)) {
      SolverQuery query = inside();
      state.settle(
          query
              .attempt(Goal.over(Goal.Kind.MINIMAL_FROM_ABOVE, query.gapAtoms(), 1), stop)
              .found());
    }
    strides(Tuning.STRIDE, stop);
    for (int before = gapSize();
        state.isOpen() && descend(1, goal -> goal.within(conflicts).on(cores), stop);
        before = gapSize()) {
      // After a step of one atom, short steps would only stall again.
      stalled = before - gapSize() <= 1;
      strides(Tuning.STRIDE, stop);
    }
  }

  /** The atoms of the gap that are not yet shown to be needed. */
  BitSet unproved() {
    return Bits.minus(current.gap(), needed);
  }

  /**
   * Whether the solver shows that every gap within this one has the atom. If it finds one without,
   * it goes on to drop twice as many atoms each time, for as long as it can.
   *
   * @param hint atoms to try as true
   */
  boolean needs(int atom, int[] hint, long conflicts, Stop stop) {
    SolverQuery.Attempt first = drop(new int[] {atom}, hint, conflicts, stop);
    boolean goesOn = first.found().isPresent() && scope.search().solver().countsConflicts();
    for (int count = 2; goesOn && state.isOpen(); count *= 2) {
      int[] atoms = Bits.minus(unproved(), scope.floor()).stream().limit(count).toArray();
      goesOn = atoms.length > 0 && drop(atoms, new int[0], conflicts, stop).found().isPresent();
    }
    return first.refuted();
  }

  /** The other beliefs stay if they can: a solver that doubts them all runs into the shortage. */
  private SolverQuery.Attempt drop(int[] atoms, int[] hint, long conflicts, Stop stop) {
    SolverQuery query = inside();
    Arrays.stream(atoms).forEach(query::forbid);
    Goal goal =
        scope.search().solver().offers(Goal.Kind.MANY_TRUE)
            ? Goal.over(
                Goal.Kind.MANY_TRUE,
                Bits.members(Bits.union(Bits.of(query.gapAtoms()), Bits.of(hint))),
                1)
            : Goal.enumerate(1);
    SolverQuery.Attempt attempt = query.attempt(goal.within(conflicts), stop);
    attempt.found().ifPresent(smaller -> keep(smaller, needed));
    stalled &= attempt.found().isEmpty();
    return attempt;
  }

  /**
   * Takes in atoms that are in every gap within the current one. That may get strides going again.
   */
  void learnNeeded(BitSet atoms) {
    stalled &= atoms.isEmpty();
    keep(current, atoms);
  }

  void proveLocally(Stop stop) {
    keep(current, LocalProofs.needed(scope, current.gap(), stop));
  }

  /** Tells whether it got anywhere. */
  private boolean descend(long models, UnaryOperator<Goal> manner, Stop stop) {
    SolverQuery query = inside().below(current.gap());
    SolverQuery.Attempt attempt =
        query.attempt(manner.apply(Goal.over(Goal.Kind.DESCEND, query.gapAtoms(), models)), stop);
    keep(attempt.found().orElse(current), attempt.exhausted() ? current.gap() : needed);
    return attempt.exhausted() || attempt.found().isPresent();
  }

  /**
   * Minimizes a slice of the gap from below, while the rest stays free. What is left of it is in
   * every smaller gap too. A slice that proves hard is halved, and tried again later.
   */
  private void cutSlice(Stop stop) {
    BitSet slice = Bits.minus(Bits.common(slices.remove(), current.gap()), needed);
    if (slice.isEmpty()) {
      return;
    }
    SolverQuery query = inside();
    Goal goal =
        Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, slice.stream().map(query::gap).toArray(), 1);
    // The whole gap and its halves start from opposite ends, as either is slow on some programs.
    boolean whole = slice.equals(current.gap());
    goal = whole ? goal.with(Goal.Hint.OTHERS_TRUE) : goal;
    SolverQuery.Attempt attempt = query.attempt(goal.within(Tuning.worthOneLoad(scope)), stop);
    if (attempt.refuted()) {
      throw scope.search().lostAnswer();
    } else if (attempt.found().isPresent()) {
      keep(attempt.found().get(), slice);
    } else if (slice.cardinality() >= 2 * Tuning.THINNEST_SLICE) {
      BitSet front = Bits.frontHalf(slice);
      slices.add(front);
      slices.add(Bits.minus(slice, front));
      if (whole) {
        // Another heuristic can drop most of a gap at once where ours gets lost.
        descend(
            0,
            other -> other.within(Tuning.worthOneLoad(scope)).with(Goal.Hint.TIGHTEST_FIRST),
            stop);
      }
    }
  }

  /** The candidates whose gap lies within the current one. */
  SolverQuery inside() {
    SolverQuery query = scope.query(current.gap());
    needed.stream().forEach(query::require);
    return query;
  }

  /** Moves on to a candidate in whose gap these atoms, as far as it has them, are needed. */
  private void keep(Candidate found, BitSet atoms) {
    needed.or(Bits.common(found.gap(), atoms));
    current = found;
    state.offer(found);
    if (needed.equals(found.gap())) {
      state.settle(Optional.of(found));
    }
  }
}
