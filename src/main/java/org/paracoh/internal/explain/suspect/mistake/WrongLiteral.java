package org.paracoh.internal.explain.suspect.mistake;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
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
        String core = "'" + literal.core().text() + "'";
        if (literal.nots() > 0 || literal.isAtom() || literal.aggregate() != null) {
          site.propose(
              literal.nots() == 0
                  ? Sign.RARE
                  : Comparison.of(literal).isPresent() ? Sign.LIKELY : Sign.COMMON,
              literal.nots() > 0
                  ? "the 'not' before " + core + " may be one too many"
                  : "a 'not' may be missing before " + core,
              Splice.negating(literal));
        }
        site.program.defined.stream()
            .filter(
                other ->
                    literal.isAtom()
                        && other.arity() == RuleParts.arguments(literal).size()
                        && !site.tokens.contains(other.name()))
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
        site.isConstraint()
                || (site.rule.isFact() && !site.tokens.contains(";") && !site.tokens.contains(".."))
            ? Sign.RARE
            : Sign.REMOTE,
        site.rule.isFact()
            ? "this fact may not be true"
            : site.isConstraint()
                ? "this constraint may ask too much"
                : "this rule may be wrong as a whole",
        Splice.of(site.rule.statement(), ""));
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
    String own = site.tokens.text().replace(" ", "");
    site.program.rules.stream()
        .flatMap(rule -> RuleParts.literals(rule).stream())
        .filter(
            each ->
                each.isSimple()
                    && (each.isAtom() || !each.core().variables().isEmpty())
                    && known.containsAll(each.core().variables())
                    && !own.contains(each.core().text().replace(" ", "")))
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
