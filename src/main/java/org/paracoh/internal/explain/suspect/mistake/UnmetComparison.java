package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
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
    List<Comparison> unmet = new ArrayList<>();
    for (Comparison comparison : site.comparisons) {
      comparison
          .about(Node::isVariable)
          .filter(each -> each.object().isLeaf() && strangers.contains(each.object().token()))
          .ifPresent(unmet::add);
    }
    for (Comparison test : unmet) {
      site.variables().stream()
          .filter(other -> site.reach.of(site.rule, other).contains(test.object().text()))
          .forEach(other -> otherVariable(test, other, unmet, site));
    }
  }

  private static void otherVariable(
      Comparison test, String other, List<Comparison> unmet, Site site) {
    String own = test.subject().name();
    String reason = own + " is never " + test.object().text() + ", but " + other + " can be";
    site.propose(
        Sign.PLAIN,
        reason,
        unmet.stream()
            .filter(each -> each.subject().is(own))
            .filter(each -> site.reach.of(site.rule, other).contains(each.object().text()))
            .map(each -> Splice.of(each.subject(), other))
            .toList());
    List<Literal> atoms = RuleParts.read(site.rule);
    for (Literal atom : atoms) {
      List<String> arguments = atom.terms().stream().map(Node::text).toList();
      int first = arguments.indexOf(own);
      int second = arguments.indexOf(other);
      if (first >= 0 && second >= 0) {
        // Whoever has the order wrong in one atom mostly has it wrong in its twins.
        List<Literal> twins =
            atoms.stream()
                .filter(each -> RuleParts.predicate(each).equals(RuleParts.predicate(atom)))
                .toList();
        for (List<Literal> swapped : List.of(twins, List.of(atom))) {
          site.propose(
              Sign.PLAIN,
              reason + "; the arguments of " + atom.core().text() + " may be in the wrong order",
              swapped.stream()
                  .flatMap(
                      each ->
                          Splice.swapping(each.terms().get(first), each.terms().get(second))
                              .stream())
                  .toList());
        }
      }
    }
  }
}
