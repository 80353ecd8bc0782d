package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Shape;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** Blind: a step where the next or the last was meant, or one that does not wrap around. */
final class WrongStep implements Mistake {
  private static final Shape SUCCESSOR = Shape.of("Var+1");

  @Override
  public void look(Site site) {
    List<Sorts.Use> uses = Sorts.usesIn(site.rule);
    for (Sorts.Use use : uses) {
      Token step = use.token();

      if (use.stepped()
          && site.terms.stream().anyMatch(term -> term.is(step.text()) && site.startsAtOne(term))
          && RuleParts.plainHead(site.rule)
              .filter(head -> !PredicateGraph.readBy(site.rule).contains(RuleParts.predicate(head)))
              .isPresent()) {
        wrapAround(step.text(), site);
      }
      if (step.kind() == Token.Kind.VARIABLE
          && !(use.derived() && RuleParts.isChoice(site.rule))
          && site.program.counters.contains(use.position())
          && uses.stream().noneMatch(other -> other.stepped() && other.token().is(step.text()))) {
        site.replace(
            site.rule.head().isEmpty() ? Sign.RARE : Sign.COMMON,
            step,
            step.text() + (use.derived() ? "+1" : "-1"));
      }
    }
  }

  private static void wrapAround(String place, Site site) {
    List<String> places = List.copyOf(site.reach.of(site.rule, place));
    String last = places.get(places.size() - 1);
    List<Splice> splices =
        SUCCESSOR.among(site.terms).stream()
            .filter(next -> next.get("Var").is(place))
            .map(next -> Splice.of(next.term(), place + "\\" + last + "+1"))
            .toList();
    if (!splices.isEmpty()) {
      site.propose(
          Sign.COMMON,
          place + "+1 does not lead from " + last + " back to 1, as it would in a circle",
          splices);
    }
  }
}
