package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Numbers;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A remainder or a quotient that suits values from 0, on values that start at 1. */
final class ModuloFromOne implements Mistake {
  @Override
  public void look(Site site) {
    successors(site);
    blocks(site);
  }

  private static void blocks(Site site) {
    List<Splice> splices = new ArrayList<>();
    for (int i = 0; i + 2 < site.tokens.size(); i++) {
      Token variable = site.tokens.get(i);
      if (site.tokens.has(i + 1, "/") && site.tokens.has(i + 2, Token.Kind.NUMBER)) {

        long width = Numbers.parse(site.tokens.get(i + 2).text());
        if (site.startsAtOne(variable.text())
            && width > 1
            && site.reach.of(site.rule, variable.text()).size() % width == 0) {
          splices.add(Splice.of(variable, "(" + variable.text() + "-1)"));
        }
      }
    }
    if (!splices.isEmpty()) {
      site.propose(
          Sign.LIKELY,
          "the values start at 1, so the division makes blocks of unequal size",
          splices);
    }
  }

  private static void successors(Site site) {
    for (int i = 0; i + 7 <= site.tokens.size(); i++) {
      Span term = site.tokens.slice(i, i + 7);
      String variable = term.get(1).text();

      if (term.slice(0, 6).text().replace(" ", "").equals("(" + variable + "+1)\\")
          && !site.tokens.has(i + 7, "+")
          && site.startsAtOne(variable)) {
        site.propose(
            Sign.PLAIN,
            term.text() + " yields 0, but " + variable + " starts at 1",
            Splice.of(term, variable + "\\" + term.get(6).text() + "+1"));
      }
    }
  }
}
