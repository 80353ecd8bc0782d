package org.paracoh.internal.source.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A literal that relates two terms. */
public record Comparison(Literal literal, Span left, Token relation, Span right) {
  /** Empty for an atom, an aggregate or a chain of comparisons. */
  public static Optional<Comparison> of(Literal literal) {
    Span core = literal.core();
    List<Span> sides = core.split(Literal.RELATIONS);
    return literal.aggregate() != null || sides.size() != 2 || sides.contains(Span.EMPTY)
        ? Optional.empty()
        : Optional.of(
            new Comparison(literal, sides.get(0), core.get(sides.get(0).size()), sides.get(1)));
  }

  public boolean isEquation() {
    return relation.is("=") || relation.is("==");
  }

  public boolean isInequality() {
    return relation.is("!=") || relation.is("<>");
  }

  public boolean isOrder() {
    return !isEquation() && !isInequality();
  }

  /** The variable that is one whole side; empty if neither is one. */
  public Optional<Token> variable() {
    return Stream.of(left, right)
        .filter(RuleParts::isVariable)
        .map(side -> side.get(0))
        .findFirst();
  }
}
