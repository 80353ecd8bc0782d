package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A variable that is bound outside the braces, so that the bounds hold for each of its values. */
final class GlobalForLocal implements Mistake {
  @Override
  public void look(Site site) {
    List<Literal> body = site.rule.body();
    for (Aggregate aggregate : RuleParts.aggregates(site.rule).values()) {
      if (aggregate.elements().size() != 1
          || !aggregate.hasGuards()
          || aggregate.elements().get(0).literals().isEmpty()) {
        continue;
      }
      Aggregate.Element element = aggregate.elements().get(0);
      Span counted = element.tuple().isEmpty() ? element.literals().get(0).core() : element.tuple();
      // With no variable of its own, it counts one thing at most.
      boolean single =
          site.rule.globalVariables().containsAll(counted.variables())
              && !counted.variables().isEmpty()
              && !counted.contains(Token.Kind.ANONYMOUS)
              && !counted.contains("..")
              && !counted.contains(";");
      for (int i = body.size() - 1; i >= 0; i--) {
        String moved = body.get(i).whole().text();
        if (RuleParts.aloneBinds(body.get(i), body, counted)) {
          Span last = element.literals().get(element.literals().size() - 1).whole();
          site.propose(
              single ? Sign.PLAIN : Sign.REMOTE,
              "the bounds hold for each " + moved + " on its own; it may belong inside the braces",
              Splice.after(last, (last.equals(counted) ? " : " : ", ") + moved),
              Splice.dropping(site.rule, body, body.get(i)));
        }
      }
    }
  }
}
