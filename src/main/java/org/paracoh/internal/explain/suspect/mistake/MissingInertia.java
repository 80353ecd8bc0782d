package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Numbers;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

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
        || !steps.stream().allMatch(step -> step.matches("\\d{1,9}"))
        || EndlessInertia.lasts(own, site)) {
      return;
    }
    boolean askedLater =
        site.program.rules.stream()
            .flatMap(rule -> RuleParts.read(rule).stream())
            .filter(atom -> RuleParts.predicate(atom).equals(own))
            .map(atom -> atom.terms().get(time))
            .anyMatch(term -> !term.isVariable() && !term.is("_"));
    Node step = head.terms().get(time);
    Node variable = Sorts.STEP.match(step).map(each -> each.get("Var")).orElse(step);
    if (!variable.isVariable()) {
      return;
    }
    String now = variable.name();
    List<String> before = new ArrayList<>(head.terms().stream().map(Node::text).toList());
    before.set(time, !step.isLeaf() ? now : now + "-1");
    String last = steps.get(steps.size() - 1);
    String rule =
        head.core().text()
            + " :- "
            + RuleParts.atom(own.name(), before)
            + ", "
            + now
            + " = 0.."
            + (!step.isLeaf() ? Numbers.parse(last) - 1 : Numbers.parse(last));
    Stream.concat(
            Stream.of(""),
            site.rule.body().stream()
                .filter(site::isChosen)
                .flatMap(action -> EndlessInertia.widened(action, head.core().variables()).stream())
                .map(action -> ", not " + action))
        .forEach(
            unless ->
                site.propose(
                    askedLater ? Sign.LIKELY : Sign.RARE,
                    own + " holds for one step only; a rule that keeps it may be missing",
                    Splice.after(site.rule.statement(), rule + unless + ".")));
  }
}
