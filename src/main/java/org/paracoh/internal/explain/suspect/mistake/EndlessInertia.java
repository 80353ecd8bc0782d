package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A rule that keeps a state from step to step, even where an action changes it. */
final class EndlessInertia implements Mistake {
  @Override
  public void look(Site site) {
    Literal head = RuleParts.plainHead(site.rule).orElse(null);
    if (head == null || !keeps(site.rule, head)) {
      return;
    }
    Set<String> known = site.rule.globalVariables();
    boolean excepts = site.rule.body().stream().anyMatch(each -> each.nots() > 0);
    for (SourceRule effect : site.program.definitions.rulesFor(RuleParts.predicate(head))) {
      for (Literal action : effect.body()) {
        for (String any :
            action.nots() == 0 && site.isChosen(action) && !site.mentions(action.name())
                ? widened(action, known)
                : List.<String>of()) {
          site.propose(
              excepts || site.rule.body().stream().anyMatch(site::isChosen)
                  ? Sign.COMMON
                  : Sign.LIKELY,
              "this keeps " + head.name() + " as it was, even where " + any + " changes it",
              Splice.adding(site.rule, site.rule.body(), "not " + any));
        }
      }
    }
  }

  /** An action with "_" for the variables that are not known, and then for one more in turn. */
  static List<String> widened(Literal action, Set<String> known) {
    return Stream.concat(Stream.of(""), action.core().variables().stream())
        .map(
            blank ->
                action
                    .core()
                    .text(
                        token ->
                            token.kind() == Token.Kind.VARIABLE
                                    && (token.is(blank) || !known.contains(token.text()))
                                ? "_"
                                : token.text()))
        .distinct()
        .toList();
  }

  /** Whether some rule carries the atoms of a predicate from step to step. */
  static boolean lasts(Signature state, Site site) {
    return site.program.definitions.rulesFor(state).stream()
        .anyMatch(rule -> RuleParts.plainHead(rule).filter(head -> keeps(rule, head)).isPresent());
  }

  /** Whether the body has the head, but for a step of one. */
  private static boolean keeps(SourceRule rule, Literal head) {
    return rule.body().stream()
        .filter(each -> each.isPositiveAtom() && each.name().equals(head.name()))
        .anyMatch(each -> unshifted(each).equals(unshifted(head)));
  }

  private static List<String> unshifted(Literal atom) {
    return atom.terms().stream()
        .map(term -> Sorts.STEP.match(term).map(step -> step.get("Var")).orElse(term).key())
        .toList();
  }
}
