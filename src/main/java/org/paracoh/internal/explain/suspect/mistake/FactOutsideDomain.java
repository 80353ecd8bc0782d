package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.term.Symbol;

/** A fact of a predicate that is chosen, with a value that none of its choices ranges over. */
final class FactOutsideDomain implements Mistake {
  @Override
  public void look(Site site) {
    if (!site.rule.isFact() || !site.isChosen(site.rule.head().get(0))) {
      return;
    }
    List<Symbol> stated = site.program.definitions.stated(site.rule, site.rule.head().get(0));
    for (Symbol fact : stated) {
      List<Optional<String>> objections =
          site.program.definitions.rulesFor(fact.signature()).stream()
              .filter(RuleParts::isChoice)
              .flatMap(
                  choice ->
                      choice.occurrences().stream()
                          .filter(
                              head ->
                                  head.derived()
                                      && RuleParts.predicate(head.atom()).equals(fact.signature()))
                          .map(head -> objection(fact, choice, head, site)))
              .toList();
      if (!objections.isEmpty() && objections.stream().allMatch(Optional::isPresent)) {
        String others =
            stated.stream()
                .filter(each -> !each.equals(fact))
                .map(each -> Text.toBytes(each + "."))
                .collect(Collectors.joining(" "));
        site.propose(
            Sign.PLAIN, objections.get(0).orElseThrow(), Splice.of(site.rule.statement(), others));
        return;
      }
    }
  }

  /** A first state lies outside the steps of its choice on purpose. */
  private static Optional<String> objection(
      Symbol fact, SourceRule choice, Occurrence head, Site site) {
    List<Node> own = head.atom().terms();
    for (Literal domain :
        Stream.concat(head.siblings().stream(), choice.body().stream()).toList()) {
      if (!domain.isSimple() || domain.nots() > 0 || !site.isData(domain)) {
        continue;
      }
      List<String> variables = domain.terms().stream().map(Node::name).toList();
      for (int i = 0; i < own.size(); i++) {
        int at = own.get(i).isVariable() ? variables.indexOf(own.get(i).name()) : -1;
        String value = Text.toBytes(fact.arguments().get(i).toString());
        if (at >= 0
            && !site.program.counters.contains(new Reach.Position(fact.signature(), i))
            && !site.reach.at(RuleParts.predicate(domain), at).contains(value)) {
          return Optional.of(
              "%s is not in %s, as the choice of %s %s requires"
                  .formatted(
                      value,
                      RuleParts.predicate(domain),
                      fact.signature(),
                      Text.toBytes(Site.where(choice.statement(), site.rule.statement()))));
        }
      }
    }
    return Optional.empty();
  }
}
