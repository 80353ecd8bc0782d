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
  private static final long FIRST_PATIENCE = 4000;
  private static final long PATIENCE_GROWTH = 16;
  private static final long MOST_PATIENCE = 1_000_000;

  private final Scope scope;
  private final SearchState state;
  private BitSet lastLeftOpen = new BitSet();

  /** The neighbourhood steps that have to pay for the last count. */
  private long debt;

  private int solverCalls;
  private boolean linearFirst;

  /** A linear program may take the effort that goes with so many conflicts. */
  private long patience;

  GapCount(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
    linearFirst = !scope.search().solver().countsConflicts();
    // Without budgets there is no second round.
    patience = linearFirst ? MOST_PATIENCE : FIRST_PATIENCE;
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
    if (!state.isOpen() || !scope.search().mayCount()) {
      return;
    }
    // After a whole round without gain, only more work on a linear program can be of use.
    boolean again = open.equals(lastLeftOpen);
    if (again && (patience >= MOST_PATIENCE || !Counting.mayBeLinear(scope.search().program()))) {
      return;
    }
    patience *= again ? PATIENCE_GROWTH : 1;
    linearFirst |= again;
    SolverQuery query = above.inside();
    Counting counting = query.counting(stop);
    BitSet needed = Bits.copy(scope.floor());
    solverCalls = again ? Tuning.MOST_UNCOUNTED : 0;
    for (int atom : Bits.members(open)) {
      int gap = query.gap(atom);
      Candidate before = above.current();
      // A linear program is asked before the solver only if it was the last to succeed.
      boolean early = linearFirst;
      if (!counting.proves(gap)
          && !(early && provesLinearly(gap, counting))
          && !solverProves(atom, gap, counting, above, conflicts, stop)
          && (early || !before.equals(above.current()) || !provesLinearly(gap, counting))) {
        break;
      }
      needed.set(atom);
    }
    lastLeftOpen = Bits.minus(open, needed);
    debt = counting.work() / Tuning.WORK_PER_STEP;
    above.learnNeeded(needed);
  }

  private boolean provesLinearly(int gap, Counting counting) {
    linearFirst = counting.provesLinearly(gap, patience);
    return linearFirst;
  }

  private boolean solverProves(
      int atom, int gap, Counting counting, FromAbove above, long conflicts, Stop stop) {
    boolean proved =
        solverCalls++ < Tuning.MOST_UNCOUNTED
            && mayAskSolver(stop)
            && above.needs(atom, flowWithout(gap, counting, above.current()), conflicts, stop);
    if (proved) {
      counting.learn(gap);
    }
    return proved;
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
    if (scope
        .query(scope.floor())
        .counting(stop)
        .findsShortage(scope.search().countedConflicts())) {
      state.suspectShortage();
    }
    return state.suspectsShortage();
  }
}
