package org.paracoh.internal.suspect.mistake;

import java.util.Set;
import org.paracoh.internal.suspect.Mistake;
import org.paracoh.internal.suspect.Sign;
import org.paracoh.internal.suspect.Site;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Splice;

/** A successor by modulo on values that start at 1, which leads to 0 and never to the last. */
final class ModuloFromOne implements Mistake {
  @Override
  public void look(Site site) {
    for (int i = 0; i + 7 <= site.tokens.size(); i++) {
      Span term = site.tokens.slice(i, i + 7);
      String variable = term.get(1).text();
      Set<String> values = site.reach.of(site.rule, variable);
      if (term.slice(0, 6).text().replace(" ", "").equals("(" + variable + "+1)\\")
          && !site.tokens.has(i + 7, "+")
          && values.contains("1")
          && !values.contains("0")) {
        site.propose(
            Sign.PLAIN,
            term.text() + " yields 0, but " + variable + " starts at 1",
            Splice.of(term, variable + "\\" + term.get(6).text() + "+1"));
      }
    }
  }
}
