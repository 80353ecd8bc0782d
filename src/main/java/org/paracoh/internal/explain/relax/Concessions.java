package org.paracoh.internal.explain.relax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.paracoh.api.InputException;
import org.paracoh.internal.ground.SoftAtoms;
import org.paracoh.internal.ground.Softened;
import org.paracoh.internal.ground.edit.SofteningEdit;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.program.Text;

/** A ground program in which the solver chooses its concessions, and what each of them costs. */
final class Concessions {
  /**
   * An instance that can be violated.
   *
   * @param atom holds if it is violated
   */
  record Breach(
      SofteningEdit.Soft soft, List<String> values, int price, int atom, Optional<Bound> bound) {}

  /**
   * What gives by the unit: the sum, raised or lowered by slack, must be allowed.
   *
   * @param body holds if the bound applies
   */
  record Bound(int body, Sum sum, Allowed allowed, Slack up, Slack down) {
    long lacking(BitSet answer) {
      long value = sum.in(answer);
      return answer.get(body) ? allowed.nearest(value) - value : 0;
    }
  }

  private final List<Breach> breaches = new ArrayList<>();
  private final RuleStore rules = new RuleStore();
  private final RuleStore definitions = new RuleStore();
  private final Map<Integer, String> drops;
  private final Map<Integer, Long> charges = new LinkedHashMap<>();
  private final int ownAtoms;
  private final int truth;
  private final GroundProgram program;
  private int lastAtom;

  Concessions(Softened softened, Negotiable negotiable) {
    GroundProgram own = softened.facts().program();
    ownAtoms = own.atoms().count();
    lastAtom = ownAtoms;
    truth = define(List.of(new Rule()));
    drops = softened.facts().names();
    drops.forEach((atom, fact) -> charge(negotiable.facts().price(fact), atom, 1));
    Tuples tuples = new Tuples(own.rules(), softened.atoms(), rules);
    for (SoftAtoms.Instance instance : softened.atoms().instances()) {
      add(negotiable.softs().get(instance.statement), instance, tuples);
    }
    program = own.withRules(rules, lastAtom - ownAtoms, new BitSet());
  }

  private void add(SofteningEdit.Soft soft, SoftAtoms.Instance instance, Tuples tuples) {
    int price = soft.fixedPrice().orElseGet(() -> computedPrice(soft, instance));
    int body = instance.body == SoftAtoms.TRUE ? truth : instance.body;
    Optional<Allowed> allowed =
        soft.measured()
            .map(unused -> Allowed.of(soft, instance.guards))
            .filter(values -> !values.ranges().isEmpty());
    if (allowed.isEmpty()) {
      breaches.add(new Breach(soft, instance.values, price, body, Optional.empty()));
      charge(price, body, 1);
      return;
    }
    Sum sum = tuples.sum(instance, requireNonNull(soft.measured().get().aggregate()).function());
    List<Allowed.Range> ranges = allowed.get().ranges();
    if (ranges.stream()
        .anyMatch(each -> each.low() <= sum.constant() && sum.most() <= each.high())) {
      return;
    }
    Slack up = Slack.upTo(ranges.get(ranges.size() - 1).low() - sum.constant(), this::atom, rules);
    Slack down = Slack.upTo(sum.most() - ranges.get(0).high(), this::atom, rules);
    Bound bound = new Bound(body, sum, allowed.get(), up, down);
    enforce(bound);
    List<Rule> anySlack = new ArrayList<>();
    for (Slack slack : List.of(up, down)) {
      for (int i = 0; i < slack.atoms().length; i++) {
        charge(price, slack.atoms()[i], slack.weights()[i]);
        anySlack.add(new Rule().when(slack.atoms()[i]));
      }
    }
    breaches.add(new Breach(soft, instance.values, price, define(anySlack), Optional.of(bound)));
  }

  /** With one range each end is a constraint of its own, which counting can use. */
  private void enforce(Bound bound) {
    List<Rule> within = new ArrayList<>();
    for (Allowed.Range range : bound.allowed().ranges()) {
      Rule ends = new Rule();
      if (range.low() > bound.sum().constant()) {
        ends.when(define(List.of(bound.up().plus(bound.sum()).reaches(range.low()))));
      }
      if (range.high() < bound.sum().most()) {
        ends.when(define(List.of(bound.down().plus(bound.sum().negated()).reaches(-range.high()))));
      }
      within.add(ends);
    }
    for (int needed :
        within.size() == 1 ? within.get(0).body.toArray() : new int[] {define(within)}) {
      Rule constraint = new Rule().when(-needed);
      rules.add(bound.body() == truth ? constraint : constraint.when(bound.body()));
    }
  }

  private int atom() {
    return ++lastAtom;
  }

  private int define(List<Rule> bodies) {
    int atom = atom();
    for (Rule body : bodies) {
      rules.add(body.derive(atom));
      definitions.add(body);
    }
    return atom;
  }

  private void charge(int price, int atom, long units) {
    charges.merge(atom == truth ? 0 : atom, units * price, Long::sum);
  }

  private static int computedPrice(SofteningEdit.Soft soft, SoftAtoms.Instance instance) {
    long price =
        instance.prices.size() == 1 ? SoftAtoms.number(instance.prices.get(0)).orElse(0) : 0;
    if (price > 0) {
      return (int) price;
    }
    StringJoiner with = new StringJoiner(", ", " with ", "").setEmptyValue("");
    bindings(soft, instance.values).forEach((name, value) -> with.add(name + "=" + value));
    throw soft.rule()
        .statement()
        .error(
            InputException.Kind.INVALID,
            "a price must be one positive number, but "
                + Text.fromBytes(soft.price())
                + " is "
                + (instance.prices.isEmpty() ? "undefined" : String.join(" and ", instance.prices))
                + with);
  }

  static Map<String, String> bindings(SofteningEdit.Soft soft, List<String> values) {
    Map<String, String> bindings = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      bindings.put(soft.variables().get(i), values.get(i));
    }
    return bindings;
  }

  GroundProgram program() {
    return program;
  }

  Sum price() {
    return Sum.of(
        charges.keySet().stream().mapToInt(atom -> atom).toArray(),
        charges.values().stream().mapToLong(each -> each).toArray());
  }

  /** The same answer with no more slack than it needs, so that its price is the true one. */
  BitSet tightened(BitSet answer) {
    BitSet tight = answer.get(0, ownAtoms + 1);
    tight.set(truth);
    for (Breach breach : breaches) {
      breach
          .bound()
          .ifPresent(
              bound -> {
                long lacking = bound.lacking(tight);
                bound.up().set(Math.max(0, lacking), tight);
                bound.down().set(Math.max(0, -lacking), tight);
              });
    }
    definitions.forEach(
        rule -> {
          if (rule.bodyHolds(tight, tight)) {
            tight.set(rule.soleHead());
          }
        });
    return tight;
  }

  /** Whether an atom is the program's own, and not one of slack. */
  boolean isOwn(int atom) {
    return atom <= ownAtoms;
  }

  List<String> dropped(BitSet answer) {
    return drops.keySet().stream().filter(answer::get).map(drops::get).toList();
  }

  List<Breach> violated(BitSet answer) {
    return breaches.stream().filter(breach -> answer.get(breach.atom())).toList();
  }

  /** The constraint against making all these concessions again; its body is empty if all must. */
  Rule against(BitSet answer) {
    Rule all = new Rule();
    drops.keySet().stream().filter(answer::get).forEach(all::when);
    violated(answer).stream().map(Breach::atom).filter(atom -> atom != truth).forEach(all::when);
    return all;
  }
}
