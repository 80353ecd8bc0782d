package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Relation;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/**
 * A demand or a total for every step, which was meant for the last one alone, or for all but that.
 */
final class LastStep implements Mistake {
  @Override
  public void look(Site site) {
    RuleParts.aggregates(site.rule).values().stream()
        .filter(each -> each.function().equals("#sum") || each.function().equals("#count"))
        .flatMap(each -> each.elements().stream())
        .forEach(element -> overAllSteps(element, site));
    List<Literal> body = site.rule.body();
    for (Literal clock : site.isConstraint() ? body : List.<Literal>of()) {
      if (!site.isClock(clock)) {
        continue;
      }
      String step = clock.terms().get(0).name();
      List<String> steps = List.copyOf(site.reach.at(RuleParts.predicate(clock), 0));
      String last = steps.get(steps.size() - 1);
      for (Sorts.Use use : Sorts.usesIn(site.rule)) {
        Signature demanded = use.position().predicate();
        if (!use.token().is(step)
            || !site.program.wanted.contains(demanded)
            || site.reach.isFixed(demanded)) {
          continue;
        }
        List<String> lacking = new ArrayList<>(steps);
        lacking.removeAll(site.reach.at(demanded, use.position().index()));

        if (lacking.equals(List.of(last)) && !endsEarly(step, site)) {
          site.propose(
              Sign.LIKELY,
              "nothing can derive "
                  + demanded
                  + " for the last step, "
                  + last
                  + "; it may need to be left out",
              Splice.after(clock.whole(), ", " + step + " < " + last));
        } else if (!lacking.contains(last)) {
          // A state with fixed arguments reads like a goal, and a bare "done(T)" like a rule of
          // play.
          boolean goal =
              demanded.arity() > 1
                  && body.size() == 2
                  && !site.mentions("_")
                  && site.variables().size() == 1;
          site.propose(
              goal || lacking.size() > 1 ? Sign.LIKELY : Sign.RARE,
              "this demands " + demanded + " at every step; the last one may be meant",
              Splice.of(clock.whole(), step + " = " + last));
        }
      }
    }
  }

  private static boolean endsEarly(String step, Site site) {
    return site.comparisons.stream()
        .flatMap(each -> each.about(side -> side.is(step)).stream())
        .anyMatch(each -> each.relation() == Relation.BELOW || each.isInequality());
  }

  /** A total of a state that lasts, which then counts once for each step. */
  private static void overAllSteps(Aggregate.Element element, Site site) {
    Set<String> locals = new HashSet<>();
    element.literals().forEach(each -> locals.addAll(each.core().variables()));
    locals.removeAll(site.rule.globalVariables());
    for (Literal atom : element.literals().stream().filter(Literal::isPositiveAtom).toList()) {
      Signature state = RuleParts.predicate(atom);
      for (int at = 0; at < state.arity() && locals.size() > 1; at++) {
        String step = atom.terms().get(at).name();
        List<String> steps = List.copyOf(site.reach.at(state, at));
        if (locals.contains(step)
            && steps.size() > 1
            && site.program.counters.contains(new Reach.Position(state, at))
            && site.comparisons.stream().noneMatch(each -> each.literal().core().contains(step))
            && EndlessInertia.lasts(state, site)) {
          site.propose(
              Sign.LIKELY,
              "this total includes %s at every step, %s = %s too; the last one may be meant"
                  .formatted(state, step, steps.get(0)),
              Splice.after(atom.whole(), ", " + step + " = " + steps.get(steps.size() - 1)));
        }
      }
    }
  }
}
