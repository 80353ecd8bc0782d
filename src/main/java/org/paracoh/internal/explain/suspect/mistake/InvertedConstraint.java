package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;
import org.paracoh.internal.source.term.Arithmetic;

/** A constraint that states what must hold, or a head that states what must not. */
final class InvertedConstraint implements Mistake {
  @Override
  public void look(Site site) {
    site.rule.head().stream()
        .filter(head -> site.rule.head().size() == 1)
        .flatMap(head -> Comparison.of(head).stream())
        .forEach(head -> inHead(head, site));
    List<Literal> tests = site.rule.body().stream().filter(each -> !isDomain(each, site)).toList();
    if (!site.rule.head().isEmpty() || tests.isEmpty()) {
      return;
    }
    Literal last = tests.get(tests.size() - 1);
    Aggregate aggregate = last.aggregate();
    String reason = "a constraint states what must not hold, so this forbids " + last.core().text();
    // A domain that the atom's own values make needless was written to make a "not" safe.
    boolean guarded =
        tests.size() == 1
            && site.rule.body().size() > 1
            && last.isAtom()
            && !site.isData(last)
            && RuleParts.arguments(last).stream().allMatch(RuleParts::isVariable);
    boolean pinned =
        aggregate != null
            && (aggregate.leftRelation() + aggregate.rightRelation()).matches("==?|<=<=");
    if (last.nots() == 0 && (guarded || pinned)) {
      site.propose(Sign.LIKELY, reason, Splice.negating(last));
    } else if (last.nots() == 0 && tests.size() == 1 && last.isAtom()) {
      site.propose(Sign.COMMON, reason, Splice.negating(last));
    }
    if (last.nots() == 0) {
      Optional<Token> relation =
          Comparison.of(last)
              .map(Comparison::relation)
              .or(
                  () ->
                      Optional.ofNullable(aggregate)
                          .filter(
                              each ->
                                  each.left().isEmpty()
                                      && each.right().size() > each.rightTerm().size())
                          .map(each -> each.right().get(0)));
      boolean total =
          aggregate != null
              || Comparison.of(last)
                  .filter(each -> ExactTotal.isTotal(each.left(), site))
                  .isPresent();
      // "At most" is how a limit is stated, and the others are how it is enforced.
      relation.ifPresent(
          each ->
              site.propose(
                  !total || each.is(">=") ? Sign.COMMON : each.is("<=") ? Sign.LIKELY : Sign.RARE,
                  reason,
                  Splice.of(each, Arithmetic.opposite(each.text()))));
    }
  }

  /** A comparison of the same argument of two atoms, which a head demands and does not forbid. */
  private static void inHead(Comparison head, Site site) {
    Set<Reach.Position> places =
        Sorts.usesIn(site.rule).stream()
            .filter(use -> head.literal().core().contains(use.token().text()))
            .map(Sorts.Use::position)
            .collect(Collectors.toSet());
    boolean twins =
        places.size() == 1
            && head.literal().core().size() == 3
            && head.literal().core().variables().size() == 2
            && Sorts.usesIn(site.rule).stream()
                .allMatch(use -> use.token().kind() == Token.Kind.VARIABLE);
    boolean apart = site.rule.body().stream().anyMatch(each -> Comparison.of(each).isPresent());
    boolean alone = site.rule.body().stream().filter(Literal::isAtom).count() == 2;
    site.propose(
        twins && alone && !head.isOrder() && head.isEquation() == apart ? Sign.PLAIN : Sign.COMMON,
        "a head states what must hold, so this demands " + head.literal().core().text(),
        Splice.of(head.relation(), Arithmetic.opposite(head.relation().text())));
  }

  private static boolean isDomain(Literal literal, Site site) {
    return literal.isPositiveAtom()
        && site.isData(literal)
        && site.rule.body().stream()
            .filter(
                other ->
                    !other.equals(literal)
                        && other.isAtom()
                        && other.core().variables().containsAll(literal.core().variables()))
            .anyMatch(
                other -> !site.isData(other) && site.reach.implies(site.rule, other, literal));
  }
}
