package org.paracoh.internal.explain.suspect.mistake;

import org.jspecify.annotations.Nullable;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Bound;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Relation;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** A lower bound above the upper one, or above all that the data offers. */
final class BoundOutOfReach implements Mistake {
  @Override
  public void look(Site site) {
    RuleParts.aggregates(site.rule).forEach((literal, aggregate) -> look(literal, aggregate, site));
  }

  private static void look(Literal literal, Aggregate aggregate, Site site) {
    Node lower = number(aggregate, Relation.AT_LEAST);
    Node upper = number(aggregate, Relation.AT_MOST);
    if (lower != null && upper != null && lower.number() > upper.number()) {
      site.propose(
          Sign.PLAIN,
          "no number is at least " + lower.text() + " and at most " + upper.text(),
          upper.is("0") ? Splice.of(upper, lower.text()) : Splice.of(lower, upper.text()));
    }
    int offered = site.reach.shortfall(site.rule, literal, aggregate).orElse(0);
    if (offered > 0) {
      site.propose(
          Sign.COMMON,
          "the data offers only " + offered + " here, which is below the bound",
          Bound.of(aggregate).stream()
              .map(Bound::term)
              .filter(Node::isNumber)
              .map(bound -> Splice.of(bound, "" + offered))
              .toList());
    }
  }

  private static @Nullable Node number(Aggregate aggregate, Relation relation) {
    return Bound.of(aggregate, relation).map(Bound::term).filter(Node::isNumber).orElse(null);
  }
}
