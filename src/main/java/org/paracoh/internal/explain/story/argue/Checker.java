package org.paracoh.internal.explain.story.argue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.program.Bits;

/** Confirms each inference from its own premises alone. It shares no state with the search. */
public final class Checker {
  private final byte[] values;

  private Checker(int atoms) {
    values = new byte[atoms + 1];
  }

  /** Whether it is a contradiction that rests on no supposition. */
  public static boolean accepts(Theory theory, Inference refutation) {
    return isContradiction(refutation)
        && new Checker(theory.atoms()).follow(refutation.steps(), new HashSet<>());
  }

  private static boolean isContradiction(Inference inference) {
    return inference.kind == Inference.Kind.SHORTAGE
        || (inference.kind == Inference.Kind.LAW && inference.literal == 0);
  }

  private boolean follow(List<Inference> steps, Set<Inference> known) {
    for (Inference step : steps) {
      if (!known.contains(step) && !(known.containsAll(step.premises) && holds(step))) {
        return false;
      }
      known.add(step);
    }
    return true;
  }

  private boolean holds(Inference step) {
    return switch (step.kind) {
      case SUPPOSITION -> false;
      case LAW -> breaksLaw(step);
      case CASE -> closes(step);
      case DEMAND, LIMIT -> coversEveryWay(step);
      case SHORTAGE -> isShort(step.premises);
    };
  }

  /** Whether the law fails with the premises, and the opposite of the conclusion. */
  private boolean breaksLaw(Inference step) {
    step.premises.forEach(premise -> set(premise.literal, 1));
    set(step.literal, -1);
    boolean fails = requireNonNull(step.law).formula.value(values) < 0;
    step.premises.forEach(premise -> set(premise.literal, 0));
    set(step.literal, 0);
    return fails;
  }

  private void set(int literal, int value) {
    values[Math.abs(literal)] = (byte) (Integer.signum(literal) * value);
  }

  private boolean closes(Inference step) {
    List<Inference> supposed = suppositions(step);
    Set<Inference> known = new HashSet<>(step.premises);
    known.addAll(supposed);
    return (step.literal == 0 || (supposed.size() == 1 && supposed.get(0).literal == -step.literal))
        && isContradiction(step.inside.get(step.inside.size() - 1))
        && follow(step.inside, known);
  }

  private static List<Inference> suppositions(Inference step) {
    return step.inside.stream().filter(each -> each.kind == Inference.Kind.SUPPOSITION).toList();
  }

  private static boolean coversEveryWay(Inference bound) {
    List<int[]> ways = waysToMiss(bound.kind, bound.atoms, bound.count, Integer.MAX_VALUE);
    boolean covered = ways.size() == bound.premises.size();
    for (int i = 0; covered && i < ways.size(); i++) {
      Inference refuted = bound.premises.get(i);
      covered =
          refuted.kind == Inference.Kind.CASE
              && Arrays.equals(
                  ways.get(i),
                  suppositions(refuted).stream().mapToInt(each -> each.literal).toArray());
    }
    return covered;
  }

  /** The least sets of literals of which one holds whenever a bound is missed; so many at most. */
  static List<int[]> waysToMiss(Inference.Kind kind, int[] atoms, int count, int most) {
    boolean demand = kind == Inference.Kind.DEMAND;
    int[] literals = demand ? Arrays.stream(atoms).map(atom -> -atom).toArray() : atoms;
    List<int[]> ways = new ArrayList<>();
    choose(literals, 0, new int[demand ? atoms.length - count + 1 : count + 1], 0, ways, most);
    return ways;
  }

  private static void choose(
      int[] from, int next, int[] way, int size, List<int[]> ways, int most) {
    if (size == way.length) {
      ways.add(way.clone());
      return;
    }
    for (int i = next; i + way.length - size <= from.length && ways.size() < most; i++) {
      way[size] = from[i];
      choose(from, i + 1, way, size + 1, ways, most);
    }
  }

  /** No atom may serve two demands, and each must lie within a limit. */
  private static boolean isShort(List<Inference> bounds) {
    BitSet demanded = new BitSet();
    BitSet limited = new BitSet();
    long balance = 0;
    for (Inference bound : bounds) {
      BitSet atoms = Bits.of(bound.atoms);
      if (bound.kind == Inference.Kind.LIMIT) {
        limited.or(atoms);
        balance += bound.count;
      } else if (bound.kind == Inference.Kind.DEMAND && !demanded.intersects(atoms)) {
        demanded.or(atoms);
        balance -= bound.count;
      } else {
        return false;
      }
    }
    return balance < 0 && Bits.minus(demanded, limited).isEmpty();
  }
}
