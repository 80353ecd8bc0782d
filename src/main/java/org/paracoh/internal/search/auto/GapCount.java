package org.paracoh.internal.search.auto;

import java.util.BitSet;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.search.count.Counting;

/** Shows atoms of a gap to be needed, since without them there is a shortage. */
final class GapCount {
  private final Scope scope;
  private final SearchState state;
  private BitSet lastLeftOpen = new BitSet();

  /** The neighbourhood steps that have to pay for the last count. */
  private long debt;

  GapCount(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
  }

  /**
   * To be asked after each neighbourhood step. Unless a shortage is likely, counts must be rare.
   */
  boolean isAffordable(int gapSize) {
    return state.suspectsShortage() || (--debt < 0 && gapSize < Tuning.LARGE_GAP);
  }

  /**
   * Goes through the gap up to the first atom that neither counting nor the solver shows to be
   * needed.
   */
  void prove(FromAbove above, long conflicts, Stop stop) {
    BitSet open = Bits.minus(above.unproved(), scope.floor());
    if (!state.isOpen() || !scope.search().mayCount() || open.equals(lastLeftOpen)) {
      return;
    }
    SolverQuery query = above.inside();
    Counting counting = query.counting(stop);
    BitSet needed = Bits.copy(scope.floor());
    int solverCalls = 0;

    for (int atom : Bits.members(open)) {

      if (counting.proves(query.gap(atom))) {
        needed.set(atom);
      } else if (solverCalls++ < Tuning.MOST_UNCOUNTED
          && mayAskSolver(stop)
          && above.needs(
              atom, flowWithout(query.gap(atom), counting, above.current()), conflicts, stop)) {
        needed.set(atom);
        counting.learn(query.gap(atom));
      } else {
        break;
      }
    }
    lastLeftOpen = Bits.minus(open, needed);
    debt = counting.work() / Tuning.WORK_PER_STEP;
    above.learnNeeded(needed);
  }

  /** Where counting has failed, its flow may well be the way to do without the belief. */
  private int[] flowWithout(int gap, Counting counting, Candidate near) {
    return state.suspectsShortage()
        ? counting
            .allocate(new int[] {-gap}, literal -> literal > 0 && near.here().get(literal), 0)
            .atoms()
        : new int[0];
  }

  /**
   * A solver without budgets may take any time over one atom. That is worth it only if the program
   * has a shortage, as the solver would then not get through the whole gap either.
   */
  private boolean mayAskSolver(Stop stop) {
    if (scope.search().solver().countsConflicts() || state.suspectsShortage()) {
      return true;
    }
    if (scope.query(scope.floor()).counting(stop).findsShortage()) {
      state.suspectShortage();
    }
    return state.suspectsShortage();
  }
}
