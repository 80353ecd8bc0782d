package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A #count of weights, or a #sum of things that are no weights. */
final class CountForSum implements Mistake {
  @Override
  public void look(Site site) {
    for (Aggregate aggregate : RuleParts.aggregates(site.rule).values()) {
      aggregate.elements().stream()
          .limit(1)
          .map(Aggregate.Element::terms)
          .filter(tuple -> !tuple.isEmpty())
          .forEach(tuple -> look(aggregate, tuple, site));
    }
  }

  private static void look(Aggregate aggregate, List<Node> tuple, Site site) {
    Node first = tuple.get(0);
    boolean numbers = site.values(first).stream().allMatch(Site::isInteger);
    boolean weighs = isWeight(first, site);
    Token function = aggregate.core().get(0);
    if (function.is("#count") && numbers) {
      site.propose(
          weighs && tuple.size() > 1 ? Sign.LIKELY : Sign.RARE,
          "#count counts the tuples, and #sum adds up their weights",
          Splice.of(function, "#sum"));
    } else if (function.is("#sum")) {
      for (Node later : tuple.subList(1, tuple.size())) {
        if (!weighs && first.isLeaf() && isWeight(later, site)) {
          site.propose(
              Sign.PLAIN,
              "#sum adds up the first terms, %s; %s may belong first"
                  .formatted(first.text(), later.text()),
              Splice.swapping(first, later));
        }
      }
      site.propose(
          !numbers ? Sign.PLAIN : tuple.size() == 1 ? Sign.COMMON : Sign.RARE,
          "#sum adds up the first terms, and #count counts the tuples",
          Splice.of(function, "#count"));
    }
  }

  /** A weight is a number, and the last argument of the fact that gives it. */
  private static boolean isWeight(Node term, Site site) {
    return RuleParts.read(site.rule).stream()
        .filter(site::isData)
        .map(Literal::terms)
        .filter(arguments -> arguments.size() > 1)
        .map(arguments -> arguments.get(arguments.size() - 1))
        .filter(last -> term.variables().contains(last.name()))
        .anyMatch(last -> site.values(last).stream().allMatch(Site::isInteger));
  }
}
