package org.paracoh.internal.explain.suspect.mistake;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** Blind: a second rule for the same head, such as that for the other end of an edge. */
final class MissingCase implements Mistake {
  @Override
  public void look(Site site) {
    Literal head = RuleParts.plainHead(site.rule).orElse(null);
    if (head == null
        || site.rule.isFact()
        || !site.program.wanted.contains(RuleParts.predicate(head))) {
      return;
    }
    List<Span> arguments = RuleParts.arguments(head);
    Statement statement = site.rule.statement();
    Consumer<String> add =
        rule ->
            site.propose(
                Sign.COMMON, "a case may be missing: " + rule, Splice.after(statement, rule));
    if (arguments.size() == 2 && arguments.stream().allMatch(RuleParts::isVariable)) {
      String one = arguments.get(0).text();
      String other = arguments.get(1).text();
      Function<Token, String> swapped =
          token -> token.is(one) ? other : token.is(other) ? one : token.text();
      List<Literal> open =
          site.rule.body().stream().filter(each -> each.isAtom() && !site.isData(each)).toList();
      if (!Collections.disjoint(site.reach.of(site.rule, one), site.reach.of(site.rule, other))) {
        List<Literal> turned = open.isEmpty() ? List.of(head) : open;
        add.accept(
            Splice.apply(
                statement,
                turned.stream()
                    .map(each -> Splice.of(each.core(), each.core().text(swapped)))
                    .toList()));
      }
    }
    for (Literal atom : site.rule.body()) {
      // What a choice covers, it often covers itself too.
      if (arguments.size() == 1
          && atom.nots() == 0
          && site.isChosen(atom)
          && RuleParts.arguments(atom).size() == 1
          && site.reach
              .at(RuleParts.predicate(head), 0)
              .containsAll(site.reach.at(RuleParts.predicate(atom), 0))) {
        add.accept(head.name() + "(X) :- " + atom.name() + "(X).");
      }
    }
  }
}
