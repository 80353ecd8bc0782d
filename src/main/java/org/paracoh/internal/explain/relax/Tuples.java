package org.paracoh.internal.explain.relax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.ground.SoftAtoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;

/** Reads the sums of softened bounds out of a ground program, and leaves the rest of its rules. */
final class Tuples {
  private final Map<Integer, Set<List<Integer>>> conditions = new LinkedHashMap<>();

  /** Passes every rule on. A tuple with one literal for its condition needs none. */
  Tuples(RuleStore rules, SoftAtoms atoms, RuleSink sink) {
    BitSet tuples = new BitSet();
    atoms.instances().forEach(each -> tuples.or(Bits.of(each.tuples.toArray())));
    tuples.clear(SoftAtoms.TRUE);
    rules.forEach(
        rule -> {
          if (tuples.get(rule.soleHead())) {
            conditions
                .computeIfAbsent(rule.soleHead(), unused -> new LinkedHashSet<>())
                .add(
                    Arrays.stream(rule.body.toArray())
                        .filter(literal -> literal < 0 || !atoms.bodies().get(literal))
                        .boxed()
                        .toList());
          } else {
            sink.add(rule);
          }
        });
    conditions.forEach(
        (tuple, bodies) -> {
          if (literal(tuple) == tuple) {
            for (List<Integer> body : bodies) {
              Rule rule = new Rule().derive(tuple);
              body.forEach(rule::when);
              sink.add(rule);
            }
          }
        });
  }

  private int literal(int tuple) {
    Set<List<Integer>> bodies = conditions.getOrDefault(tuple, Set.of());
    if (bodies.contains(List.<Integer>of())) {
      return SoftAtoms.TRUE;
    }
    return bodies.size() == 1 && bodies.iterator().next().size() == 1
        ? bodies.iterator().next().get(0)
        : tuple;
  }

  /** As gringo has it: a sum passes over a tuple that does not start with a number. */
  Sum sum(SoftAtoms.Instance instance, String function) {
    int[] literals = Arrays.stream(instance.tuples.toArray()).map(this::literal).toArray();
    long[] weights = new long[literals.length];
    for (int i = 0; i < weights.length; i++) {
      long first = SoftAtoms.number(instance.weights.get(i)).orElse(0);
      weights[i] =
          switch (function) {
            case "#sum" -> first;
            case "#sum+" -> Math.max(0, first);
            default -> 1;
          };
    }
    return Sum.of(literals, weights);
  }
}
