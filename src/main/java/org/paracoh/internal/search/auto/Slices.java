package org.paracoh.internal.search.auto;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Cuts a large gap down one slice at a time: the slice is minimized from below, while the rest of
 * the gap stays free. What is left of a slice is in every smaller gap too. A slice that proves hard
 * is halved, and tried again later.
 */
final class Slices {
  private static final int LARGE_GAP = 100;
  private static final int THINNEST = 16;

  private final Scope scope;
  private final SearchState state;
  private final Deque<BitSet> waiting = new ArrayDeque<>();
  private final BitSet needed = new BitSet();
  private boolean begun;

  Slices(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
  }

  /** The candidates within the best gap. */
  SolverQuery inside(BitSet gap) {
    SolverQuery query = scope.query(gap);
    Bits.common(needed, gap).stream().forEach(query::require);
    return query;
  }

  /** Tells whether there was a slice left to try. Only once there is a candidate. */
  boolean cutNext(Stop stop) {
    BitSet gap = state.best().orElseThrow().gap();
    if (!begun && gap.cardinality() >= LARGE_GAP) {
      waiting.add(gap);
    }
    begun = true;
    if (waiting.isEmpty()) {
      return false;
    }
    BitSet slice = Bits.common(waiting.element(), gap);
    if (!slice.isEmpty() && !minimize(slice, gap, stop) && slice.cardinality() >= 2 * THINNEST) {
      BitSet front = slice.get(0, Bits.members(slice)[slice.cardinality() / 2]);
      waiting.add(front);
      waiting.add(Bits.minus(slice, front));
    }
    waiting.remove();
    return true;
  }

  private boolean minimize(BitSet slice, BitSet gap, Stop stop) {
    SolverQuery query = inside(gap);
    int[] atoms = slice.stream().map(query::gap).toArray();
    Goal goal = Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, atoms, 1);
    // The whole gap and its halves start from opposite ends, as either is slow on some programs.
    goal = slice.equals(gap) ? goal.tryingOthersTrue() : goal;
    SolverQuery.Attempt attempt = query.attempt(goal.within(Budgets.worthOneLoad(scope)), stop);
    if (attempt.refuted()) {
      // The best candidate is a solution of this query, so settling reports a solver fault.
      state.settle(Optional.empty());
    }
    attempt.found().ifPresent(found -> keep(found, slice));
    return attempt.found().isPresent();
  }

  private void keep(Candidate found, BitSet slice) {
    state.offer(found);
    needed.or(Bits.common(found.gap(), slice));
    if (needed.equals(found.gap())) {
      state.settle(Optional.of(found));
    }
  }
}
