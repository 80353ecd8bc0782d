package org.paracoh.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.solver.Goal;

/**
 * Believes an atom only when the solver is forced to, so the first answer is minimal. Each method
 * takes a budget of conflicts, 0 for none, and leaves what it learns in the standing.
 */
record FromBelow(Scope scope, Standing standing) {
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

  /**
   * A few atoms of a large program are tried for about the price of the program alone. The other
   * atoms start true here and false in the later tries, as either way is slow on some programs.
   */
  void amongFew(long conflicts, Stop stop) {
    BitSet few = standing.isOpen() ? Foci.few(scope) : new BitSet();
    if (!few.isEmpty()) {
      among(
          Bits.union(few, scope.floor()),
          (instance, goal) -> goal.within(conflicts).tryingOthersTrue(),
          stop);
    }
  }

  void amongAll(long conflicts, Stop stop) {
    if (standing.isOpen()) {
      among(scope.believable(), (instance, goal) -> goal.within(conflicts), stop);
    }
  }

  /** Among all atoms, where the program has many components and the scope no restriction. */
  void componentByComponent(long conflicts, Stop stop) {
    among(
        scope.believable(),
        (instance, goal) -> goal.within(conflicts).inGroups(instance.components()),
        stop);
  }

  /**
   * One part of the atoms at a time. The first atom that the solver gives in on can commit it to a
   * hard proof, and another part may have an easy one.
   */
  void amongEachFocus(long conflicts, Stop stop) {
    for (BitSet part : standing.isOpen() ? scope.foci() : List.<BitSet>of()) {
      among(part, (instance, goal) -> goal.within(conflicts), stop);
    }
  }

  private void among(BitSet part, BiFunction<Instance, Goal, Goal> manner, Stop stop) {
    if (!standing.isOpen()) {
      return;
    }
    Instance instance = scope.instance(part);
    Goal goal = Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, instance.gapAtoms(), 1);
    Instance.Attempt attempt = instance.attempt(manner.apply(instance, goal), stop);
    if (attempt.found().isPresent() || (attempt.refuted() && part.equals(scope.believable()))) {
      standing.settle(attempt.found());
    } else if (attempt.refuted()) {
      standing.proveIncoherent();
    }
  }
}
