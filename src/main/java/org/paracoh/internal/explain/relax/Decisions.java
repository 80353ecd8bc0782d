package org.paracoh.internal.explain.relax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import org.paracoh.internal.ground.SoftAtoms;
import org.paracoh.internal.program.AtomGraph;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.Signature;

/**
 * The atoms that a program guesses, and ways to free some that belong together: those that have one
 * of a few values for an argument, such as all shifts of three nurses, or of two days.
 */
final class Decisions {
  private static final double SEEDED_SHARE = 0.6;
  private static final int LEAST_VALUES = 3;

  /** The values of one argument, in their order. With none, true atoms are freed at random. */
  static final class Axis {
    private final List<String> values;
    private final Map<String, BitSet> bearers = new HashMap<>();
    private final BitSet unrelated = new BitSet();
    private double width;
    private long nanos;
    private int gains;

    private Axis(List<String> values, double width) {
      this.values = values;
      this.width = width;
    }

    /** Takes in how the last try went. */
    void learn(double growth, boolean gained, long time) {
      width = Math.max(2, Math.min(width * growth, values.isEmpty() ? 1e6 : values.size()));
      gains += gained ? 1 : 0;
      nanos += time;
    }
  }

  private final BitSet atoms = new BitSet();
  private final List<Axis> axes = new ArrayList<>();

  /** The switches of facts are decisions too, but they follow the axes of the program's own. */
  Decisions(GroundProgram program, IntPredicate eligible, BitSet switches) {
    Atoms table = program.atoms();
    AtomGraph graph =
        new AtomGraph(table.count(), program.rules()::forEach, AtomGraph.Edges.BODY, table.facts());
    program.rules().forEach(rule -> markGuessed(rule, graph));
    Map<Signature, List<Map<String, BitSet>>> arguments = new LinkedHashMap<>();
    Set<Signature> dropping = new HashSet<>();
    switches.stream()
        .filter(table::isNamed)
        .forEach(atom -> dropping.add(Signature.of(table.name(atom))));
    for (int atom : Bits.members(atoms)) {
      if (!eligible.test(atom) || !table.isNamed(atom)) {
        atoms.clear(atom);
        continue;
      }
      List<String> values = SoftAtoms.arguments(table.name(atom));
      List<Map<String, BitSet>> places =
          arguments.computeIfAbsent(Signature.of(table.name(atom)), unused -> new ArrayList<>());
      for (int i = 0; i < values.size(); i++) {
        if (places.size() == i) {
          places.add(new HashMap<>());
        }
        places.get(i).computeIfAbsent(values.get(i), unused -> new BitSet()).set(atom);
      }
    }
    arguments.entrySet().stream()
        .filter(predicate -> !dropping.contains(predicate.getKey()))
        .flatMap(predicate -> predicate.getValue().stream())
        .map(Map::keySet)
        .filter(values -> values.size() >= LEAST_VALUES)
        .distinct()
        .forEach(values -> axes.add(axis(values, arguments.values())));
    axes.add(new Axis(List.of(), 20));
  }

  private void markGuessed(Rule rule, AtomGraph graph) {
    if (rule.choice || rule.head.size() > 1) {
      rule.markHead(atoms);
    }
    for (int i = 0; rule.soleHead() != 0 && i < rule.body.size(); i++) {
      int literal = rule.body.get(i);
      if (literal < 0 && graph.of(-literal) == graph.of(rule.soleHead())) {
        atoms.set(-literal);
      }
    }
  }

  /** In each predicate it takes the arguments that mostly have these values. */
  private Axis axis(Set<String> values, Collection<List<Map<String, BitSet>>> predicates) {
    Axis axis = new Axis(values.stream().sorted(AtomOrder.INSTANCE).toList(), 3);
    axis.unrelated.or(atoms);
    for (List<Map<String, BitSet>> places : predicates) {
      double best = places.stream().mapToDouble(place -> likeness(place, values)).max().orElse(0);
      for (Map<String, BitSet> place : places) {
        if (best > 0 && likeness(place, values) == best) {
          place.forEach(
              (value, bearers) -> {
                axis.bearers.computeIfAbsent(value, unused -> new BitSet()).or(bearers);
                axis.unrelated.andNot(bearers);
              });
        }
      }
    }
    return axis;
  }

  private static double likeness(Map<String, BitSet> place, Set<String> values) {
    long common = place.keySet().stream().filter(values::contains).count();
    return (double) common / (place.size() + values.size() - common);
  }

  BitSet atoms() {
    return atoms;
  }

  /** The one that has taken the least time for each gain. */
  Axis mostPromising() {
    return Collections.min(
        axes, Comparator.comparingDouble(axis -> axis.nanos / (1.0 + axis.gains)));
  }

  /** Often one of the values is a {@code troubled} one, and numbers often come in a run. */
  BitSet free(Axis axis, BitSet best, Set<String> troubled, Random random) {
    int width = (int) (axis.width + random.nextDouble());
    if (axis.values.isEmpty()) {
      List<Integer> chosen = new ArrayList<>(Bits.common(atoms, best).stream().boxed().toList());
      Collections.shuffle(chosen, random);
      BitSet free = Bits.minus(atoms, best);
      chosen.stream().limit(width).forEach(free::set);
      return free;
    }
    List<String> order = new ArrayList<>(axis.values);
    boolean run = SoftAtoms.number(order.get(0)).isPresent() && random.nextBoolean();
    if (!run) {
      Collections.shuffle(order, random);
    }
    List<String> seeds = order.stream().filter(troubled::contains).toList();
    int centre =
        seeds.isEmpty() || random.nextDouble() > SEEDED_SHARE
            ? random.nextInt(order.size())
            : order.indexOf(seeds.get(random.nextInt(seeds.size())));
    Collections.rotate(order, random.nextInt(width) - centre);
    BitSet free = Bits.copy(axis.unrelated);
    order.stream().limit(width).forEach(value -> free.or(requireNonNull(axis.bearers.get(value))));
    return free;
  }
}
