package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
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
        RuleParts.comparisons(site.rule).stream()
            .filter(each -> each.literal().whole().end() <= (head.isEmpty() ? 0 : head.end()))
            .toList();
    if (!site.isConstraint()
        || tests.isEmpty()
        || !tests.stream().allMatch(Comparison::isEquation)
        || head.has(head.size() - 1, "0")) {
      return;
    }
    List<Token> inBodyOnce = Sorts.loners(site.rule.bodySpan());
    for (Literal atom : site.rule.body()) {
      List<Span> arguments =
          atom.isPositiveAtom() && !site.isData(atom) ? RuleParts.arguments(atom) : List.of();
      if (arguments.stream().noneMatch(each -> head.contains(each.text()))
          || !arguments.stream()
              .allMatch(each -> each.has(0, "_") || inBodyOnce.contains(each.get(0)))) {
        continue;
      }
      String reason =
          "this must hold for every "
              + atom.core().text()
              + "; a condition that picks one may be missing";
      site.propose(Sign.LIKELY, reason);
      for (int at = 0; at < arguments.size(); at++) {
        Span free = arguments.get(at);
        site.reach.at(RuleParts.predicate(atom), at).stream()
            .filter(unused -> !head.contains(free.text()))
            .limit(MOST_VALUES)
            .forEach(value -> site.propose(Sign.LIKELY, reason, Splice.of(free, value)));
      }
    }
  }
}
