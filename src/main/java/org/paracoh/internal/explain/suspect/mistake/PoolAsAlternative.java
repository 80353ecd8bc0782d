package org.paracoh.internal.explain.suspect.mistake;

import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A pool or an interval meant as "one of these". It stands for one whole rule for each value. */
final class PoolAsAlternative implements Mistake {
  @Override
  public void look(Site site) {
    for (Literal literal : site.isConstraint() ? RuleParts.literals(site.rule) : site.rule.body()) {
      Span core = literal.core();
      boolean inHead = site.rule.head().contains(literal);
      int open = literal.isSimple() && core.contains(";") ? poolStart(core) : -1;
      boolean demands =
          inHead
              || literal.nots() == 1
              || Comparison.of(literal).filter(Comparison::isInequality).isPresent();
      Comparison.of(literal)
          .filter(
              each ->
                  demands
                      && core.contains("..")
                      && (each.isInequality() ? !inHead && literal.nots() == 0 : each.isEquation()))
          .ifPresent(
              each ->
                  site.propose(
                      Sign.PLAIN,
                      "the interval in "
                          + core.text()
                          + " demands each of its values, and not one of them",
                      Splice.of(
                          literal.whole(),
                          (inHead ? "" : "not ")
                              + "1 { "
                              + each.left().text()
                              + " = "
                              + each.right().text()
                              + " }")));
      if (open >= 0 && demands) {
        int close = open + core.from(open).find(Set.of(")"));
        int name = core.has(open - 1, Token.Kind.NAME) ? 1 : 0;
        String before =
            "not ".repeat(literal.nots())
                + core.slice(0, open + name).text()
                + (literal.isAtom() ? "" : " ");
        site.propose(
            Sign.PLAIN,
            "the pool in " + core.text() + " demands each of its values, and not one of them",
            Splice.of(
                literal.whole(),
                core.slice(open + 1, close).split(Set.of(";")).stream()
                    .map(value -> before + value.text() + core.from(close + 1 - name).text())
                    .collect(Collectors.joining(inHead ? "; " : ", "))));
      }
    }
  }

  private static int poolStart(Span core) {
    int open = core.tokens().stream().map(Token::text).toList().indexOf(";");
    for (int depth = 0;
        open >= 0 && depth >= 0;
        depth += core.has(open, ")") ? 1 : core.has(open, "(") ? -1 : 0) {
      open--;
    }
    return open;
  }
}
