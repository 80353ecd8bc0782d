package org.paracoh.internal.explain.story.argue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Law;

/** One conclusion of an argument, with all that leads to it. Each is equal only to itself. */
public final class Inference {
  /** How it is reached. */
  public enum Kind {
    /** From one law and the premises. */
    LAW,
    SUPPOSITION,
    /** Its suppositions lead to a contradiction. If there is one, its opposite is concluded. */
    CASE,
    /** At least so many of some atoms hold. Its premises are the cases in which fewer do. */
    DEMAND,
    /** At most so many of them hold. */
    LIMIT,
    /** Its demands need more than its limits allow. */
    SHORTAGE
  }

  public final Kind kind;

  /** What it concludes; 0 for a contradiction, and for a bound. */
  public final int literal;

  public final @Nullable Law law;

  /** For a case, those that are established outside it. */
  public final List<Inference> premises;

  /** For a case: its suppositions first, each inference after its premises, the refutation last. */
  public final List<Inference> inside;

  /** For a bound. */
  public final int[] atoms;

  public final int count;

  /** A bit for each depth of cases on whose supposition it rests. */
  final long depths;

  private Inference(
      Kind kind,
      int literal,
      @Nullable Law law,
      List<Inference> premises,
      List<Inference> inside,
      int[] atoms,
      int count) {
    this.kind = kind;
    this.literal = literal;
    this.law = law;
    this.premises = premises;
    this.inside = inside;
    this.atoms = atoms;
    this.count = count;
    long all = kind == Kind.SUPPOSITION ? 1L << count : 0;
    for (Inference premise : premises) {
      all |= premise.depths;
    }
    depths = all;
  }

  static Inference by(Law law, int literal, List<Inference> premises) {
    return new Inference(Kind.LAW, literal, law, premises, List.of(), new int[0], 0);
  }

  static Inference supposing(int literal, int depth) {
    return new Inference(Kind.SUPPOSITION, literal, null, List.of(), List.of(), new int[0], depth);
  }

  static Inference counting(Kind kind, int[] atoms, int count, List<Inference> premises) {
    return new Inference(kind, 0, null, premises, List.of(), atoms, count);
  }

  /** The case that a refutation closes, which must rest on the suppositions. */
  static Inference closing(List<Inference> suppositions, Inference refutation) {
    long depth = suppositions.get(0).depths;
    Set<Inference> inside = new LinkedHashSet<>(suppositions);
    refutation.collect(each -> (each.depths & depth) != 0, inside);
    Set<Inference> outside = new LinkedHashSet<>();
    inside.forEach(each -> outside.addAll(each.premises));
    outside.removeAll(inside);
    int literal = suppositions.size() == 1 ? -suppositions.get(0).literal : 0;
    return new Inference(
        Kind.CASE, literal, null, List.copyOf(outside), List.copyOf(inside), new int[0], 0);
  }

  /** This and all that it rests on outside its cases, each after its premises. */
  public List<Inference> steps() {
    Set<Inference> steps = new LinkedHashSet<>();
    collect(each -> true, steps);
    return List.copyOf(steps);
  }

  /** Without recursion, as a chain through time can be long. */
  private void collect(Predicate<Inference> wanted, Set<Inference> found) {
    Deque<Inference> path = new ArrayDeque<>(List.of(this));
    Set<Inference> opened = new HashSet<>();
    while (!path.isEmpty()) {
      Inference top = path.peek();
      if (!opened.add(top)) {
        found.add(path.pop());
        continue;
      }
      for (int i = top.premises.size() - 1; i >= 0; i--) {
        Inference premise = top.premises.get(i);
        if (!opened.contains(premise) && wanted.test(premise)) {
          path.push(premise);
        }
      }
    }
  }

  /** Visits this, and what lies inside it at any depth. */
  public void forEachInside(Consumer<Inference> visitor) {
    inside.forEach(each -> each.forEachInside(visitor));
    visitor.accept(this);
  }

  /** Whether it says that an atom fails, of which no derivation was grounded. */
  public boolean isUnderivable() {
    return law != null && law.kind == Law.Kind.SUPPORT && law.instances.isEmpty() && literal != 0;
  }

  /** The instances of constraints that are applied inside it. */
  public List<Instance> constraints() {
    List<Instance> instances = new ArrayList<>();
    forEachInside(
        each -> {
          if (each.law != null && each.law.isConstraint()) {
            instances.addAll(each.law.instances);
          }
        });
    return instances;
  }

  /** The laws of the whole argument. */
  public Set<Law> laws() {
    Set<Law> laws = new LinkedHashSet<>();
    for (Inference step : steps()) {
      step.forEachInside(each -> laws.add(each.law));
    }
    laws.remove(null);
    return laws;
  }

  /** The size of the whole argument. */
  public int total() {
    return steps().stream().mapToInt(Inference::size).sum();
  }

  /** How many inferences it is, with those inside it. */
  public int size() {
    int size = 1;
    for (Inference each : inside) {
      size += each.size();
    }
    return size;
  }
}
