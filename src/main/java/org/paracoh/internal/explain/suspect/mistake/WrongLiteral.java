package org.paracoh.internal.explain.suspect.mistake;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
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
import org.paracoh.internal.source.syntax.Splice;

/**
 * Blind: a literal negated, renamed, dropped or borrowed from another rule; or a statement deleted.
 */
final class WrongLiteral implements Mistake {
  private static final int MOST_BORROWED = 12;

  @Override
  public void look(Site site) {
    List<Literal> derived = RuleParts.derived(site.rule);
    for (List<Literal> list : RuleParts.conjunctions(site.rule)) {
      for (Literal literal : list.stream().filter(each -> !derived.contains(each)).toList()) {
        negate(literal, site);
        site.program.defined.stream()
            .filter(
                other ->
                    literal.isAtom()
                        && other.arity() == RuleParts.arguments(literal).size()
                        && !site.mentions(other.name()))
            .limit(MOST_BORROWED)
            .forEach(
                other ->
                    site.replace(
                        Sign.REMOTE, literal.core().get(literal.nameIndex()), other.name()));
        if (list.size() > 1) {
          site.propose(
              Sign.REMOTE,
              "'" + literal.whole().text() + "' may not belong here",
              Splice.dropping(site.rule, list, literal));
        }
      }
      borrow(list, site);
    }
    site.propose(
        site.isConstraint() || (site.rule.isFact() && !site.mentions(";") && !site.mentions(".."))
            ? Sign.RARE
            : Sign.REMOTE,
        site.rule.isFact()
            ? "this fact may not be true"
            : site.isConstraint()
                ? "this constraint may ask too much"
                : "this rule may be wrong as a whole",
        Splice.of(site.rule.statement(), ""));
  }

  private static void negate(Literal literal, Site site) {
    String core = "'" + literal.core().text() + "'";
    Aggregate aggregate = literal.aggregate();
    if (literal.nots() > 0) {
      site.propose(
          Comparison.of(literal).isPresent() ? Sign.LIKELY : Sign.COMMON,
          "the 'not' before " + core + " may be one too many",
          Splice.negating(literal));
    } else if (literal.isAtom() || aggregate != null) {
      Sign grade = gradeAsDemand(literal, site);
      site.propose(
          grade,
          grade == Sign.RARE
              ? "a 'not' may be missing before " + core
              : WrongRelation.FORBIDS + literal.core().text(),
          Splice.negating(literal));
    }
  }

  /** How much the last test of a constraint reads like what must hold. */
  private static Sign gradeAsDemand(Literal literal, Site site) {
    List<Literal> tests = site.tests();
    Aggregate aggregate = literal.aggregate();
    if (tests.isEmpty() || !tests.get(tests.size() - 1).equals(literal)) {
      return Sign.RARE;
    } else if (aggregate != null) {
      List<Relation> bounds = Bound.of(aggregate).stream().map(Bound::relation).sorted().toList();
      return bounds.equals(List.of(Relation.EQUAL))
              || bounds.equals(List.of(Relation.AT_MOST, Relation.AT_LEAST))
          ? Sign.LIKELY
          : Sign.RARE;
    }
    // A domain that the atom's own values make needless was written to make a "not" safe.
    boolean guarded =
        site.rule.body().size() > 1
            && !site.isData(literal)
            && literal.terms().stream().allMatch(Node::isVariable);
    return tests.size() > 1 ? Sign.RARE : guarded ? Sign.LIKELY : Sign.COMMON;
  }

  /** A literal that one rule lacks often stands in another, or is derived and never read. */
  private static void borrow(List<Literal> list, Site site) {
    Set<String> known = site.rule.globalVariables();
    list.stream()
        .filter(Literal::isSimple)
        .forEach(literal -> known.addAll(literal.core().variables()));
    boolean ignoresChoices =
        !RuleParts.isChoice(site.rule)
            && list.equals(site.rule.body())
            && list.stream().allMatch(each -> each.isAtom() ? site.isData(each) : each.isSimple());
    List<String> own = RuleParts.literals(site.rule).stream().map(Literal::coreKey).toList();
    site.program.rules.stream()
        .flatMap(rule -> RuleParts.literals(rule).stream())
        .filter(
            each ->
                each.isSimple()
                    && (each.isAtom() || !each.core().variables().isEmpty())
                    && known.containsAll(each.core().variables())
                    && !own.contains(each.coreKey()))
        .sorted(
            Comparator.comparing(
                each -> isUnread(each, site) ? Integer.MIN_VALUE : -each.core().variables().size()))
        .limit(MOST_BORROWED)
        .forEach(
            each -> {
              for (String literal :
                  isUnread(each, site)
                      ? List.of("not " + each.core().text(), each.core().text())
                      : List.of(each.whole().text())) {
                site.propose(
                    grade(each, ignoresChoices, site),
                    (isUnread(each, site)
                            ? "nothing reads " + RuleParts.predicate(each) + "; "
                            : "")
                        + "a condition such as '"
                        + literal
                        + "' may be missing",
                    Splice.adding(site.rule, list, literal));
              }
            });
  }

  private static Sign grade(Literal borrowed, boolean ignoresChoices, Site site) {
    if (isUnread(borrowed, site)) {
      // A helper that is neither read nor shown was written for some condition.
      boolean helper =
          !site.program.shown.isEmpty()
              && !site.isData(borrowed)
              && !RuleParts.isChoice(site.rule)
              && site.program.defined.containsAll(site.program.read);
      return helper || (ignoresChoices && site.isConstraint()) ? Sign.LIKELY : Sign.COMMON;
    }
    return ignoresChoices
            && borrowed.isPositiveAtom()
            && !site.isData(borrowed)
            && !borrowed.core().variables().isEmpty()
        ? Sign.COMMON
        : Sign.REMOTE;
  }

  private static boolean isUnread(Literal literal, Site site) {
    return literal.isAtom() && !site.program.read.contains(RuleParts.predicate(literal));
  }
}
