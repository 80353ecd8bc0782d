package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;

/** Names such as weekdays compared with {@code <}, which orders them by the alphabet. */
final class AlphabeticOrder implements Mistake {
  @Override
  public void look(Site site) {
    // A constraint that names no value compares to break a symmetry, for which any order will do.
    boolean general =
        site.isConstraint()
            && site.terms.stream().noneMatch(term -> site.program.isValue(term.name()));
    for (Comparison each : site.comparisons) {
      Set<String> names = site.values(each.subject());
      if (general
          || !each.relation().isOrder()
          || !each.isOfVariables()
          || names.isEmpty()
          || names.stream().anyMatch(Site::isInteger)) {
        continue;
      }
      site.reach.domainOf(names).ifPresent(domain -> asListed(each, domain, site));
      for (Signature numbering : site.reach.fixed(2)) {
        if (site.reach.at(numbering, 0).equals(names)
            && site.reach.at(numbering, 1).size() == names.size()
            && site.reach.at(numbering, 1).contains("1")) {
          propose(each, numbering, numbering.name(), "", site);
        }
      }
    }
  }

  private static void asListed(Comparison test, Signature domain, Site site) {
    List<String> sorted = List.copyOf(site.reach.at(domain, 0));
    List<String> written =
        site.program.definitions.factsNamed(domain.name()).stream()
            .flatMap(fact -> RuleParts.terms(SourceRule.parse(fact)).stream())
            .filter(Node::isLeaf)
            .map(Node::name)
            .filter(sorted::contains)
            .distinct()
            .toList();
    if (written.size() == sorted.size() && !written.equals(sorted)) {
      String rank = domain.name() + "_rank";
      propose(
          test,
          domain,
          rank,
          written.stream()
              .map(value -> value + "," + (written.indexOf(value) + 1))
              .collect(Collectors.joining("; ", rank + "(", ").")),
          site);
    }
  }

  private static void propose(
      Comparison test, Signature order, String rank, String facts, Site site) {
    List<Splice> splices =
        new ArrayList<>(
            List.of(
                Splice.after(test.subject().span(), "Rank"),
                Splice.after(test.object().span(), "Rank"),
                Splice.adding(
                    site.rule,
                    site.rule.body(),
                    "%1$s(%2$s,%2$sRank), %1$s(%3$s,%3$sRank)"
                        .formatted(rank, test.subject().text(), test.object().text()))));
    if (!facts.isEmpty()) {
      splices.add(Splice.after(site.rule.statement(), facts));
    }
    site.propose(
        Sign.LIKELY,
        "'"
            + test.relation()
            + "' orders names by the alphabet, and not as "
            + order
            + " lists them",
        splices);
  }
}
