package org.paracoh.internal.source.evaluate;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;

/** Matches a term with a value, and solves it for a variable where gringo could. */
final class Unifier {
  private Unifier() {}

  /**
   * Null if they cannot be equal. What cannot be solved yet is added to {@code postponed}.
   *
   * @param term one without a pool
   */
  static @Nullable Bindings match(
      Term term, Symbol value, Bindings bindings, List<Condition> postponed) {
    if (term instanceof Term.Wildcard || value.equals(Symbol.ANY)) {
      return bindings;
    }
    if (term instanceof Term.Variable variable) {
      Symbol known = bindings.get(variable.name());
      return known == null
          ? bindings.with(variable.name(), value)
          : known.equals(value) ? bindings : null;
    }
    if (term instanceof Term.Compound compound) {
      Bindings more =
          value.isFunction()
                  && value.name().equals(compound.name())
                  && value.arguments().size() == term.parts().size()
              ? bindings
              : null;
      for (int i = 0; more != null && i < term.parts().size(); i++) {
        more = match(term.parts().get(i), value.arguments().get(i), more, postponed);
      }
      return more;
    }
    if (term.isBound(bindings)) {
      return term.values(bindings).contains(value) ? bindings : null;
    }
    if (isInvertible(term, bindings)) {
      return invert((Term.Operation) term, value, bindings, postponed);
    }
    postponed.add(Condition.Comparison.of(term, "=", new Term.Value(value)));
    return bindings;
  }

  /** Whether matching gets anywhere with a term that is not bound. */
  static boolean canMatch(Term term, Bindings bindings) {
    return !(term instanceof Term.Operation) || isInvertible(term, bindings);
  }

  private static boolean isInvertible(Term term, Bindings bindings) {
    if (!(term instanceof Term.Operation operation)
        || !Set.of("+", "-", "*").contains(operation.operator())) {
      return false;
    }
    List<Term> open = term.parts().stream().filter(part -> !part.isBound(bindings)).toList();
    return open.size() == 1
        && canMatch(open.get(0), bindings)
        && term.parts().stream()
            .filter(part -> part.isBound(bindings))
            .map(part -> part.values(bindings))
            .allMatch(
                values ->
                    values.size() <= 1
                        && !(operation.operator().equals("*") && values.contains(Symbol.of(0))));
  }

  private static @Nullable Bindings invert(
      Term.Operation operation, Symbol value, Bindings bindings, List<Condition> postponed) {
    List<Term> parts = operation.parts();
    if (parts.size() == 1) {
      Symbol negated = value.negated();
      return negated == null ? null : match(parts.get(0), negated, bindings, postponed);
    }
    int open = parts.get(0).isBound(bindings) ? 1 : 0;
    List<Symbol> others = parts.get(1 - open).values(bindings);
    if (others.isEmpty() || !others.get(0).isNumber() || !value.isNumber()) {
      return null;
    }
    int other = others.get(0).number();
    if (operation.operator().equals("*") && value.number() % other != 0) {
      return null;
    }
    int solution =
        switch (operation.operator()) {
          case "+" -> value.number() - other;
          case "-" -> open == 0 ? value.number() + other : other - value.number();
          default -> value.number() / other;
        };
    return match(parts.get(open), Symbol.of(solution), bindings, postponed);
  }
}
