package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** An argument that matches anything, where it was meant to be tied to another. */
final class LooseVariable implements Mistake {
  @Override
  public void look(Site site) {
    List<Token> loners = Sorts.loners(site.tokens);
    Predicate<Span> loose =
        term -> term.size() == 1 && (term.has(0, "_") || loners.contains(term.get(0)));
    List<Literal> atoms =
        site.rule.body().stream().filter(each -> each.isAtom() && !site.isData(each)).toList();
    RuleParts.forEachTwins(atoms, (atom, twin) -> join(atom, twin, loose, site));
    RuleParts.aggregates(site.rule).values().forEach(aggregate -> bind(aggregate, loose, site));
  }

  private static void join(Literal atom, Literal twin, Predicate<Span> loose, Site site) {
    List<Span> own = RuleParts.arguments(atom);
    List<Span> others = RuleParts.arguments(twin);
    for (int at = 0; at < own.size(); at++) {
      if (loose.test(own.get(at)) && loose.test(others.get(at))) {
        String name = own.get(at).has(0, "_") ? "Same" : own.get(at).text();
        site.propose(
            own.size() == 2 ? Sign.LIKELY : Sign.COMMON,
            own.get(at).text()
                + " in "
                + atom.core().text()
                + " and "
                + others.get(at).text()
                + " in "
                + twin.core().text()
                + " may be any two values; the same one may be meant",
            Splice.of(own.get(at), name),
            Splice.of(others.get(at), name));
      }
    }
  }

  /** An aggregate that is the same for each value of a variable around it. */
  private static void bind(Aggregate aggregate, Predicate<Span> loose, Site site) {
    Set<String> outer = site.rule.globalVariables();
    outer.removeAll(aggregate.core().variables());
    for (Literal atom : RuleParts.read(site.rule)) {
      List<Span> arguments = RuleParts.arguments(atom);
      for (int at = 0; at < arguments.size(); at++) {
        Span term = arguments.get(at);
        if (!loose.test(term) || !aggregate.core().tokens().contains(term.get(0))) {
          continue;
        }
        Set<String> values = site.reach.at(RuleParts.predicate(atom), at);
        outer.stream()
            .filter(
                variable ->
                    !values.isEmpty() && site.reach.of(site.rule, variable).containsAll(values))
            .forEach(
                variable ->
                    site.propose(
                        Sign.LIKELY,
                        "the braces do not depend on "
                            + variable
                            + "; it may be meant for "
                            + term.text()
                            + " in "
                            + atom.core().text(),
                        Splice.of(term, variable)));
      }
    }
  }
}
