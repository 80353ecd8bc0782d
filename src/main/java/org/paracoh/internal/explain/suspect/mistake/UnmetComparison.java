package org.paracoh.internal.explain.suspect.mistake;

import java.util.Set;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/**
 * A condition that no values satisfy, or all, as when a value is compared with the wrong variable.
 */
final class UnmetComparison implements Mistake {
  @Override
  public void look(Site site) {
    for (Reach.Idle idle : site.idleParts()) {
      // A guard may well be needless for this data, and a goal out of reach is a mere symptom.
      Literal first = idle.literals().get(0);
      boolean guard =
          first.isAtom()
              ? !site.isData(first)
              : Comparison.of(first).filter(Comparison::isOfVariables).isPresent();
      site.propose(
          idle.always() && guard ? Sign.COMMON : Sign.LIKELY,
          RuleParts.joined(idle.literals())
              + (idle.always() ? " always holds here" : " can never hold here"));
    }
    Set<Token> strangers = site.strangers().keySet();
    for (Comparison comparison : site.comparisons) {
      comparison
          .about(Node::isVariable)
          .filter(each -> each.object().isLeaf() && strangers.contains(each.object().token()))
          .ifPresent(each -> otherVariable(each, site));
    }
  }

  private static void otherVariable(Comparison test, Site site) {
    String value = test.object().text();
    for (String other : site.variables()) {
      if (site.reach.of(site.rule, other).contains(value)) {
        site.propose(
            Sign.PLAIN,
            test.subject().text() + " is never " + value + ", but " + other + " can be",
            Splice.of(test.subject(), other));
      }
    }
  }
}
