package org.paracoh.internal.explain.suspect.mistake;

import java.util.Collections;
import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;

/** Two constraints that differ in what they demand, where either demand was meant to do. */
final class BothForEither implements Mistake {
  @Override
  public void look(Site site) {
    List<Literal> own = RuleParts.outermost(site.rule);
    for (SourceRule twin : site.isConstraint() ? site.program.rules : List.<SourceRule>of()) {
      List<Literal> others = RuleParts.outermost(twin);
      if (others.size() != own.size()) {
        continue;
      }
      List<Literal> mine = without(own, others);
      List<Literal> theirs = without(others, own);
      if (mine.size() != 1
          || theirs.size() != 1
          || own.size() < 2
          || !demands(mine.get(0), site.rule)
          || !demands(theirs.get(0), twin)
          || twin.head().size() != site.rule.head().size()
          || mine.get(0).nots() != theirs.get(0).nots()) {
        continue;
      }
      Literal one = mine.get(0);
      Literal other = theirs.get(0);
      boolean exclusive =
          !Collections.disjoint(subjects(one), subjects(other))
              && one.core().variables().equals(other.core().variables());
      boolean alike =
          one.isAtom()
              && other.isAtom()
              && one.name().equals(other.name())
              && without(own, mine).stream().allMatch(site::isData);
      site.propose(
          exclusive
              ? Sign.PLAIN
              : alike && !one.core().variables().isEmpty() ? Sign.LIKELY : Sign.RARE,
          "with "
              + twin.statement().place().position()
              + ", this "
              + (one.isPositiveAtom() ? "forbids" : "demands")
              + " both "
              + one.core().text()
              + " and "
              + other.core().text()
              + "; either may be enough",
          Splice.after(
              one.whole(), (site.rule.head().contains(one) ? "; " : ", ") + other.whole().text()));
    }
  }

  private static List<String> subjects(Literal test) {
    return Comparison.of(test).stream()
        .flatMap(each -> each.sides().stream())
        .filter(side -> !side.variables().isEmpty())
        .map(Node::key)
        .toList();
  }

  private static List<Literal> without(List<Literal> all, List<Literal> some) {
    List<String> keys = some.stream().map(Literal::key).toList();
    return all.stream().filter(each -> !keys.contains(each.key())).toList();
  }

  private static boolean demands(Literal literal, SourceRule rule) {
    boolean inHead = rule.head().contains(literal);
    return literal.isSimple()
        && Comparison.of(literal)
            .map(each -> inHead ? each.isEquation() : each.isInequality())
            .orElse(!inHead);
  }
}
