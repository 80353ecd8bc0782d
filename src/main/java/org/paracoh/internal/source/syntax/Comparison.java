package org.paracoh.internal.source.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A literal that relates two terms, read from one of them: "subject relation object". */
public record Comparison(
    Literal literal, Node subject, Relation relation, Node object, Token sign) {
  /** As it is written. Empty for an atom, an aggregate or a chain of comparisons. */
  public static Optional<Comparison> of(Literal literal) {
    List<Span> sides = literal.core().split(Literal.RELATIONS);
    if (literal.aggregate() != null || sides.size() != 2 || sides.contains(Span.EMPTY)) {
      return Optional.empty();
    }
    Token sign = literal.core().get(sides.get(0).size());
    return Optional.of(
        new Comparison(
            literal, Node.of(sides.get(0)), Relation.of(sign.text()), Node.of(sides.get(1)), sign));
  }

  private Comparison mirrored() {
    return new Comparison(literal, object, relation.mirrored(), subject, sign);
  }

  /** Read from the first side that passes the test. */
  public Optional<Comparison> about(Predicate<Node> test) {
    return Stream.of(this, mirrored()).filter(each -> test.test(each.subject)).findFirst();
  }

  /** The edit that puts another relation between the subject and the object. */
  public Splice relating(Relation other) {
    return Splice.of(sign, "" + (subject.span().start() < sign.start() ? other : other.mirrored()));
  }

  public List<Node> sides() {
    return List.of(subject, object);
  }

  public boolean isEquation() {
    return relation == Relation.EQUAL;
  }

  public boolean isInequality() {
    return relation == Relation.UNEQUAL;
  }

  /** Whether it compares two variables, and nothing is computed. */
  public boolean isOfVariables() {
    return subject.isVariable() && object.isVariable() && !subject.is(object.name());
  }

  /** The same for both readings. */
  String key() {
    Comparison read = subject.key().compareTo(object.key()) <= 0 ? this : mirrored();
    return read.subject.key() + read.relation + read.object.key();
  }
}
