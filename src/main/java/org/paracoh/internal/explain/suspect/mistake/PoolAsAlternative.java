package org.paracoh.internal.explain.suspect.mistake;

import java.util.stream.Collectors;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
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
                              + each.subject().text()
                              + " = "
                              + each.object().text()
                              + " }")));
      RuleParts.terms(literal)
          .flatMap(Node::all)
          .filter(term -> demands && literal.isSimple() && term.kind() == Node.Kind.POOL)
          .findFirst()
          .ifPresent(
              pool ->
                  site.propose(
                      Sign.PLAIN,
                      "the pool in "
                          + core.text()
                          + " demands each of its values, and not one of them",
                      Splice.of(
                          literal.whole(),
                          pool.parts().stream()
                              .map(value -> instance(literal, pool, value))
                              .collect(Collectors.joining(inHead ? "; " : ", ")))));
    }
  }

  /** The literal with one value in place of a pool. */
  private static String instance(Literal literal, Node pool, Node value) {
    Span core = literal.core();
    int at = core.tokens().indexOf(pool.outer().get(0));
    String name = pool.span().has(0, Token.Kind.NAME) ? value.name() : "";
    String gap = literal.isAtom() ? "" : " ";
    return "not ".repeat(literal.nots())
        + String.join(
                gap,
                core.slice(0, at).text(),
                value.isLeaf() ? value.text() : name + "(" + value.text() + ")",
                core.from(at + pool.outer().size()).text())
            .strip();
  }
}
