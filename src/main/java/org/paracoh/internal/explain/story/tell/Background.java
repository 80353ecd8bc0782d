package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.evaluate.Patterns;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.term.Symbol;

/** Tells what needs no step of its own: the facts, their absence, and mere restatements of them. */
final class Background {
  final Theory theory;
  final Definitions definitions;
  private final Map<Signature, List<Set<Symbol>>> columns = new HashMap<>();
  private final Set<Signature> undecided = new HashSet<>();
  private final Map<Signature, Boolean> domains = new HashMap<>();
  private final Map<Inference, Boolean> known = new HashMap<>();

  Background(Theory theory, Definitions definitions) {
    this.theory = theory;
    this.definitions = definitions;
    for (int atom = 1; atom <= theory.atoms(); atom++) {
      Symbol symbol = theory.symbol(atom);
      if (theory.isSettled(atom) || !theory.supports(atom).isEmpty()) {
        List<Set<Symbol>> values =
            columns.computeIfAbsent(symbol.signature(), unused -> new ArrayList<>());
        for (int i = 0; i < symbol.arguments().size(); i++) {
          if (i == values.size()) {
            values.add(new HashSet<>());
          }
          values.get(i).add(symbol.arguments().get(i));
        }
        if (!theory.isSettled(atom)) {
          undecided.add(symbol.signature());
        }
      }
    }
  }

  /** The values that an argument of a predicate can have. */
  Set<Symbol> column(Signature predicate, int position) {
    List<Set<Symbol>> values = columns.getOrDefault(predicate, List.of());
    return position < values.size() ? values.get(position) : Set.of();
  }

  /** The facts that come nearest to a missing one: those that share its first argument. */
  List<Symbol> near(Symbol missing) {
    boolean any = missing.arguments().size() < 2;
    return theory.settled().stream()
        .filter(fact -> fact.signature().equals(missing.signature()))
        .filter(fact -> any || Patterns.covers(missing.arguments().get(0), fact.arguments().get(0)))
        .toList();
  }

  boolean isInput(Symbol atom) {
    return isInput(atom.signature());
  }

  boolean isInput(Signature predicate) {
    return definitions.rulesFor(predicate).stream().allMatch(SourceRule::isFact);
  }

  /** Whether it is one that paracoh added for an expected answer. */
  boolean isHelper(Symbol atom) {
    return atom.name().startsWith("_")
        && definitions.rulesFor(atom.signature()).stream()
            .anyMatch(rule -> rule.statement().file().name().equals(Demand.ANSWER));
  }

  /** Whether its predicate only lists the values of an argument, as the days or the nurses. */
  boolean isDomain(Symbol atom) {
    return domains.computeIfAbsent(atom.signature(), this::listsValues);
  }

  private boolean listsValues(Signature predicate) {
    Set<Symbol> own = column(predicate, 0);
    if (predicate.arity() != 1 || own.size() < 2 || undecided.contains(predicate)) {
      return false;
    }
    for (Signature other : undecided) {
      for (Set<Symbol> values : columns.getOrDefault(other, List.of())) {
        // States start one step before the actions.
        if (values.containsAll(own)
            && values.size() - own.size() <= (values.contains(Symbol.of(0)) ? 1 : 0)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it lies before a numeric domain, as the step before the first does. */
  boolean isBeforeStart(Symbol atom) {
    return isDomain(atom)
        && atom.arguments().get(0).isNumber()
        && atom.arguments().get(0).compareTo(Collections.min(column(atom.signature(), 0))) < 0;
  }

  /** Whether a step that uses it need not mention it. */
  boolean goesWithoutSaying(Inference inference) {
    Symbol atom = theory.symbol(inference.literal);
    return contains(inference) && (isHelper(atom) || (inference.literal > 0 && isDomain(atom)));
  }

  boolean contains(Inference inference) {
    return known.getOrDefault(inference, false);
  }

  /**
   * Takes the steps of an argument in their order. What the last one misses is always explained.
   */
  void learn(List<Inference> steps, Predicate<Symbol> isPlainlyAbsent) {
    known.clear();
    List<Inference> last = steps.get(steps.size() - 1).premises;
    for (Inference step : steps) {
      known.put(
          step,
          decide(step)
              || (step.isUnderivable()
                  && !last.contains(step)
                  && isPlainlyAbsent.test(theory.symbol(step.literal))));
    }
  }

  private boolean decide(Inference step) {
    Law law = step.law;
    if (law == null || step.literal == 0 || law.isConstraint() || law.kind == Law.Kind.LOOP) {
      return false;
    }
    Symbol atom = theory.symbol(step.literal);
    if (law.kind == Law.Kind.FACT || isHelper(atom)) {
      return true;
    } else if (law.kind == Law.Kind.SUPPORT) {
      return law.instances.isEmpty() && isInput(atom);
    }
    if (step.literal < 0 || !theory.isSettled(step.literal)) {
      return false;
    }
    int worthSaying = 0;
    for (Inference premise : step.premises) {
      if (!contains(premise) || (premise.literal < 0 && !isDomain(atom))) {
        return false;
      }
      worthSaying += goesWithoutSaying(premise) ? 0 : 1;
    }
    return worthSaying <= 1 || isDomain(atom);
  }
}
