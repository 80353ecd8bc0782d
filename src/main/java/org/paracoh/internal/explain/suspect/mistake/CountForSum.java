package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A #count of weights, or a #sum of things that are no weights. */
final class CountForSum implements Mistake {
  @Override
  public void look(Site site) {
    for (Aggregate aggregate : RuleParts.aggregates(site.rule).values()) {
      Span tuple =
          aggregate.elements().isEmpty() ? Span.EMPTY : aggregate.elements().get(0).tuple();
      Set<String> first =
          tuple.isEmpty() ? Set.of() : site.reach.of(site.rule, tuple.get(0).text());
      boolean numbers = first.stream().allMatch(value -> value.matches("-?\\d+"));
      if (aggregate.function().equals("#count") && numbers) {
        boolean weight = tuple.contains(",") && isWeight(tuple.get(0), site);
        site.propose(
            weight ? Sign.LIKELY : Sign.RARE,
            "#count counts the tuples, and #sum adds up their weights",
            Splice.of(aggregate.core().get(0), "#sum"));
      } else if (aggregate.function().equals("#sum")) {
        for (Token later :
            tuple.isEmpty() || isWeight(tuple.get(0), site)
                ? List.<Token>of()
                : tuple.from(1).tokens()) {
          if (tuple.has(1, ",") && isWeight(later, site)) {
            site.propose(
                Sign.PLAIN,
                "#sum adds up the first terms, "
                    + tuple.get(0).text()
                    + "; "
                    + later.text()
                    + " may belong first",
                Splice.of(tuple.get(0), later.text()),
                Splice.of(later, tuple.get(0).text()));
          }
        }
        site.propose(
            numbers ? (tuple.size() == 1 ? Sign.COMMON : Sign.RARE) : Sign.PLAIN,
            "#sum adds up the first terms, and #count counts the tuples",
            Splice.of(aggregate.core().get(0), "#count"));
      }
    }
  }

  /** A weight is a number, and the last argument of the fact that gives it. */
  private static boolean isWeight(Token variable, Site site) {
    return site.reach.of(site.rule, variable.text()).stream()
            .allMatch(value -> value.matches("-?\\d+"))
        && RuleParts.read(site.rule).stream()
            .anyMatch(
                atom ->
                    site.isData(atom)
                        && atom.core().size() > 4
                        && atom.core().has(atom.core().size() - 2, variable.text()));
  }
}
