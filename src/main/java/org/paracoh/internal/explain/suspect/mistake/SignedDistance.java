package org.paracoh.internal.explain.suspect.mistake;

import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Relation;
import org.paracoh.internal.source.syntax.Shape;
import org.paracoh.internal.source.syntax.Splice;

/** A difference used as a distance, though it is negative for one order of each pair. */
final class SignedDistance implements Mistake {
  private static final Shape DIFFERENCE = Shape.of("Var1-Var2");

  @Override
  public void look(Site site) {
    for (Comparison comparison : site.comparisons) {
      comparison.about(DIFFERENCE::matches).ifPresent(each -> look(each, site));
    }
  }

  private static void look(Comparison test, Site site) {
    String difference = test.subject().text();
    boolean isClose = test.relation() == Relation.BELOW || test.relation() == Relation.AT_MOST;
    site.propose(
        isClose ? Sign.LIKELY : Sign.COMMON,
        difference + " can be negative; the distance |" + difference + "| may be meant",
        Splice.of(test.subject(), "|" + difference + "|"));
  }
}
