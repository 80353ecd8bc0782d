package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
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
          !one.isAtom()
              && subject(one).equals(subject(other))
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

  private static Optional<String> subject(Literal test) {
    return Comparison.of(test).map(each -> each.left().text());
  }

  private static List<Literal> without(List<Literal> all, List<Literal> some) {
    Function<Literal, String> text = literal -> literal.whole().text().replace(" ", "");
    List<String> texts = some.stream().map(text).toList();
    return all.stream().filter(each -> !texts.contains(text.apply(each))).toList();
  }

  private static boolean demands(Literal literal, SourceRule rule) {
    boolean inHead = rule.head().contains(literal);
    return literal.isSimple()
        && Comparison.of(literal)
            .map(each -> inHead ? each.isEquation() : each.isInequality())
            .orElse(!inHead);
  }
}
