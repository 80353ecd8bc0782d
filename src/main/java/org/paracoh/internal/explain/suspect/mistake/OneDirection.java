package org.paracoh.internal.explain.suspect.mistake;

import java.util.Collections;
import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;

/** A relation that is given in one direction, and read as if it held in both. */
final class OneDirection implements Mistake {
  @Override
  public void look(Site site) {
    for (Literal atom : RuleParts.read(site.rule)) {
      Signature own = RuleParts.predicate(atom);
      if (!site.reach.isOneWay(own)
          || Collections.disjoint(site.reach.at(own, 0), site.reach.at(own, 1))) {
        continue;
      }
      List<Span> ends = RuleParts.arguments(atom);
      String mirrored = RuleParts.atom(own.name(), List.of(ends.get(1).text(), ends.get(0).text()));
      String reason =
          own
              + " is given in one direction only, and "
              + mirrored
              + " does not follow from "
              + atom.core().text();
      if (atom.nots() == 1) {
        boolean anyPair =
            RuleParts.comparisons(site.rule).stream()
                .anyMatch(
                    each ->
                        each.isInequality()
                            && each.literal().core().variables().equals(atom.core().variables()));
        site.propose(
            anyPair && site.program.definitions.rulesFor(own).stream().allMatch(SourceRule::isFact)
                ? Sign.PLAIN
                : Sign.COMMON,
            reason,
            Splice.after(atom.whole(), ", not " + mirrored));
      } else if (RuleParts.plainHead(site.rule).isPresent() && site.rule.body().contains(atom)) {
        site.propose(
            PredicateGraph.readBy(site.rule).contains(RuleParts.predicate(site.rule.head().get(0)))
                ? Sign.COMMON
                : Sign.LIKELY,
            reason,
            Splice.after(
                site.rule.statement(),
                Splice.apply(site.rule.statement(), List.of(Splice.of(atom.core(), mirrored)))));
      } else {
        site.propose(
            Sign.COMMON,
            reason,
            Splice.after(site.rule.statement(), own.name() + "(Y,X) :- " + own.name() + "(X,Y)."));
      }
    }
  }
}
