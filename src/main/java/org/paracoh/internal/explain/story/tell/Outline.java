package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.term.Symbol;

/** Gathers like inferences into groups, in an order in which each group needs only earlier ones. */
final class Outline {
  private final Theory theory;
  private final Background background;
  private final boolean terse;
  private final Map<Inference, List<Group>> insides = new HashMap<>();
  private final Map<Inference, Object> shapes = new HashMap<>();

  /**
   * Inferences that one sentence can tell.
   *
   * @param repeated whether they only go through the shapes of earlier groups again
   */
  record Group(List<Inference> members, boolean repeated) {
    Inference first() {
      return members.get(0);
    }
  }

  /** A terse outline also folds the repetitions that bring in new facts. */
  Outline(Theory theory, Background background, boolean terse) {
    this.theory = theory;
    this.background = background;
    this.terse = terse;
  }

  /** The bounds of a shortage are told with it, so their premises count as its own. */
  static List<Inference> premises(Inference inference) {
    List<Inference> premises = new ArrayList<>();
    for (Inference each : inference.premises) {
      premises.addAll(isBound(each) ? premises(each) : List.of(each));
    }
    return premises;
  }

  static boolean isBound(Inference inference) {
    return inference.literal == 0
        && inference.kind != Inference.Kind.LAW
        && inference.kind != Inference.Kind.SHORTAGE;
  }

  /** The groups within a case, without its supposition. */
  List<Group> inside(Inference closed) {
    List<Group> groups = insides.get(closed);
    if (groups == null) {
      groups = of(closed.inside);
      insides.put(closed, groups);
    }
    return groups;
  }

  boolean hasCases(Inference closed) {
    return closed.inside.stream()
        .anyMatch(each -> each.kind == Inference.Kind.CASE && !isBound(each));
  }

  List<Group> of(List<Inference> steps) {
    Map<Object, List<Inference>> waiting = new LinkedHashMap<>();
    Set<Inference> untold = new HashSet<>();
    for (Inference step : steps) {
      if (step.kind != Inference.Kind.SUPPOSITION && !isBound(step) && !background.contains(step)) {
        waiting.computeIfAbsent(shape(step), unused -> new ArrayList<>()).add(step);
        untold.add(step);
      }
    }
    List<Group> groups = new ArrayList<>();
    while (!untold.isEmpty()) {
      List<Inference> next = next(waiting.values(), untold);
      next.forEach(untold::remove);
      waiting.values().forEach(same -> same.retainAll(untold));
      waiting.values().removeIf(List::isEmpty);
      groups.add(new Group(next, false));
    }
    return folded(groups);
  }

  /** The first shape that can be told once and for all, or else the first that can be begun. */
  private static List<Inference> next(Collection<List<Inference>> waiting, Set<Inference> untold) {
    List<Inference> begun = List.of();
    for (List<Inference> same : waiting) {
      Set<Inference> ready = new LinkedHashSet<>();
      for (Inference each : same) {
        boolean chains = each.kind == Inference.Kind.LAW;
        boolean isReady = true;
        for (Inference premise : premises(each)) {
          isReady &= !untold.contains(premise) || (chains && ready.contains(premise));
        }
        if (isReady) {
          ready.add(each);
        }
      }
      if (ready.size() == same.size()) {
        return List.copyOf(ready);
      }
      begun = begun.isEmpty() ? List.copyOf(ready) : begun;
    }
    return begun;
  }

  private List<Group> folded(List<Group> groups) {
    List<Group> folded = new ArrayList<>();
    Set<Object> told = new HashSet<>();
    Set<Inference> facts = new HashSet<>();
    List<Group> run = new ArrayList<>();
    for (Group group : groups) {
      boolean newFacts = false;
      for (Inference member : group.members()) {
        for (Inference premise : premises(member)) {
          newFacts |=
              background.contains(premise)
                  && !background.goesWithoutSaying(premise)
                  && premise.literal > 0
                  && facts.add(premise);
        }
      }
      if (!told.add(shape(group.first())) && (terse || !newFacts)) {
        run.add(group);
      } else {
        flush(run, folded);
        folded.add(group);
      }
    }
    flush(run, folded);
    return folded;
  }

  /** One or two plain sentences are no longer than the words that would stand for them. */
  private static void flush(List<Group> run, List<Group> to) {
    if (run.size() > 2 || run.stream().anyMatch(each -> each.first().kind == Inference.Kind.CASE)) {
      to.add(new Group(run.stream().flatMap(each -> each.members().stream()).toList(), true));
    } else {
      to.addAll(run);
    }
    run.clear();
  }

  /** What like inferences share. */
  Object shape(Inference step) {
    Object shape = shapes.get(step);
    if (shape == null) {
      shape =
          List.of(
              step.kind,
              Integer.signum(step.literal),
              step.kind == Inference.Kind.CASE
                  ? List.of(theory.symbol(step.literal).signature(), course(step))
                  : source(step));
      shapes.put(step, shape);
    }
    return shape;
  }

  /** Cases without cases are alike if they use the same rules; others must take the same steps. */
  private Object course(Inference closed) {
    if (hasCases(closed)) {
      return inside(closed).stream().map(group -> shape(group.first())).toList();
    }
    Set<Object> sources = new HashSet<>();
    for (Inference each : closed.inside) {
      if (each.law != null && each.law.isConstraint()) {
        sources.add(source(each));
      }
    }
    sources.add(closed.inside.get(closed.inside.size() - 1).kind);
    return sources;
  }

  private Object source(Inference step) {
    Law law = step.law;
    if (law == null || law.kind == Law.Kind.CLASH || law.kind == Law.Kind.LOOP) {
      return law == null ? step.kind : law.kind;
    }
    return law.kind == Law.Kind.SUPPORT
        ? List.of(
            theory.symbol(law.atoms[0]).signature(),
            law.instances.isEmpty(),
            law.atoms[0] == -step.literal)
        : law.instances.get(0).statement();
  }

  /**
   * Splits like cases by the facts that they use, unless the outline is terse. The one to tell
   * comes first in its kind: the shortest of those with the most facts.
   */
  Collection<List<Inference>> kinds(List<Inference> cases) {
    List<List<Inference>> kinds = new ArrayList<>();
    List<Inference> sorted = new ArrayList<>(cases);
    sorted.sort(
        Comparator.<Inference>comparingInt(each -> -facts(each).size())
            .thenComparingInt(Inference::size));
    for (Inference each : sorted) {
      List<Inference> same =
          kinds.stream()
              .filter(kind -> terse || hasLikeFacts(kind.get(0), each))
              .findFirst()
              .orElseGet(ArrayList::new);
      if (same.isEmpty()) {
        kinds.add(same);
      }
      same.add(each);
    }

    return kinds;
  }

  /**
   * Whether the second needs only facts of the first, but for the values in which the supposed
   * atoms differ.
   */
  private boolean hasLikeFacts(Inference one, Inference other) {
    List<Symbol> from = theory.symbol(one.literal).arguments();
    List<Symbol> to = theory.symbol(other.literal).arguments();
    Set<Symbol> own = facts(one);
    return hasCases(one)
        || facts(other).stream()
            .allMatch(like -> own.stream().anyMatch(fact -> isRenamed(fact, like, from, to)));
  }

  private static boolean isRenamed(Symbol fact, Symbol like, List<Symbol> from, List<Symbol> to) {
    boolean same = fact.signature().equals(like.signature());
    for (int i = 0; same && i < fact.arguments().size(); i++) {
      Symbol value = fact.arguments().get(i);
      same =
          like.arguments().get(i).equals(value)
              || (from.contains(value)
                  && like.arguments().get(i).equals(to.get(from.indexOf(value))));
    }
    return same;
  }

  private Set<Symbol> facts(Inference closed) {
    Set<Symbol> facts = new HashSet<>();
    for (Inference premise : premises(closed)) {
      if (premise.literal > 0
          && background.contains(premise)
          && !background.goesWithoutSaying(premise)) {
        facts.add(theory.symbol(premise.literal));
      }
    }
    return facts;
  }

  /** Whether two cases differ only in their values. */
  boolean isLikewise(Inference one, Inference other) {
    return census(one).equals(census(other));
  }

  private Map<Object, Integer> census(Inference closed) {
    Map<Object, Integer> census = new HashMap<>();
    closed.forEachInside(each -> census.merge(source(each), 1, Integer::sum));
    return census;
  }
}
