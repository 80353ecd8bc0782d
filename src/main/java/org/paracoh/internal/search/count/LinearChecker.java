package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntLongHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Derives the inequalities of a {@link Combination} from the rules, and adds them up in whole
 * numbers. It shares no reasoning with the search, and no floating point reaches it.
 *
 * <p>It keeps this true of every answer set: the scaled objective is at least {@code constant} plus
 * the {@code factors} of the true atoms.
 */
final class LinearChecker {
  private static final int MOST_ROUNDINGS = 64;

  private final Inference known;
  private final IntLongHashMap factors = new IntLongHashMap();
  private final List<Premise> linksUsed = new ArrayList<>();
  private long constant;

  private LinearChecker(Inference known, Inequality objective, Combination sum) {
    this.known = known;
    add(objective, sum.scale());
    for (Combination.Use use : sum.uses()) {
      add(use.premise().derive(known), -Math.max(0, use.times()));
    }
    sum.links().forEach(this::cancel);
  }

  /** Whether it is now certain that no answer set fits what is known. */
  static boolean refutes(Inference known, Combination sum) {
    return known.isAbsurd() || least(known, Inequality.TRIVIAL, sum) > 0;
  }

  /**
   * In no answer set does the objective exceed its own bound by less. A sum that overflows proves
   * nothing.
   */
  static long least(Inference known, Inequality objective, Combination sum) {
    try {
      return sum.scale() > 0
          ? new LinearChecker(known, objective, sum).rounded(objective, sum.scale())
          : Long.MIN_VALUE;
    } catch (ArithmeticException overflow) {
      return Long.MIN_VALUE;
    }
  }

  /** The links without which the atoms of a sum would not cancel. */
  static List<Premise> linksUsed(Inference known, Combination sum) {
    return new LinearChecker(known, Inequality.TRIVIAL, sum).linksUsed;
  }

  private void add(Inequality inequality, long times) {
    constant = Math.subtractExact(constant, Math.multiplyExact(times, inequality.boundOnAtoms()));
    for (int i = 0; i < inequality.literals().length; i++) {
      int atom = Math.abs(inequality.literals()[i]);
      factors.put(
          atom, Math.addExact(factors.get(atom), Math.multiplyExact(times, inequality.factor(i))));
    }
  }

  private void cancel(Combination.Link link) {
    Inequality implication =
        factors.get(link.atom()) == 0 ? Inequality.TRIVIAL : link.premise().derive(known);
    for (int i = 0; i < implication.literals().length; i++) {
      long times = factors.get(link.atom()) / implication.factor(i);
      if (Math.abs(implication.literals()[i]) == link.atom() && times > 0) {
        add(implication, -times);
        linksUsed.add(link.premise());
      }
    }
  }

  /** The first whole number that the objective can take at or above the bound. */
  private long rounded(Inequality objective, long scale) {
    long lowest = constant;
    for (int atom : factors.keys().toArray()) {
      long factor = factors.get(atom);
      boolean holds = known.isFalse(-atom) || (factor < 0 && !known.isFalse(atom));
      lowest = Math.addExact(lowest, holds ? factor : 0);
    }
    long value = Math.negateExact(Math.floorDiv(Math.negateExact(lowest), scale));
    for (int i = 0; i < MOST_ROUNDINGS && objective.literals().length > 0; i++) {
      if (mayBe(objective, value, Math.subtractExact(Math.multiplyExact(value, scale), lowest))) {
        break;
      }
      value++;
    }
    return value;
  }

  /**
   * So near the bound, an atom whose factor exceeds the leeway has no choice. The weights of the
   * others must make up the rest.
   */
  private boolean mayBe(Inequality objective, long value, long leeway) {
    long rest = Math.addExact(value, objective.bound());
    long divisor = 0;
    for (int i = 0; i < objective.literals().length; i++) {
      int literal = objective.literals()[i];
      long factor = factors.get(Math.abs(literal));
      if (known.isFalse(literal) || known.isFalse(-literal)) {
        rest -= known.isFalse(-literal) ? objective.weights()[i] : 0;
      } else if (Math.absExact(factor) > leeway) {
        rest -= factor < 0 == literal > 0 ? objective.weights()[i] : 0;
      } else {
        divisor = Inequality.gcd(divisor, objective.weights()[i]);
      }
    }
    return divisor == 0 ? rest == 0 : rest >= 0 && rest % divisor == 0;
  }
}
