package org.paracoh.internal.explain.story.argue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.paracoh.internal.explain.story.theory.Formula;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Support;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/** Has the solver find few laws that already contradict each other. */
public final class Core {
  private static final long MOST_CONFLICTS = 20_000;
  private static final int MOST_CALLS = 80;

  private final Theory theory;
  private final Search search;
  private final Stop stop;
  private int calls;

  public Core(Theory theory, Search search, Stop stop) {
    this.theory = theory;
    this.search = search;
    this.stop = stop;
  }

  /**
   * Drops the values that play no part, such as the days and the people who are not involved. That
   * takes a call for each value, not for each instance, and it keeps like cases alike. Empty if the
   * solver does not refute the laws at all.
   */
  public Optional<List<Law>> of(Predicate<Statement> likely) {
    List<Law> laws = new ArrayList<>(theory.laws());
    laws.removeIf(
        law ->
            law.kind == Law.Kind.RULE
                && law.isConstraint()
                && !likely.test(law.instances.get(0).statement()));
    if (!isRefuted(laws)) {
      if (laws.size() == theory.laws().size() || !isRefuted(theory.laws())) {
        return Optional.empty();
      }
      laws = theory.laws();
    }
    Map<Law, Set<Symbol>> mentions = new HashMap<>();
    Set<Symbol> values = new TreeSet<>();
    for (Law law : laws) {
      mentions.put(law, mentions(law));
      values.addAll(mentions.get(law));
    }
    return Optional.of(without(List.copyOf(values), laws, mentions, false));
  }

  /** Drops all these values if it can, and else tries each half. */
  private List<Law> without(
      List<Symbol> values, List<Law> laws, Map<Law, Set<Symbol>> mentions, boolean worthTrying) {
    Set<Symbol> dropped = new HashSet<>(values);
    List<Law> rest = new ArrayList<>(laws);
    rest.removeIf(law -> !Collections.disjoint(dropped, requireNonNull(mentions.get(law))));
    if (rest.size() == laws.size() || calls >= MOST_CALLS) {
      return laws;
    } else if (worthTrying && isRefuted(rest)) {
      return rest;
    } else if (values.size() == 1) {
      return laws;
    }
    int middle = values.size() / 2;
    // A pair is not tried as one, since that seldom saves a call.

    List<Law> fewer =
        without(values.subList(middle, values.size()), laws, mentions, values.size() - middle != 2);
    return without(values.subList(0, middle), fewer, mentions, middle != 2);
  }

  private Set<Symbol> mentions(Law law) {
    Set<Symbol> values = new HashSet<>();
    if (law.kind == Law.Kind.RULE) {
      Instance instance = law.instances.get(0);
      instance.variables().forEach(variable -> values.add(instance.bindings().get(variable)));
      values.remove(null);
    } else if (law.kind == Law.Kind.SUPPORT && !law.instances.isEmpty()) {
      values.addAll(theory.symbol(law.atoms[0]).arguments());
    }
    return values;
  }

  private boolean isRefuted(List<Law> laws) {
    calls++;

    Writer writer = new Writer(laws);
    boolean[] found = {false};
    Solver.Outcome outcome =
        search.solve(
            writer.atoms,
            writer.rules::forEach,
            new int[0],
            Goal.enumerate(1).within(MOST_CONFLICTS),
            stop,
            answer -> found[0] = true);
    return outcome == Solver.Outcome.EXHAUSTED && !found[0];
  }

  /** The laws as constraints on atoms that are free, but for those that need a derivation. */
  private final class Writer {
    final RuleStore rules = new RuleStore();
    int atoms = theory.atoms();
    private final BitSet read = new BitSet();

    Writer(List<Law> laws) {
      for (Law law : laws) {
        rules.add(new Rule().when(-literal(law.formula)));
      }
      BitSet cyclic = new Loops(theory, laws, new Effort(stop)).cyclic();
      for (int atom : Bits.members(cyclic)) {
        for (Support support : theory.supports(atom)) {
          int fails = ++atoms;
          rules.add(new Rule().derive(fails).when(-literal(support.body())));
          Rule rule = new Rule().choose(atom).when(-fails);
          Arrays.stream(support.needs()).forEach(rule::when);
          rules.add(rule);
        }
      }
      Bits.minus(read, cyclic).stream().forEach(atom -> rules.add(new Rule().choose(atom)));
    }

    private int literal(Formula formula) {
      if (formula.literal != 0) {
        read.set(Math.abs(formula.literal));
        return formula.literal;
      }
      int helper = ++atoms;
      Rule rule = new Rule().derive(helper).atLeast((int) formula.bound);
      for (int i = 0; i < formula.parts.length; i++) {
        rule.weigh(literal(formula.parts[i]), (int) formula.weights[i]);
      }
      rules.add(rule);
      return helper;
    }
  }
}
