package org.paracoh.internal.explain.suspect.mistake;

import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** A default that fires even where the program derives the opposite. */
final class MissingException implements Mistake {
  @Override
  public void look(Site site) {
    RuleParts.plainHead(site.rule)
        .filter(head -> !site.rule.isFact())
        .ifPresent(
            head -> {
              String opposite =
                  head.nameIndex() == 1 ? head.core().from(1).text() : "-" + head.core().text();
              if (site.reach.has(Signature.of(opposite))
                  && site.rule.body().stream().noneMatch(each -> isOpposite(each, head))) {
                site.propose(
                    site.rule.body().size() == 1 && head.nameIndex() == 0
                        ? Sign.LIKELY
                        : Sign.COMMON,
                    "this derives " + head.core().text() + " even where " + opposite + " holds",
                    Splice.adding(site.rule, site.rule.body(), "not " + opposite));
              }
            });
  }

  private static boolean isOpposite(Literal literal, Literal head) {
    return literal.isAtom()
        && literal.nameIndex() != head.nameIndex()
        && literal.name().replace("-", "").equals(head.name().replace("-", ""))
        && Node.key(literal.terms()).equals(Node.key(head.terms()));
  }
}
