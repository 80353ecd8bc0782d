package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Shape;
import org.paracoh.internal.source.syntax.Splice;

/** A remainder or a quotient that suits values from 0, on values that start at 1. */
final class ModuloFromOne implements Mistake {
  private static final Shape SUCCESSOR = Shape.of("(Var+1)\\Size");
  private static final Shape RAISED = Shape.of("Any\\Size+More");
  private static final Shape BLOCK = Shape.of("Var/Num");

  @Override
  public void look(Site site) {
    List<Node> raised =
        RAISED.among(site.terms).stream().flatMap(sum -> sum.term().parts().stream()).toList();
    for (Shape.Match next : SUCCESSOR.among(site.terms)) {
      Node variable = next.get("Var");
      if (!raised.contains(next.term()) && site.startsAtOne(variable)) {
        site.propose(
            Sign.PLAIN,
            next.term().text() + " yields 0, but " + variable.text() + " starts at 1",
            Splice.of(
                next.term(), variable.text() + "\\" + next.get("Size").outer().text() + "+1"));
      }
    }
    List<Splice> shifts =
        BLOCK.among(site.terms).stream()
            .filter(block -> block.get("Num").number() > 1 && site.startsAtOne(block.get("Var")))
            .filter(block -> site.values(block.get("Var")).size() % block.get("Num").number() == 0)
            .map(
                block -> Splice.of(block.get("Var").outer(), "(" + block.get("Var").text() + "-1)"))
            .toList();
    if (!shifts.isEmpty()) {
      site.propose(
          Sign.LIKELY,
          "the values start at 1, so the division makes blocks of unequal size",
          shifts);
    }
  }
}
