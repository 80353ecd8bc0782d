package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A recursion with no rule or fact to start from. */
final class MissingBaseCase implements Mistake {
  @Override
  public void look(Site site) {
    Literal head = RuleParts.plainHead(site.rule).orElse(null);
    if (head == null || site.reach.has(RuleParts.predicate(head))) {
      return;
    }
    Signature own = RuleParts.predicate(head);
    Optional<Literal> step = recursion(site.rule, own);
    if (step.isEmpty()
        || !site.program.definitions.rulesFor(own).stream()
            .allMatch(rule -> recursion(rule, own).isPresent())) {
      return;
    }
    String reason =
        "each rule for " + own + " needs " + own + " itself, so nothing starts the recursion";
    site.propose(Sign.PLAIN, reason);
    List<Literal> rest =
        site.rule.body().stream().filter(each -> !each.equals(step.get())).toList();
    for (String link : step.get().core().variables()) {
      // The step from a start, or from another variable of the recursive atom.
      List<String> starts = new ArrayList<>(step.get().core().variables());
      starts.remove(link);
      site.reach.fixed(1).stream()
          .map(each -> site.reach.at(each, 0))
          .filter(values -> values.size() == 1)
          .forEach(starts::addAll);
      site.reach.of(site.rule, link).stream().limit(1).forEach(starts::add);
      for (String start :
          rest.isEmpty() || head.core().contains(link) ? List.<String>of() : starts) {
        Function<Token, String> spelling = token -> token.is(link) ? start : token.text();
        site.propose(
            Sign.PLAIN,
            reason,
            Splice.after(
                site.rule.statement(),
                head.core().text()
                    + " :- "
                    + rest.stream()
                        .map(each -> each.whole().text(spelling))
                        .collect(Collectors.joining(", "))
                    + "."));
        site.propose(
            Sign.PLAIN,
            reason,
            Splice.after(site.rule.statement(), step.get().core().text(spelling) + "."));
      }
    }
  }

  private static Optional<Literal> recursion(SourceRule rule, Signature own) {
    return rule.body().stream()
        .filter(each -> each.isPositiveAtom() && RuleParts.predicate(each).equals(own))
        .findFirst();
  }
}
