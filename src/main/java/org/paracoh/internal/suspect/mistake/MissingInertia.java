package org.paracoh.internal.suspect.mistake;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.suspect.Mistake;
import org.paracoh.internal.suspect.Sign;
import org.paracoh.internal.suspect.Site;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.PredicateGraph;
import org.paracoh.internal.syntax.RuleParts;
import org.paracoh.internal.syntax.Splice;

/** The effect of an action that lasts for one step, since no rule carries it to the next. */
final class MissingInertia implements Mistake {
  @Override
  public void look(Site site) {
    Literal head = RuleParts.plainHead(site.rule).orElse(null);
    if (head == null
        || RuleParts.arguments(head).isEmpty()
        || site.rule.body().stream().noneMatch(site::isChosen)) {
      return;
    }
    Signature own = RuleParts.predicate(head);
    int time = own.arity() - 1;
    List<String> steps = List.copyOf(site.reach.at(own, time));
    if (!site.program.wanted.contains(own)
        || site.program.counters.isEmpty()
        || steps.size() < 2
        || !steps.stream().allMatch(step -> step.matches("\\d+"))
        || site.program.definitions.rulesFor(own).stream()
            .anyMatch(rule -> PredicateGraph.readBy(rule).contains(own))) {
      return;
    }
    boolean askedLater =
        site.program.rules.stream()
            .flatMap(rule -> RuleParts.read(rule).stream())
            .filter(atom -> RuleParts.predicate(atom).equals(own))
            .map(atom -> RuleParts.arguments(atom).get(time))
            .anyMatch(term -> !RuleParts.isVariable(term) && !term.has(0, "_"));
    Function<String, String> at =
        step ->
            RuleParts.atom(
                own.name(),
                Stream.concat(
                        IntStream.rangeClosed(1, time).mapToObj(i -> "X" + i), Stream.of(step))
                    .toList());
    site.propose(
        askedLater ? Sign.LIKELY : Sign.RARE,
        own + " holds for one step only; a rule that keeps it may be missing",
        Splice.after(
            site.rule.statement(),
            at.apply("T+1")
                + " :- "
                + at.apply("T")
                + ", T < "
                + steps.get(steps.size() - 1)
                + "."));
  }
}
