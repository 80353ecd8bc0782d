package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A guard of a choice or an aggregate, on whichever side it is written: "value relation term".
 *
 * @param written the term with its relation, if it has one
 */
public record Bound(Relation relation, Node term, Span written, boolean isLeft) {
  /** The left one first. */
  public static List<Bound> of(Aggregate aggregate) {
    List<Bound> bounds = new ArrayList<>(2);
    if (!aggregate.leftTerm().isEmpty()) {
      Relation relation = Relation.of(aggregate.leftRelation()).mirrored();
      bounds.add(new Bound(relation, Node.of(aggregate.leftTerm()), aggregate.left(), true));
    }
    if (!aggregate.rightTerm().isEmpty()) {
      Relation relation = Relation.of(aggregate.rightRelation());
      bounds.add(new Bound(relation, Node.of(aggregate.rightTerm()), aggregate.right(), false));
    }
    return bounds;
  }

  /** The first that has this relation. */
  public static Optional<Bound> of(Aggregate aggregate, Relation relation) {
    return of(aggregate).stream().filter(bound -> bound.relation == relation).findFirst();
  }

  /** Empty where the relation is left out, as in {@code 1 { a }}. */
  public Optional<Token> sign() {
    return written.size() == term.outer().size()
        ? Optional.empty()
        : Optional.of(written.get(isLeft ? written.size() - 1 : 0));
  }

  /** The edit that puts another relation between the value and the term. */
  public Splice relating(Relation other) {
    String own = "" + (isLeft ? other.mirrored() : other);
    return sign()
        .map(sign -> Splice.of(sign, own))
        .orElse(isLeft ? Splice.after(written, " " + own) : Splice.before(written, own + " "));
  }

  public Splice dropping(Aggregate aggregate) {
    return isLeft
        ? new Splice(written.start(), aggregate.core().start(), "")
        : new Splice(aggregate.core().end(), written.end(), "");
  }
}
