package org.paracoh.internal.explain.suspect.mistake;

import java.util.Map;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/**
 * A condition that no values satisfy, or all, as when a value is compared with the wrong variable.
 */
final class UnmetComparison implements Mistake {
  @Override
  public void look(Site site) {
    Map<Token, Set<String>> strangers = site.strangers();
    for (Reach.Idle idle : site.idleParts()) {
      // A guard may well be needless for this data, and a goal out of reach is a mere symptom.
      Literal first = idle.literals().get(0);
      boolean harmless =
          idle.always()
              && (first.isAtom()
                  ? !site.isData(first)
                  : first.core().size() == 3 && first.core().variables().size() == 2);
      site.propose(
          harmless ? Sign.COMMON : Sign.LIKELY,
          RuleParts.joined(idle.literals())
              + (idle.always() ? " always holds here" : " can never hold here"));
    }
    for (Comparison each : RuleParts.comparisons(site.rule)) {
      Token value = (RuleParts.isVariable(each.left()) ? each.right() : each.left()).get(0);
      Token variable = each.variable().orElse(value);
      String never = variable.text() + " is never " + value.text();
      if (strangers.containsKey(value) && each.literal().core().size() == 3) {

        site.tokens.variables().stream()
            .filter(other -> site.reach.of(site.rule, other).contains(value.text()))
            .forEach(
                other ->
                    site.propose(
                        Sign.PLAIN,
                        never + ", but " + other + " can be",
                        Splice.of(variable, other)));
      }
    }
  }
}
