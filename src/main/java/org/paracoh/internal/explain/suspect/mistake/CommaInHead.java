package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.stream.Collectors;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Splice;

/** A head whose comma was meant as "and" or "if". It means "or", as a semicolon does. */
final class CommaInHead implements Mistake {
  @Override
  public void look(Site site) {
    List<Literal> head = site.rule.head();
    if (head.size() < 2 || !head.stream().allMatch(Literal::isSimple)) {
      return;
    }
    boolean comma = site.rule.headSpan().split(Literal.COMMA).size() > 1;
    String reason = "a " + (comma ? "comma" : "semicolon") + " in a head means \"or\"";
    String body = site.rule.body().isEmpty() ? "." : " :- " + site.rule.bodySpan().text() + ".";
    if (!site.isConstraint()) {
      site.propose(
          comma ? Sign.PLAIN : Sign.COMMON,
          reason + "; each atom may need a rule of its own",
          Splice.of(
              site.rule.statement(),
              head.stream()
                  .map(atom -> atom.whole().text() + body)
                  .collect(Collectors.joining(" "))));
      site.propose(
          Sign.COMMON,
          "a disjunction makes as few of its atoms true as it can; a choice may be meant",
          Splice.before(site.rule.headSpan(), "1 { "),
          Splice.after(site.rule.headSpan(), " }"));
      return;
    }
    for (Literal condition : head) {
      site.propose(
          comma ? Sign.PLAIN : Sign.COMMON,
          reason + "; " + condition.whole().text() + " may belong in the body",
          Splice.dropping(site.rule, head, condition),
          Splice.adding(site.rule, site.rule.body(), condition.whole().text()));
    }
  }
}
