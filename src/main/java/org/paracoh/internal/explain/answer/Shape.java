package org.paracoh.internal.explain.answer;

import java.util.List;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.term.Symbol;

/**
 * The terms that one listed term pins: those of its predicate, the tuples of its length, all
 * numbers or all strings.
 *
 * @param predicate its name is empty for a tuple, and all of it is for what is no function
 */
record Shape(Symbol.Kind kind, Signature predicate) {
  static Shape of(Symbol term) {
    return term.isFunction()
        ? new Shape(Symbol.Kind.FUNCTION, term.signature())
        : new Shape(term.kind(), new Signature("", 1));
  }

  /** Whether an atom can have it. */
  boolean isNamed() {
    return !predicate.name().replace("-", "").isEmpty();
  }

  /** What tells a term from the others of this shape. */
  List<Symbol> parts(Symbol term) {
    return kind == Symbol.Kind.FUNCTION ? term.arguments() : List.of(term);
  }

  /** The text of the term that has these parts. */
  String term(List<String> parts) {
    return kind == Symbol.Kind.FUNCTION
        ? Symbol.of(
                predicate.name(), parts.stream().map(part -> Symbol.of(part, List.of())).toList())
            .toString()
        : parts.get(0);
  }

  /** Body literals that bind the variables to the parts of a term, if that has this shape. */
  String match(List<String> variables, String term) {
    String first = term(variables);
    // Numbers sort below the empty tuple, and strings below the least tuple of one.
    return first
        + " = "
        + term
        + switch (kind) {
          case NUMBER -> ", #inf < " + first + ", " + first + " < ()";
          case STRING -> ", \"\" <= " + first + ", " + first + " < (#inf,)";
          case INFIMUM -> ", " + first + " <= #inf";
          case SUPREMUM -> ", " + first + " >= #sup";
          case CONSTANT, FUNCTION -> "";
        };
  }

  List<String> variables(String prefix) {
    return IntStream.rangeClosed(1, predicate.arity()).mapToObj(index -> prefix + index).toList();
  }

  static String atom(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(",", arguments) + ")";
  }
}
