package org.paracoh.internal.explain.story.theory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.Interpretation;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Turns conditions into formulas, by matching their positive atoms with those that are possible.
 * Unlike gringo it simplifies nothing away, so that a step can cite the facts that it reads.
 */
final class Matcher {
  private static final int MOST_STEPS = 2_000_000;

  private final Theory theory;
  private final Evaluator evaluator;

  /**
   * One way to meet some conditions.
   *
   * @param parts a formula for each condition
   * @param needs their positive atoms
   */
  record Match(Bindings bindings, List<Formula> parts, int[] needs, List<Tally> tallies) {}

  Matcher(Theory theory, Interpretation possible, Stop stop) {
    this.theory = theory;
    evaluator = new Evaluator(possible, stop, MOST_STEPS);
  }

  /** Visits the values that the positive atoms and the comparisons allow. */
  void solve(List<Condition> conditions, Bindings given, Consumer<Bindings> visitor) {
    List<Condition> binding = new ArrayList<>();
    for (Condition condition : conditions) {
      if (isMatched(condition)) {
        binding.add(((Condition.Atom) condition).everyMatch());
      } else if (condition instanceof Condition.Comparison
          || condition instanceof Condition.Truth) {
        binding.add(condition);
      }
    }
    evaluator.forEach(
        binding,
        given,
        bindings -> {
          visitor.accept(bindings);
          return true;
        });
  }

  static boolean isMatched(Condition condition) {
    return condition instanceof Condition.Atom atom && !atom.negated() && atom.source().nots() < 2;
  }

  void forEach(List<Condition> conditions, Bindings given, Consumer<Match> visitor) {
    solve(conditions, given, bindings -> visitor.accept(match(conditions, bindings, null)));
  }

  /** For bindings that {@link #solve} gave. An aggregate that is known is not matched again. */
  Match match(List<Condition> conditions, Bindings bindings, @Nullable Tally known) {
    List<Formula> parts = new ArrayList<>(conditions.size());
    List<Tally> tallies = new ArrayList<>(0);
    int[] needs = new int[conditions.size()];
    int size = 0;
    for (Condition condition : conditions) {
      if (isMatched(condition)) {
        Condition.Atom atom = (Condition.Atom) condition;
        int number = theory.atom(requireNonNull(atom.in(bindings)));
        parts.add(Formula.of(number));
        if (atom.source().nots() == 0) {
          needs[size++] = number;
        }
      } else if (condition instanceof Condition.Atom atom) {
        parts.add(read(atom, bindings));
      } else if (condition instanceof Condition.None none) {
        parts.add(some(none.conditions(), bindings.only(none.variables())).negated());
      } else if (condition instanceof Condition.Sum sum) {
        boolean same = known != null && known.source().source().equals(sum.source());
        tallies.add(known != null && same ? known.with(bindings) : tally(sum, bindings));
        parts.add(tallies.get(tallies.size() - 1).formula());
      } else {
        parts.add(Formula.TRUE);
      }
    }
    return new Match(bindings, parts, Arrays.copyOf(needs, size), tallies);
  }

  private Formula some(List<Condition> conditions, Bindings given) {
    if (conditions.size() == 1 && conditions.get(0) instanceof Condition.Atom atom) {
      return read(atom, given);
    }
    List<Formula> ways = new ArrayList<>();
    forEach(conditions, given, match -> ways.add(Formula.all(match.parts())));
    return Formula.any(ways);
  }

  /** An atom that is not possible gets a number too, since its absence wants explaining. */
  private Formula read(Condition.Atom atom, Bindings bindings) {
    List<Formula> ways = new ArrayList<>(1);
    for (Term pattern : atom.patterns()) {
      List<Formula> atoms = new ArrayList<>(1);
      if (pattern.isBound(bindings)) {
        pattern.values(bindings).forEach(value -> atoms.add(Formula.of(theory.atom(value))));
      } else {
        atoms.add(anyMatch(atom.only(pattern), bindings));
      }
      atoms.forEach(each -> ways.add(atom.negated() ? each.negated() : each));
    }
    return Formula.any(ways);
  }

  private Formula anyMatch(Condition.Atom atom, Bindings bindings) {
    if (atom.source().core().contains("..")) {
      throw new Unevaluable();
    }
    Optional<Symbol> sketch = atom.sketch(bindings);
    if (sketch.isEmpty()) {
      // An undefined term makes the literal false, under "not" too.
      return atom.negated() ? Formula.TRUE : Formula.FALSE;
    }
    if (!evaluator.interpretation().hasInstanceOf(sketch.get())) {
      return Formula.of(theory.atom(sketch.get()));
    }
    List<Formula> matches = new ArrayList<>();
    evaluator.forEach(
        List.of(atom.positive().everyMatch()),
        bindings,
        found -> matches.add(Formula.of(theory.atom(requireNonNull(atom.in(found))))));
    return Formula.any(matches);
  }

  Tally tally(Condition.Sum sum, Bindings bindings) {
    Map<Symbol, List<Formula>> ways = new LinkedHashMap<>();
    for (Condition.Element element : sum.elements()) {
      forEach(
          element.conditions(),
          bindings.only(sum.shared()),
          match -> {
            for (Symbol tuple : element.tuple().values(match.bindings())) {
              ways.computeIfAbsent(tuple, unused -> new ArrayList<>(1))
                  .add(Formula.all(match.parts()));
            }
          });
    }
    List<Formula> tuples = new ArrayList<>();
    List<Symbol> weights = new ArrayList<>();
    ways.forEach(
        (tuple, each) -> {
          boolean counted = sum.function().equals("#count");
          if (counted || !tuple.arguments().isEmpty()) {
            Symbol weight = counted ? Symbol.of(1) : tuple.arguments().get(0);
            if (!sum.function().equals("#sum+") || weight.number() > 0) {
              tuples.add(Formula.any(each));
              weights.add(weight);
            }
          }
        });
    return new Tally(sum, bindings, tuples, weights);
  }
}
