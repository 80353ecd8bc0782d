package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Objects;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Bound;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** An equation in a head, with nothing in the body to pick the atom that it speaks of. */
final class EquationForAll implements Mistake {
  private static final int MOST_VALUES = 6;

  @Override
  public void look(Site site) {
    Span head = site.rule.headSpan();
    List<Comparison> tests =
        site.comparisons.stream()
            .filter(each -> each.literal().whole().end() <= (head.isEmpty() ? 0 : head.end()))
            .toList();
    if (!site.isConstraint()
        || tests.isEmpty()
        || !tests.stream().allMatch(Comparison::isEquation)
        || site.rule.head().stream()
            .map(Literal::aggregate)
            .filter(Objects::nonNull)
            .flatMap(each -> Bound.of(each).stream())
            .anyMatch(bound -> bound.term().is("0"))) {
      return;
    }
    List<Token> inBodyOnce = Sorts.loners(site.rule.bodySpan());
    for (Literal atom : site.rule.body()) {
      List<Node> arguments = atom.isPositiveAtom() && !site.isData(atom) ? atom.terms() : List.of();
      if (arguments.stream().noneMatch(each -> head.contains(each.text()))
          || !arguments.stream()
              .allMatch(
                  each ->
                      each.is("_") || (each.isVariable() && inBodyOnce.contains(each.token())))) {
        continue;
      }
      String reason =
          "this must hold for every "
              + atom.core().text()
              + "; a condition that picks one may be missing";
      site.propose(Sign.LIKELY, reason);
      for (int at = 0; at < arguments.size(); at++) {
        Node free = arguments.get(at);
        site.reach.at(RuleParts.predicate(atom), at).stream()
            .filter(unused -> !head.contains(free.text()))
            .limit(MOST_VALUES)
            .forEach(value -> site.propose(Sign.LIKELY, reason, Splice.of(free, value)));
      }
    }
  }
}
