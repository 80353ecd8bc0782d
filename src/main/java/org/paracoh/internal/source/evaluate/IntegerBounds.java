package org.paracoh.internal.source.evaluate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;
import org.paracoh.internal.source.term.Unevaluable;

/** Finds the range of a variable that only comparisons bind, as in {@code 1 <= X < Y <= 3}. */
final class IntegerBounds {
  private final List<Condition.Comparison> comparisons = new ArrayList<>();
  private final Bindings bindings;

  private IntegerBounds(List<Condition> conditions, Bindings bindings) {
    this.bindings = bindings;
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Comparison each) {
        comparisons.add(each);
        comparisons.add(each.mirrored());
      }
    }
  }

  /** An equation that gives one unbound variable at least all its values. */
  static Condition interval(List<Condition> conditions, Bindings bindings) {
    IntegerBounds bounds = new IntegerBounds(conditions, bindings);
    for (Condition.Comparison comparison : bounds.comparisons) {
      Term variable = comparison.left();
      if (variable instanceof Term.Variable && !variable.isBound(bindings)) {
        Optional<Term> lower = bounds.bound(variable, ">", new HashSet<>());
        Optional<Term> upper = bounds.bound(variable, "<", new HashSet<>());
        if (lower.isPresent() && upper.isPresent()) {
          return Condition.Comparison.of(
              variable, "=", new Term.Operation("..", List.of(lower.get(), upper.get())));
        }
      }
    }
    throw new Unevaluable();
  }

  private Optional<Term> bound(Term term, String direction, Set<Term> seen) {
    if (term.isBound(bindings)) {
      List<Symbol> values = term.values(bindings);
      return values.size() == 1 && values.get(0).isNumber() ? Optional.of(term) : Optional.empty();
    }
    if (!seen.add(term)) {
      return Optional.empty();
    }
    return comparisons.stream()
        .filter(
            each ->
                each.left().equals(term)
                    && Set.of(direction, direction + "=").contains(each.relation()))
        .flatMap(each -> bound(each.right(), direction, seen).stream())
        .findFirst();
  }
}
