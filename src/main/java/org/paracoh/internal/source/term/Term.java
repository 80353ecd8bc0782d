package org.paracoh.internal.source.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A term of the source. It has several values through a pool or an interval, and none if undefined.
 */
public sealed interface Term {
  /** More values than this come from an interval that no tracing should walk through. */
  int MOST_VALUES = 2_000_000;

  /** A ground term. */
  record Value(Symbol symbol) implements Term {}

  /** A named variable. */
  record Variable(String name) implements Term {}

  /** The anonymous variable. */
  record Wildcard() implements Term {}

  /** A function, an atom or a tuple. */
  record Compound(String name, List<Term> parts) implements Term {}

  /** Arithmetic on one or two parts, or the interval "..". */
  record Operation(String operator, List<Term> parts) implements Term {}

  /** Alternatives. */
  record Pool(List<Term> parts) implements Term {}

  default List<Term> parts() {
    return List.of();
  }

  /** Whether each variable has a value, and none is anonymous. */
  default boolean isBound(Bindings bindings) {
    if (this instanceof Variable variable) {
      return bindings.get(variable.name()) != null;
    }
    for (Term part : parts()) {
      if (!part.isBound(bindings)) {
        return false;
      }
    }
    return !(this instanceof Wildcard);
  }

  /** Only for a term that is bound. */
  default List<Symbol> values(Bindings bindings) {
    if (this instanceof Value value) {
      return List.of(value.symbol());
    }
    if (this instanceof Variable || this instanceof Wildcard) {
      Symbol symbol = this instanceof Variable variable ? bindings.get(variable.name()) : null;
      if (symbol == null) {
        throw new Unevaluable();
      }
      return List.of(symbol);
    }
    List<List<Symbol>> options = new ArrayList<>(parts().size());
    parts().forEach(part -> options.add(part.values(bindings)));
    List<Symbol> values = new ArrayList<>(1);
    for (List<Symbol> chosen : this instanceof Pool ? options : product(options)) {
      if (this instanceof Compound compound) {
        values.add(Symbol.of(compound.name(), chosen));
      } else {
        values.addAll(
            this instanceof Operation operation
                ? Arithmetic.apply(operation.operator(), chosen)
                : chosen);
      }
    }
    return values;
  }

  /** The same term as alternatives that hold no pool. */
  default List<Term> unpooled() {
    List<List<Term>> options = parts().stream().map(Term::unpooled).toList();
    List<Term> terms = new ArrayList<>();
    for (List<Term> chosen : this instanceof Pool ? options : product(options)) {
      if (this instanceof Compound compound) {
        terms.add(new Compound(compound.name(), chosen));
      } else if (this instanceof Operation operation) {
        terms.add(new Operation(operation.operator(), chosen));
      } else {
        terms.addAll(this instanceof Pool ? chosen : List.of(this));
      }
    }
    return terms;
  }

  default void collectVariables(Set<String> names) {
    if (this instanceof Variable variable) {
      names.add(variable.name());
    }
    parts().forEach(part -> part.collectVariables(names));
  }

  private static <T> List<List<T>> product(List<List<T>> options) {
    long size = 1;
    for (List<T> option : options) {
      size *= option.size();
      if (size > MOST_VALUES) {
        throw new Unevaluable();
      }
    }
    List<List<T>> all = new ArrayList<>((int) size);
    for (int number = 0; number < size; number++) {
      List<T> chosen = new ArrayList<>(options.size());
      int stride = (int) size;
      for (List<T> option : options) {
        stride /= option.size();
        chosen.add(option.get(number / stride % option.size()));
      }
      all.add(chosen);
    }
    return all;
  }
}
