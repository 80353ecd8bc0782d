package org.paracoh.internal.gaps.split;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Layers;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.search.ModelCheck;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.SolverQuery;

/**
 * Tests that no component believes more than the atoms below it force. One solver call does it for
 * all components, each with the atoms that it reads replaced by their values.
 */
public final class LayerCheck implements ModelCheck {
  private final GroundProgram rules;
  private final Layers layers;
  private final Function<GroundProgram, Search> searches;

  LayerCheck(GroundProgram rules, Layers layers, Function<GroundProgram, Search> searches) {
    this.rules = rules;
    this.layers = layers;
    this.searches = searches;
  }

  @Override
  public Optional<ModelCheck.Test> forGap(BitSet gap) {
    BitSet believed = gap.get(0, rules.atoms().count() + 1);
    if (believed.isEmpty()) {
      return Optional.empty();
    }
    BitSet inputs = inputsOf(believed);
    return Optional.of(
        new ModelCheck.Test() {
          @Override
          public BitSet inputs() {
            return inputs;
          }

          @Override
          public Optional<Consumer<SolverQuery>> objection(Candidate candidate, Stop stop) {
            return LayerCheck.this.objection(candidate, believed, stop);
          }
        });
  }

  /** What the components with a belief read from below, facts apart. */
  private BitSet inputsOf(BitSet believed) {
    BitSet components = Bits.of(believed.stream().map(layers::of).toArray());
    BitSet inputs = new BitSet();
    rules
        .rules()
        .forEach(
            rule -> {
              for (int head : rule.head.toArray()) {
                if (components.get(layers.of(head))) {
                  Arrays.stream(rule.body.toArray())
                      .map(Math::abs)
                      .filter(atom -> layers.of(atom) != layers.of(head))
                      .forEach(inputs::set);
                }
              }
            });
    rules.helpers().expand(inputs);
    return Bits.minus(inputs, rules.atoms().facts());
  }

  private Optional<Consumer<SolverQuery>> objection(
      Candidate candidate, BitSet believed, Stop stop) {
    BitSet here = candidate.here();
    BitSet there = rules.helpers().there(here, believed);
    Map<Integer, BitSet> inputs = new HashMap<>();
    believed.stream().forEach(atom -> inputs.put(layers.of(atom), new BitSet()));
    // Three added atoms stand for the values: true, merely believed and false.
    int truth = rules.atoms().count() + 1;
    RuleStore apart = new RuleStore();
    apart.add(new Rule().derive(truth));
    rules
        .rules()
        .forEach(
            rule -> {
              for (int h = 0;
                  h < (rule.choice ? rule.head.size() : Math.min(1, rule.head.size()));
                  h++) {
                int component = layers.of(rule.head.get(h));
                BitSet read = inputs.get(component);
                if (read != null) {
                  Rule copy =
                      (rule.choice ? new Rule().choose(rule.head.get(h)) : new Rule().headOf(rule))
                          .weightsOf(rule);
                  for (int literal : rule.body.toArray()) {
                    int atom = Math.abs(literal);
                    boolean outside = layers.of(atom) != component;
                    read.set(atom, outside);
                    copy.when(
                        outside
                            ? Integer.signum(literal)
                                * (truth + (here.get(atom) ? 0 : there.get(atom) ? 1 : 2))
                            : literal);
                  }
                  apart.add(copy);
                }
              }
            });
    BitSet gap = Bits.union(believed, Bits.of(truth + 1));
    return searches
        .apply(rules.withRules(apart, 3, rules.atoms().facts()))
        .compact(gap)
        .require(truth + 1)
        .below(gap)
        .first(stop)
        .map(
            smaller -> {
              BitSet spared = new BitSet();
              Bits.minus(believed, smaller.gap()).stream()
                  .forEach(atom -> spared.set(layers.of(atom)));
              return query ->
                  spared.stream()
                      .forEach(
                          component ->
                              query.add(
                                  sameValues(
                                      requireNonNull(inputs.get(component)), here, there, query)));
            });
  }

  private static Rule sameValues(BitSet atoms, BitSet here, BitSet there, SolverQuery query) {
    Rule all = new Rule();
    atoms.stream()
        .forEach(
            atom ->
                all.when(here.get(atom) ? atom : -atom)
                    .when(query.there(there.get(atom) ? atom : -atom)));
    return all;
  }
}
