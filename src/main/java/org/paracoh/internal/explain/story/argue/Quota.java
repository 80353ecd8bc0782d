package org.paracoh.internal.explain.story.argue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.story.theory.Formula;
import org.paracoh.internal.explain.story.theory.Law;

/**
 * What one law still asks of some open atoms: that so many of them hold, or that so many fail.
 *
 * @param literals all of one sign
 * @param need how many of the literals must hold
 */
record Quota(Law law, int[] literals, int need) {
  boolean isDemand() {
    return literals[0] > 0;
  }

  /** How many of the literals may fail. */
  int spare() {
    return literals.length - need;
  }

  static List<Quota> of(Trail trail) {
    List<Quota> found = new ArrayList<>();
    for (Law law : trail.laws) {
      collect(law, law.formula, trail.values, found);
    }
    return found;
  }

  private static void collect(Law law, Formula formula, byte[] values, List<Quota> found) {
    if (formula.literal != 0 || formula.value(values) != 0) {
      return;
    }
    long spare = formula.spare;
    long missing = formula.bound;
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < formula.parts.length; i++) {
      int value = formula.parts[i].value(values);
      spare -= value < 0 ? formula.weights[i] : 0;
      missing -= value > 0 ? formula.weights[i] : 0;
      if (value == 0) {
        open.add(i);
      }
    }
    open.sort(Comparator.comparingLong(i -> -formula.weights[i]));
    Set<Integer> literals = new LinkedHashSet<>();
    int need = 0;
    for (int i : open) {
      if (formula.weights[i] > spare) {
        collect(law, formula.parts[i], values, found);
      }
      literals.add(needed(formula.parts[i], values));
      need += missing > 0 ? 1 : 0;
      missing -= formula.weights[i];
    }
    int[] distinct = literals.stream().mapToInt(Integer::intValue).toArray();
    int sign = Integer.signum(distinct[0]);
    if (distinct.length == open.size()
        && need < distinct.length
        && sign != 0
        && Arrays.stream(distinct).allMatch(literal -> Integer.signum(literal) == sign)) {
      found.add(new Quota(law, distinct, need));
    }
  }

  /** An open literal without which an open formula fails, or 0. */
  private static int needed(Formula formula, byte[] values) {
    long spare = formula.spare;
    for (int i = 0; i < formula.parts.length; i++) {
      spare -= formula.parts[i].value(values) < 0 ? formula.weights[i] : 0;
    }
    for (int i = 0; i < formula.parts.length; i++) {
      if (formula.weights[i] > spare && formula.parts[i].value(values) == 0) {
        return needed(formula.parts[i], values);
      }
    }
    return formula.literal;
  }
}
