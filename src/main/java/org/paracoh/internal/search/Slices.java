package org.paracoh.internal.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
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
  private final Standing standing;
  private final Deque<BitSet> waiting = new ArrayDeque<>();
  private final BitSet needed = new BitSet();
  private boolean begun;

  Slices(Scope scope, Standing standing) {
    this.scope = scope;
    this.standing = standing;
  }

  /** The candidates within the best gap. */
  Instance inside(BitSet gap) {
    Instance instance = scope.instance(gap);
    Bits.common(needed, gap).stream().forEach(instance::require);
    return instance;
  }

  /** Tells whether there was a slice left to try. Only once there is a candidate. */
  boolean cutNext(Stop stop) {
    BitSet gap = standing.best().orElseThrow().gap();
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
    Instance instance = inside(gap);
    int[] atoms = slice.stream().map(instance::gap).toArray();
    Goal goal = Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, atoms, 1);
    // The whole gap and its halves start from opposite ends, as either is slow on some programs.
    goal = slice.equals(gap) ? goal.tryingOthersTrue() : goal;
    Instance.Attempt attempt = instance.attempt(goal.within(Effort.worthOneLoad(scope)), stop);
    if (attempt.refuted()) {
      // The standing knows better, and says so.
      standing.settle(Optional.empty());
    }
    attempt.found().ifPresent(found -> keep(found, slice));
    return attempt.found().isPresent();
  }

  private void keep(Candidate found, BitSet slice) {
    standing.offer(found);
    needed.or(Bits.common(found.gap(), slice));
    if (needed.equals(found.gap())) {
      standing.settle(Optional.of(found));
    }
  }
}
