package org.paracoh.internal.source.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;

/** Symbols in which {@link Symbol#ANY} stands for any term, at any depth. */
public final class Patterns {
  private Patterns() {}

  public static boolean isOpen(Symbol symbol) {
    for (Symbol argument : symbol.arguments()) {
      if (isOpen(argument)) {
        return true;
      }
    }
    return symbol.equals(Symbol.ANY);
  }

  /** Whether all that fits the second fits the first. */
  public static boolean covers(Symbol pattern, Symbol other) {
    if (pattern.arguments().isEmpty()) {
      return pattern.equals(Symbol.ANY) || pattern.equals(other);
    }
    boolean fits = pattern.signature().equals(other.signature());
    for (int i = 0; fits && i < pattern.arguments().size(); i++) {
      fits = covers(pattern.arguments().get(i), other.arguments().get(i));
    }
    return fits;
  }

  /** A pattern that covers two atoms of one predicate. */
  public static Symbol common(Symbol one, Symbol other) {
    List<Symbol> arguments = new ArrayList<>(one.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).equals(other.arguments().get(i))) {
        arguments.set(i, Symbol.ANY);
      }
    }
    return Symbol.of(one.name(), arguments);
  }

  /** The first value of a term, as far as the bindings say. Empty if it is undefined. */
  public static Optional<Symbol> sketch(Term term, Bindings bindings) {
    if (term.isBound(bindings)) {
      List<Symbol> values = term.values(bindings);
      return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }
    if (!(term instanceof Term.Compound compound)) {
      return Optional.of(Symbol.ANY);
    }
    List<Symbol> arguments = new ArrayList<>();
    compound.parts().forEach(part -> sketch(part, bindings).ifPresent(arguments::add));
    return arguments.size() < compound.parts().size()
        ? Optional.empty()
        : Optional.of(Symbol.of(compound.name(), arguments));
  }
}
