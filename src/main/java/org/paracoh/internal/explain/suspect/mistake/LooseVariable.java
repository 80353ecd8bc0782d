package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** An argument that matches anything, where it was meant to be tied to another. */
final class LooseVariable implements Mistake {
  @Override
  public void look(Site site) {
    Predicate<Node> loose = term -> term.is("_") || site.isLoner(term);
    List<Literal> atoms =
        site.rule.body().stream().filter(each -> each.isAtom() && !site.isData(each)).toList();
    RuleParts.forEachTwins(atoms, (atom, twin) -> join(atom, twin, loose, site));
    RuleParts.aggregates(site.rule).values().forEach(aggregate -> bind(aggregate, loose, site));
  }

  private static void join(Literal atom, Literal twin, Predicate<Node> loose, Site site) {
    List<Node> own = atom.terms();
    List<Node> others = twin.terms();
    for (int at = 0; at < own.size(); at++) {
      if (loose.test(own.get(at)) && loose.test(others.get(at))) {
        String name = own.get(at).is("_") ? "Same" : own.get(at).text();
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
  private static void bind(Aggregate aggregate, Predicate<Node> loose, Site site) {
    Set<String> outer = site.rule.globalVariables();
    outer.removeAll(aggregate.core().variables());
    for (Literal atom : RuleParts.read(site.rule)) {
      List<Node> arguments = atom.terms();
      for (int at = 0; at < arguments.size(); at++) {
        Node term = arguments.get(at);
        if (!loose.test(term) || !aggregate.core().tokens().contains(term.token())) {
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
