package org.paracoh.internal.search.auto;

import java.util.BitSet;
import java.util.function.Function;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Believes an atom only when the solver is forced to, so the first answer is minimal. Each method
 * takes a budget of conflicts, 0 for none, and leaves what it learns in the state.
 */
final class FromBelow {
  private final Scope scope;
  private final SearchState state;
  private Order fixedOrder = Order.BACKWARD;

  /** The order in which the solver refuses to believe atoms. It gives in on the last ones first. */
  enum Order {
    /** Those of its latest conflicts first, which is best where a few conflicts decide. */
    ACTIVE,
    /** As the grounder made them. What the solver learns then stays useful for longer. */
    FORWARD,
    BACKWARD;

    Goal of(int[] atoms) {
      Goal goal = Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, atoms, 1);
      return switch (this) {
        case ACTIVE -> goal;
        case FORWARD -> goal.inOrder(i -> 1 - (double) i / atoms.length);
        case BACKWARD -> goal.inOrder(i -> (double) i / atoms.length);
      };
    }
  }

  FromBelow(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
  }

  /** The program as it is. Once that is refuted, a gap of one atom needs no further proof. */
  void plain(long conflicts, Stop stop) {
    if (state.isOpen() && !state.isIncoherent()) {
      state.takeIn(
          scope.query(scope.floor()).attempt(Goal.enumerate(1).within(conflicts), stop),
          scope.floor());
    }
  }

  /**
   * A few atoms of a large program are tried for about the price of the program alone. The other
   * atoms start true here and false in the later tries, as either way is slow on some programs.
   */
  void amongFew(long conflicts, Stop stop) {
    BitSet few = AtomSubsets.few(scope);
    if (!few.isEmpty()) {
      few.or(scope.floor());
      if (among(
          few,
          query -> Order.ACTIVE.of(query.gapAtoms()).within(conflicts).with(Goal.Hint.OTHERS_TRUE),
          stop)) {
        among(
            few,
            query ->
                Order.FORWARD
                    .of(query.gapAtoms())
                    .within(Tuning.worthOneLoad(scope))
                    .with(Goal.Hint.OTHERS_TRUE),
            stop);
      }
    }
  }

  /** The call is smaller than one among all, and either may win where the other gets lost. */
  void amongLikely(long conflicts, Stop stop) {
    if (state.hasLikelyAtoms()) {
      briefly(state.likely(), Goal.Hint.OTHERS_TRUE, conflicts, stop);
    }
  }

  void brieflyAmongAll(long conflicts, Stop stop) {
    briefly(scope.believable(), Goal.Hint.NONE, conflicts, stop);
  }

  /** Where there are two such tries, each gets less. */
  private void briefly(BitSet atoms, Goal.Hint hint, long conflicts, Stop stop) {
    long share =
        state.hasLikelyAtoms() ? Math.min(conflicts, Tuning.worthOneLoad(scope)) : conflicts;
    long affordable = Tuning.affordable(share, atoms.cardinality(), scope);
    among(atoms, query -> Order.ACTIVE.of(query.gapAtoms()).within(affordable).with(hint), stop);
  }

  void inActiveOrder(long conflicts, Stop stop) {
    amongAll(Order.ACTIVE, conflicts, stop);
  }

  /** Forward and backward in turns. */
  void inNextFixedOrder(long conflicts, Stop stop) {
    Order next = fixedOrder == Order.FORWARD ? Order.BACKWARD : Order.FORWARD;
    amongAll(next, conflicts, stop);
    fixedOrder = next;
  }

  void amongAll(Order order, long conflicts, Stop stop) {
    among(scope.believable(), query -> order.of(query.gapAtoms()).within(conflicts), stop);
  }

  /** Among all atoms, where the program has many components and the scope no restriction. */
  void componentByComponent(long conflicts, Stop stop) {
    among(
        scope.believable(),
        query -> Order.ACTIVE.of(query.gapAtoms()).within(conflicts).ranked(query.components()),
        stop);
  }

  /**
   * One part of the atoms at a time. The first atom that the solver gives in on can commit it to a
   * hard proof, and another part may have an easy one.
   */
  void amongEachSubset(long conflicts, Stop stop) {
    for (BitSet part : AtomSubsets.of(scope)) {
      among(part, query -> Order.ACTIVE.of(query.gapAtoms()).within(conflicts), stop);
    }
  }

  /** Tells whether it ran out of conflicts. */
  private boolean among(BitSet part, Function<SolverQuery, Goal> goal, Stop stop) {
    if (!state.isOpen()) {
      return false;
    }
    SolverQuery query = scope.query(part);
    SolverQuery.Attempt attempt = query.attempt(goal.apply(query), stop);
    if (attempt.found().isPresent()) {
      state.settle(attempt.found());
    } else {
      state.takeIn(attempt, part);
    }
    return state.isOpen() && !attempt.exhausted();
  }
}
