package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Unevaluable;

/** Finds the literal that keeps a body from holding. */
final class Obstacles {
  /**
   * A condition that has no solution together with those before it, and a solution of those.
   *
   * @param oneOfSeveral whether they have another solution that gives its variables other values
   */
  record Obstacle(Condition condition, String text, Bindings bindings, boolean oneOfSeveral) {}

  /** A condition, and the source that it comes from. */
  record Part(Condition condition, String text) {}

  private final Evaluator evaluator;
  private final Predicate<Signature> isDecided;

  /** {@code isDecided} tells the predicates that no choice affects. */
  Obstacles(Evaluator evaluator, Predicate<Signature> isDecided) {
    this.evaluator = evaluator;
    this.isDecided = isDecided;
  }

  /**
   * Empty if all hold together. The data are met first, so that the instance shown is a real one.
   */
  Optional<Obstacle> first(List<Part> parts, Bindings start) {
    List<Part> waiting = new ArrayList<>(parts);
    waiting.sort(Comparator.comparing(part -> !isData(part.condition())));
    List<Condition> met = new ArrayList<>();
    Bindings solution = start;
    for (int i = 0; i < waiting.size(); ) {
      Part part = waiting.get(i);
      met.add(part.condition());
      try {
        Optional<Bindings> next = evaluator.first(met, start);
        if (next.isEmpty()) {
          return Optional.of(
              new Obstacle(
                  part.condition(),
                  part.text(),
                  solution,
                  varies(met.subList(0, met.size() - 1), start, part.condition().variables())));
        }
        solution = next.get();
        waiting.remove(i);
        i = 0;
      } catch (Unevaluable e) {
        // Its variables are bound by a later one.
        met.remove(met.size() - 1);
        i++;
      }
    }
    if (!waiting.isEmpty()) {
      throw new Unevaluable();
    }
    return Optional.empty();
  }

  private boolean varies(List<Condition> conditions, Bindings start, Set<String> variables) {
    Set<Map<String, String>> values = new HashSet<>();
    evaluator.forEach(
        conditions,
        start,
        solution -> {
          values.add(solution.texts(variables));
          return values.size() < 2;
        });
    return values.size() > 1;
  }

  private boolean isData(Condition condition) {
    return condition instanceof Condition.Comparison
        || (condition instanceof Condition.Atom atom
            && atom.source().signatures().stream().allMatch(isDecided));
  }
}
