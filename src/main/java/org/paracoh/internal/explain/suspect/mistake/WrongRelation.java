package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Bound;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Relation;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** Another relation: "at most" for an exact total, the opposite in a constraint, or else any. */
final class WrongRelation implements Mistake {
  static final String FORBIDS = "a constraint states what must not hold, so this forbids ";

  @Override
  public void look(Site site) {
    for (Comparison each : site.comparisons) {
      boolean inHead = site.rule.head().contains(each.literal());
      Optional<Comparison> total = each.about(side -> isTotal(side, site));
      total.ifPresent(sum -> exactTotal(sum, inHead || !site.isConstraint(), site));
      if (inHead && site.rule.head().size() == 1) {
        invertedHead(each, site);
      }
      Comparison read = total.orElse(each);
      invertedTest(each.literal(), read.relation(), read::relating, total.isPresent(), site);
      boolean counted =
          site.isConstraint()
              && RuleParts.aggregates(site.rule).values().stream()
                  .anyMatch(
                      braces ->
                          braces.function().isEmpty()
                              && braces.core().tokens().contains(each.sign()));
      any(each.sign(), other -> true, !counted, site);
    }
    RuleParts.aggregates(site.rule)
        .forEach((literal, aggregate) -> bounds(literal, aggregate, site));
  }

  private static void bounds(Literal literal, Aggregate aggregate, Site site) {
    List<Bound> bounds = Bound.of(aggregate);
    if (bounds.size() == 1) {
      invertedTest(literal, bounds.get(0).relation(), bounds.get(0)::relating, true, site);
    }
    for (Bound bound : bounds.stream().filter(each -> each.sign().isPresent()).toList()) {
      Token sign = bound.sign().orElseThrow();
      if (bound.relation() == Relation.UNEQUAL) {
        any(sign, Relation.EQUAL::equals, false, site);
      } else if (!site.rule.head().contains(literal)) {
        any(sign, other -> true, true, site);
      } else if (bound.relation() != Relation.EQUAL) {
        // Nobody means "any number but this" as the bound of a choice.
        any(sign, other -> other != Relation.UNEQUAL, true, site);
      }
    }
  }

  private static void exactTotal(Comparison total, boolean demanded, Site site) {
    if (demanded ? total.isEquation() : total.isInequality()) {
      site.propose(
          Sign.LIKELY,
          "this asks for an exact total; \"at most\" may be meant",
          total.relating(demanded ? Relation.AT_MOST : Relation.ABOVE));
    }
  }

  /** "At most" is how a limit is stated, and the other relations are how it is enforced. */
  private static void invertedTest(
      Literal test, Relation own, Function<Relation, Splice> edit, boolean total, Site site) {
    List<Literal> tests = site.tests();
    if (test.nots() == 0 && !tests.isEmpty() && tests.get(tests.size() - 1).equals(test)) {
      site.propose(
          !total || own == Relation.AT_LEAST
              ? Sign.COMMON
              : own == Relation.AT_MOST ? Sign.LIKELY : Sign.RARE,
          FORBIDS + test.core().text(),
          edit.apply(own.opposite()));
    }
  }

  /** A comparison of the same argument of two atoms, which a head demands and does not forbid. */
  private static void invertedHead(Comparison head, Site site) {
    List<Sorts.Use> uses = Sorts.usesIn(site.rule);
    long places =
        uses.stream()
            .filter(use -> head.literal().core().contains(use.token().text()))
            .map(Sorts.Use::position)
            .distinct()
            .count();
    boolean twins =
        places == 1
            && head.isOfVariables()
            && uses.stream().allMatch(use -> use.token().kind() == Token.Kind.VARIABLE)
            && site.rule.body().stream().filter(Literal::isAtom).count() == 2;
    boolean apart = site.comparisons.size() > 1;
    site.propose(
        twins && (apart ? head.isEquation() : head.isInequality()) ? Sign.PLAIN : Sign.COMMON,
        "a head states what must hold, so this demands " + head.literal().core().text(),
        head.relating(head.relation().opposite()));
  }

  private static void any(Token sign, Predicate<Relation> allowed, boolean slips, Site site) {
    Relation own = Relation.of(sign.text());
    for (Relation other : Relation.values()) {
      boolean near =
          own.isOrder()
              ? other == own.mirrored() || other == own.opposite().mirrored()
              : other == own.opposite() || (own == Relation.UNEQUAL && other == Relation.BELOW);
      if (other != own && allowed.test(other)) {
        site.replace(near && slips ? Sign.COMMON : Sign.RARE, sign, other.toString());
      }
    }
  }

  /**
   * Whether it is a variable that an aggregate sets, here or in the rule for an atom that is read.
   */
  private static boolean isTotal(Node term, Site site) {
    return term.isVariable()
        && (assigns(site.rule, term.span())
            || RuleParts.read(site.rule).stream()
                .filter(atom -> !site.isData(atom) && !atom.terms().isEmpty())
                .filter(atom -> atom.terms().get(atom.terms().size() - 1).is(term.name()))
                .flatMap(
                    atom -> site.program.definitions.rulesFor(RuleParts.predicate(atom)).stream())
                .anyMatch(
                    rule ->
                        RuleParts.plainHead(rule).isPresent() && assigns(rule, rule.headSpan())));
  }

  private static boolean assigns(SourceRule rule, Span terms) {
    return RuleParts.aggregates(rule).values().stream()
        .flatMap(each -> Bound.of(each, Relation.EQUAL).stream())
        .anyMatch(bound -> terms.variables().contains(bound.term().name()));
  }
}
