package org.paracoh.internal.search.auto;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;

/** The steps that go on from the best candidate. They run one at a time. */
final class Improvement {
  private final Scope scope;
  private final SearchState state;
  private final FirstCandidate first;
  private final GapCount count;
  private @Nullable FromAbove above;
  private int searches;
  private boolean flowed;

  Improvement(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
    first = new FirstCandidate(scope, state);
    count = new GapCount(scope, state);
  }

  /** Beliefs of other predicates than a gap has seldom help it, and they make each step slower. */
  void searchNeighbourhoods(long conflicts, Stop stop) {
    search(best(), AtomSubsets.akinTo(best().gap(), scope), conflicts, stop);
  }

  /**
   * A flow gives a first candidate, or a new start that may be worse than the best and yet lead
   * further. Unless constraints ask for few of the atoms and there is no small gap yet, that is
   * worth a call only where there is a shortage.
   */
  void followFlow(long conflicts, Stop stop) {
    flowed = true;
    BitSet atoms = state.likely();
    int before = state.best().map(Candidate::gapSize).orElse(Integer.MAX_VALUE);
    int[] flow = first.flow(atoms, new BitSet(), 0, stop);
    if (state.suspectsShortage() || (state.hasLikelyAtoms() && before >= Tuning.LARGE_GAP)) {
      Optional<Candidate> start = first.along(flow, atoms, conflicts, stop);
      // A better one is the best now, from which the next steps go on anyway.
      if (start.isPresent() && start.get().gapSize() >= before) {
        count.prove(new FromAbove(scope, state, start.get()), Tuning.ONE_ATOM_CONFLICTS, stop);
        if (before >= Tuning.LARGE_GAP && Tuning.solvesParts(scope)) {
          search(start.get(), atoms, Tuning.NEIGHBOURHOOD_CONFLICTS, stop);
        }
      }
    }
  }

  /** The best gap may be hard to prove where another, even a larger one, is easy. */
  void startAnew(long conflicts, Stop stop) {
    if (state.hasLikelyAtoms()) {
      BitSet atoms = state.likely();
      Optional<Candidate> start =
          first.along(first.flow(atoms, new BitSet(), 0, stop), atoms, conflicts, stop);
      if (start.isPresent()) {
        FromAbove other = new FromAbove(scope, state, start.get());
        other.strides(conflicts, stop);
        count.prove(other, Tuning.ONE_ATOM_CONFLICTS, stop);
      }
    }
  }

  void strides(long conflicts, Stop stop) {
    fromBest(stop).strides(conflicts, stop);
  }

  /** In turns with strides, as long as the gap shrinks. */
  void count(long conflicts, Stop stop) {
    if (!flowed && scope.search().solver().countsConflicts()) {
      followFlow(Tuning.STRIDE, stop);
    }
    for (int before = Integer.MAX_VALUE; state.isOpen() && best().gapSize() < before; ) {
      before = best().gapSize();
      count.prove(fromBest(stop), conflicts, stop);
      strides(Tuning.STRIDE, stop);
    }
  }

  /** Goes on until the search is settled, or one step has used up the budget. */
  void descend(long conflicts, int cores, Stop stop) {
    fromBest(stop).search(conflicts, cores, stop);
  }

  private void search(Candidate start, BitSet believable, long conflicts, Stop stop) {
    if (state.isOpen()) {
      new NeighbourhoodSearch(scope, state, start, believable, searches++)
          .improve(conflicts, count, stop);
    }
  }

  private FromAbove fromBest(Stop stop) {
    Candidate best = best();
    if (above == null || best.gapSize() < above.gapSize()) {
      above = new FromAbove(scope, state, best);
      if (state.isOpen()
          && Tuning.solvesParts(scope)
          && best.gapSize() >= Tuning.TOO_MANY_TO_PROVE_AT_ONCE) {
        above.proveLocally(stop);
      }
    }
    return above;
  }

  private Candidate best() {
    return state.best().orElseThrow();
  }
}
