package org.paracoh.internal.explain.story.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.term.Arithmetic;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * An aggregate in one instance.
 *
 * @param tuples when each of its tuples counts
 * @param weights what each then adds, or for #min and #max its first term
 */
public record Tally(
    Condition.Sum source, Bindings bindings, List<Formula> tuples, List<Symbol> weights) {
  private static final int MOST_VALUES = 500;

  /** Whether it is a #count or a #sum. */
  public boolean adds() {
    return !source.function().equals("#min") && !source.function().equals("#max");
  }

  Tally with(Bindings more) {
    return new Tally(source, more, tuples, weights);
  }

  /** The value that a guard compares it with. */
  public Symbol bound(Condition.Guard guard) {
    List<Symbol> bounds = guard.bounds(bindings);
    if (bounds.size() != 1) {
      throw new Unevaluable();
    }
    return bounds.get(0);
  }

  /** When the literal that it stands in is true. */
  Formula formula() {
    List<Formula> guards = new ArrayList<>();
    for (Condition.Guard guard : source.guards()) {
      if (guard.bounds(bindings).isEmpty()) {
        return Formula.FALSE;
      }
      guards.add(compared(guard.relation(), bound(guard)));
    }
    return source.negated() ? Formula.all(guards).negated() : Formula.all(guards);
  }

  /** Whether that literal is true at this value. */
  public boolean holdsAt(long value) {
    Symbol number = Symbol.of((int) value);
    return source.negated()
        != source.guards().stream().allMatch(guard -> guard.admits(number, bound(guard)));
  }

  Formula compared(String relation, Symbol bound) {
    return switch (relation) {
      case ">=", ">" -> above(relation, bound);
      case "<" -> above(">=", bound).negated();
      case "<=" -> above(">", bound).negated();
      case "=", "==" -> Formula.all(List.of(above(">=", bound), above(">", bound).negated()));
      default -> compared("=", bound).negated();
    };
  }

  private Formula above(String relation, Symbol bound) {
    if (adds()) {
      if (!bound.isNumber()) {
        return Arithmetic.compares(Symbol.of(0), relation, bound) ? Formula.TRUE : Formula.FALSE;
      }
      long[] numbers = new long[weights.size()];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = weights.get(i).number();
      }
      return Formula.atLeast(bound.number() + (relation.equals(">") ? 1L : 0L), tuples, numbers);
    }
    boolean max = source.function().equals("#max");
    List<Formula> deciding = new ArrayList<>();
    if (Arithmetic.compares(ofNothing(), relation, bound) == max) {
      deciding.add(Formula.TRUE);
    }
    for (int i = 0; i < tuples.size(); i++) {
      if (Arithmetic.compares(weights.get(i), relation, bound) == max) {
        deciding.add(tuples.get(i));
      }
    }
    return max ? Formula.any(deciding) : Formula.any(deciding).negated();
  }

  private Symbol ofNothing() {
    return adds()
        ? Symbol.of(0)
        : source.function().equals("#max") ? Symbol.INFIMUM : Symbol.SUPREMUM;
  }

  /** The least or the greatest sum that these values of the atoms leave. */
  public long extreme(byte[] atoms, boolean greatest) {
    long sum = 0;
    for (int i = 0; i < tuples.size(); i++) {
      int weight = weights.get(i).number();
      int value = tuples.get(i).value(atoms);
      sum += value > 0 || (value == 0 && (weight > 0) == greatest) ? weight : 0;
    }
    return sum;
  }

  /** Every value that it can have, given these values of the atoms, and perhaps some more. */
  Set<Symbol> values(byte[] atoms) {
    Set<Symbol> values = new TreeSet<>(List.of(ofNothing()));
    for (int i = 0; i < tuples.size(); i++) {
      int counts = tuples.get(i).value(atoms);
      List<Symbol> before = counts < 0 ? List.of() : List.copyOf(values);
      if (counts > 0 && adds()) {
        values.clear();
      }
      for (Symbol value : before) {
        values.add(adds() ? Symbol.of(value.number() + weights.get(i).number()) : weights.get(i));
      }
      if (values.size() > MOST_VALUES) {
        throw new Unevaluable();
      }
    }
    return values;
  }
}
