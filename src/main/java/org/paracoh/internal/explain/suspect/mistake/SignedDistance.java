package org.paracoh.internal.explain.suspect.mistake;

import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;

/** A difference used as a distance, though it is negative for one order of each pair. */
final class SignedDistance implements Mistake {
  @Override
  public void look(Site site) {
    for (Comparison each : RuleParts.comparisons(site.rule)) {
      Span side = each.left();
      if (side.size() == 3 && side.has(1, "-") && side.variables().size() == 2) {
        site.propose(
            each.relation().text().startsWith("<") ? Sign.LIKELY : Sign.COMMON,
            side.text() + " can be negative; the distance |" + side.text() + "| may be meant",
            Splice.of(side, "|" + side.text() + "|"));
      }
    }
  }
}
