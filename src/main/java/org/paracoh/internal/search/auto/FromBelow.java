package org.paracoh.internal.search.auto;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Believes an atom only when the solver is forced to, so the first answer is minimal. Each method
 * takes a budget of conflicts, 0 for none, and leaves what it learns in the state.
 */
record FromBelow(Scope scope, SearchState state) {
  /** The program as it is. Once that is refuted, a gap of one atom needs no further proof. */
  void plain(long conflicts, Stop stop) {
    if (state.isOpen() && !state.isIncoherent()) {
      SolverQuery.Attempt attempt =
          scope.query(scope.floor()).attempt(Goal.enumerate(1).within(conflicts), stop);
      attempt.found().ifPresent(state::offer);
      if (attempt.refuted()) {
        state.proveIncoherent();
      }
    }
  }

  /**
   * A few atoms of a large program are tried for about the price of the program alone. The other
   * atoms start true here and false in the later tries, as either way is slow on some programs.
   */
  void amongFew(long conflicts, Stop stop) {
    BitSet few = state.isOpen() ? AtomSubsets.few(scope) : new BitSet();
    if (!few.isEmpty()) {
      among(
          Bits.union(few, scope.floor()),
          (query, goal) -> goal.within(conflicts).tryingOthersTrue(),
          stop);
    }
  }

  /**
   * Where no lane has a candidate, there may be none, and the solver refutes far sooner with its
   * own heuristic.
   */
  void anyCandidate(long conflicts, Stop stop) {
    if (state.isOpen() && state.isIncoherent() && state.best().isEmpty()) {
      SolverQuery.Attempt attempt =
          scope.query().attempt(Goal.enumerate(1).within(conflicts), stop);
      attempt.found().ifPresent(state::offer);
      if (attempt.refuted()) {
        state.settle(Optional.empty());
      }
    }
  }

  void amongAll(long conflicts, Stop stop) {
    if (state.isOpen()) {
      among(scope.believable(), (query, goal) -> goal.within(conflicts), stop);
    }
  }

  /** Among all atoms, where the program has many components and the scope no restriction. */
  void componentByComponent(long conflicts, Stop stop) {
    among(
        scope.believable(),
        (query, goal) -> goal.within(conflicts).inGroups(query.components()),
        stop);
  }

  /**
   * One part of the atoms at a time. The first atom that the solver gives in on can commit it to a
   * hard proof, and another part may have an easy one.
   */
  void amongEachSubset(long conflicts, Stop stop) {
    for (BitSet part : state.isOpen() ? AtomSubsets.of(scope) : List.<BitSet>of()) {
      among(part, (query, goal) -> goal.within(conflicts), stop);
    }
  }

  private void among(BitSet part, BiFunction<SolverQuery, Goal, Goal> manner, Stop stop) {
    if (!state.isOpen()) {
      return;
    }
    SolverQuery query = scope.query(part);
    Goal goal = Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, query.gapAtoms(), 1);
    SolverQuery.Attempt attempt = query.attempt(manner.apply(query, goal), stop);
    if (attempt.found().isPresent() || (attempt.refuted() && part.equals(scope.believable()))) {
      state.settle(attempt.found());
    } else if (attempt.refuted()) {
      state.proveIncoherent();
    }
  }
}
