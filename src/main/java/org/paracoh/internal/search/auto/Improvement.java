package org.paracoh.internal.search.auto;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Rewriting;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;

/**
 * Gets a candidate, makes its gap small, and proves from above. It runs on one thread at a time.
 */
final class Improvement {
  /** A solver that has the whole program starts over after each atom that it proves needed. */
  private static final int TOO_MANY_TO_PROVE_AT_ONCE = 1000;

  private final Scope scope;
  private final SearchState state;
  private final FirstCandidate first;
  private final boolean searchesLocally;
  private @Nullable FromAbove above;

  Improvement(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
    first = new FirstCandidate(scope, state);
    searchesLocally =
        scope.search().solver().countsConflicts()
            && scope.search().rewriting() == Rewriting.COMPACT;
  }

  /** All that makes the best gap smaller at a low price. */
  void easySteps(int round, Stop stop) {
    first.find(round, stop);
    if (!state.isOpen() || state.best().isEmpty()) {
      return;
    }
    boolean local = searchesLocally && (round > 0 || Budgets.hasManyAtoms(scope));
    if (local) {
      // Beliefs of other predicates than a gap has seldom help it, and they make each step slower.
      search(
          best(),
          round == 0 ? AtomSubsets.akinTo(best().gap(), scope) : scope.believable(),
          round,
          stop);
    }
    fromBest(stop).easyStep(stop);
    if (local && round == 0) {
      startElsewhere(stop);
    }
    fromBest(stop).whileEasy(stop);
  }

  /** Goes on until the search is settled, or one step has used up the round's budget. */
  void hardSteps(int round, int cores, Stop stop) {
    if (state.isOpen() && state.best().isPresent()) {
      fromBest(stop).search(Budgets.longTurn(round), cores, stop);
    }
  }

  /**
   * A gap that stays large may be of the wrong predicates, and no small change leads to another.
   */
  private void startElsewhere(Stop stop) {
    for (BitSet part : state.isOpen() ? AtomSubsets.of(scope) : List.<BitSet>of()) {
      if (state.isOpen()
          && best().gapSize() >= FromAbove.LARGE_GAP
          && !Bits.minus(part, scope.floor()).intersects(best().gap())) {
        first
            .generousWithin(part, Budgets.STRIDE, stop)
            .ifPresent(start -> search(start, part, 0, stop));
      }
    }
  }

  private void search(Candidate start, BitSet believable, int seed, Stop stop) {
    new NeighbourhoodSearch(scope, state, start, believable, seed).improve(stop);
  }

  private FromAbove fromBest(Stop stop) {
    Candidate best = best();
    if (above == null || best.gapSize() < above.gapSize()) {
      above = new FromAbove(scope, state, best);
      if (state.isOpen() && searchesLocally && best.gapSize() >= TOO_MANY_TO_PROVE_AT_ONCE) {
        above.proveLocally(stop);
      }
    }
    return above;
  }

  private Candidate best() {
    return state.best().orElseThrow();
  }
}
