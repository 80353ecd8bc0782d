package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** A test for each value of a variable on its own where all were meant together, or the reverse. */
final class EveryForSome implements Mistake {
  @Override
  public void look(Site site) {
    for (Literal test : site.rule.body()) {
      if (!test.condition().isEmpty()) {
        site.propose(
            Sign.COMMON,
            test.whole().text() + " must hold for all values; one may be enough",
            Splice.of(
                test.whole(),
                "not ".repeat(test.nots())
                    + test.core().text()
                    + ", "
                    + RuleParts.joined(test.condition())));
      }
      if (test.isSimple() && (test.nots() == 1 || !site.isConstraint())) {
        test.core().variables().stream()
            .filter(variable -> !site.rule.headSpan().contains(variable))
            .forEach(variable -> look(test, variable, site));
      }
    }
  }

  private static void look(Literal test, String variable, Site site) {
    List<Literal> rest = new ArrayList<>(site.rule.body());
    rest.remove(test);
    List<Literal> range = rest.stream().filter(each -> each.core().contains(variable)).toList();
    rest.removeAll(range);
    boolean inTime = range.size() == 1 && site.isClock(range.get(0));
    if (range.stream().noneMatch(Literal::isPositiveAtom)
        || !range.stream().allMatch(Literal::isSimple)
        || (site.isData(test) && range.stream().allMatch(site::isData))
        || (rest.isEmpty() && !inTime)) {
      return;
    }
    // What tests a variable that only the range binds goes with it.
    Set<String> outer = site.rule.headSpan().variables();
    rest.stream()
        .filter(Literal::isPositiveAtom)
        .forEach(each -> outer.addAll(each.core().variables()));
    List<Literal> narrowing =
        rest.stream()
            .filter(each -> each.isSimple() && !outer.containsAll(each.core().variables()))
            .toList();
    rest.removeAll(narrowing);
    String condition = RuleParts.joined(Stream.concat(range.stream(), narrowing.stream()).toList());
    String kept =
        rest.isEmpty()
            ? ""
            : RuleParts.joined(rest) + (rest.stream().allMatch(Literal::isSimple) ? ", " : "; ");
    boolean dictates =
        site.isConstraint()
            && !rest.isEmpty()
            && Stream.concat(rest.stream(), range.stream())
                .allMatch(each -> !each.isAtom() || site.isData(each))
            && test.isAtom()
            && (site.isChosen(test) ? !test.core().contains("_") : inTime);
    String reason =
        site.isConstraint()
            ? "this demands " + test.core().text() + " for every " + variable
            : "this needs " + test.whole().text() + " for just one " + variable;
    site.propose(
        dictates
            ? Sign.LIKELY
            : site.isConstraint() || range.stream().anyMatch(site::isData)
                ? Sign.COMMON
                : Sign.RARE,
        reason + (site.isConstraint() ? "; one may be enough" : "; all may be meant"),
        Splice.of(site.rule.bodySpan(), kept + test.whole().text() + " : " + condition));
  }
}
