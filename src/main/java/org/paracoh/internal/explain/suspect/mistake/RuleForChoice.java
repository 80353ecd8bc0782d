package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** A rule that derives all the candidates, where some were to be chosen. */
final class RuleForChoice implements Mistake {
  @Override
  public void look(Site site) {
    Literal head = RuleParts.plainHead(site.rule).orElse(null);
    List<Literal> body = site.rule.body();
    boolean ranges = head != null && (head.core().contains("..") || head.core().contains(";"));
    boolean nothingChosen = site.program.rules.stream().noneMatch(RuleParts::isChoice);
    if (head == null || (body.isEmpty() && !(ranges && (nothingChosen || site.isChosen(head))))) {
      return;
    }
    Signature own = RuleParts.predicate(head);
    boolean suspicious = !body.isEmpty() && site.isData(head) && isGuess(own, nothingChosen, site);
    List<Literal> generators =
        body.stream().filter(each -> RuleParts.aloneBinds(each, body, head.core())).toList();
    boolean product = generators.size() + (ranges ? 1 : 0) > 1;

    Sign grade =
        !suspicious
            ? Sign.REMOTE
            : nothingChosen && (product || generators.size() == body.size())
                ? Sign.PLAIN
                : Sign.LIKELY;
    String reason =
        "this forces every "
            + head.name()
            + " atom that it can derive; a choice was probably meant";
    String atom = head.whole().text();
    Sign forOne =
        (product || !suspicious) && !(ranges && site.isChosen(head)) ? grade : Sign.LIKELY;
    if (ranges) {
      site.propose(forOne, reason, Splice.of(head.whole(), "1 { " + atom + " } 1"));
    }
    for (int i = generators.size() - 1; i >= 0; i--) {
      site.propose(
          forOne,
          reason,
          Splice.of(
              head.whole(), "1 { " + atom + " : " + generators.get(i).whole().text() + " } 1"),
          Splice.dropping(site.rule, body, generators.get(i)));
    }
    site.propose(
        body.isEmpty() ? Sign.COMMON : grade, reason, Splice.of(head.whole(), "{ " + atom + " }"));
  }

  /**
   * Whether its rules only list data, and the program treats it as a solution and not as a domain.
   */
  private static boolean isGuess(Signature own, boolean nothingChosen, Site site) {
    boolean lists =
        site.program.definitions.rulesFor(own).stream()
            .flatMap(rule -> rule.body().stream())
            .allMatch(
                each ->
                    each.isSimple() && !(each.isAtom() && RuleParts.predicate(each).equals(own)));
    return lists
        && (site.program.shown.isEmpty() ? nothingChosen : site.program.shown.contains(own));
  }
}
