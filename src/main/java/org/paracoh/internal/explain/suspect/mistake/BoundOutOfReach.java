package org.paracoh.internal.explain.suspect.mistake;

import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Numbers;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;

/** A lower bound above the upper one, or above all that the data offers. */
final class BoundOutOfReach implements Mistake {
  @Override
  public void look(Site site) {
    RuleParts.aggregates(site.rule)
        .forEach(
            (literal, aggregate) -> {
              Span lower = aggregate.leftTerm();
              Span upper = aggregate.rightTerm();
              if (RuleParts.isNumber(lower)
                  && RuleParts.isNumber(upper)
                  && (aggregate.leftRelation() + aggregate.rightRelation()).equals("<=<=")
                  && Numbers.parse(lower.text()) > Numbers.parse(upper.text())) {
                site.propose(
                    Sign.PLAIN,
                    "no number is at least " + lower.text() + " and at most " + upper.text(),
                    upper.has(0, "0")
                        ? Splice.of(upper, lower.text())
                        : Splice.of(lower, upper.text()));
              }
              site.reach.shortfall(site.rule, literal, aggregate).stream()
                  .filter(offered -> offered > 0)
                  .forEach(
                      offered ->
                          site.propose(
                              Sign.COMMON,
                              "the data offers only " + offered + " here, which is below the bound",
                              Stream.of(lower, upper)
                                  .filter(RuleParts::isNumber)
                                  .map(bound -> Splice.of(bound, "" + offered))
                                  .toList()));
            });
  }
}
