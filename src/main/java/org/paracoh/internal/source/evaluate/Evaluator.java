package org.paracoh.internal.source.evaluate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.term.Arithmetic;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Finds the bindings under which conditions hold in one interpretation. It decides nothing about
 * the program: it only leads from a model that a solver found back to the text.
 */
public final class Evaluator {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 10;

  private final Interpretation interpretation;
  private final Stop stop;
  private final int mostSteps;
  private int steps;

  public Evaluator(Interpretation interpretation, Stop stop) {
    this(interpretation, stop, Integer.MAX_VALUE);
  }

  /** Throws {@link Unevaluable} after so many steps in all. */
  public Evaluator(Interpretation interpretation, Stop stop, int mostSteps) {
    this.mostSteps = mostSteps;
    this.interpretation = interpretation;
    this.stop = stop;
  }

  public Interpretation interpretation() {
    return interpretation;
  }

  public Optional<Bindings> first(List<Condition> conditions, Bindings given) {
    List<Bindings> found = new ArrayList<>();
    forEach(conditions, given, bindings -> !found.add(bindings));
    return found.stream().findFirst();
  }

  /** The ways to make a pattern this atom, each with the equations that are still to be met. */
  public static List<Match> matches(Condition.Atom pattern, Symbol atom, Bindings given) {
    List<Match> matches = new ArrayList<>();
    for (Term term : pattern.patterns()) {
      List<Condition> postponed = new ArrayList<>();
      Bindings bindings = Unifier.match(term, atom, given, postponed);
      if (bindings != null) {
        matches.add(new Match(bindings, postponed));
      }
    }
    return matches;
  }

  /** Bindings that hold if these further conditions do. */
  public record Match(Bindings bindings, List<Condition> postponed) {
    public List<Condition> with(List<Condition> others) {
      List<Condition> all = new ArrayList<>(others);
      all.addAll(postponed);
      return all;
    }
  }

  /** Hands over solutions, some of them more than once. Returns false once the visitor has. */
  public boolean forEach(List<Condition> conditions, Bindings given, Predicate<Bindings> visitor) {
    if (++steps % STEPS_BETWEEN_CHECKS == 0) {
      stop.check();
    }
    if (steps > mostSteps) {
      throw new Unevaluable();
    }
    List<Condition> open = new ArrayList<>(conditions.size());
    Bindings bindings = given;
    for (Condition condition : conditions) {
      if (isQuickTest(condition, bindings)) {
        bindings = test(condition, bindings);
        if (bindings == null) {
          return true;
        }
      } else {
        open.add(condition);
      }
    }
    return open.isEmpty() ? visitor.test(bindings) : branch(open, bindings, visitor);
  }

  private static boolean isQuickTest(Condition condition, Bindings bindings) {
    if (condition instanceof Condition.Comparison comparison) {
      return comparison.left().isBound(bindings) && comparison.right().isBound(bindings);
    }
    return condition instanceof Condition.Truth
        || (condition instanceof Condition.Atom atom
            && !atom.eachValue()
            && bindings.hasAll(atom.variables()));
  }

  private @Nullable Bindings test(Condition condition, Bindings bindings) {
    if (condition instanceof Condition.Atom atom) {
      List<Bindings> found = new ArrayList<>(1);
      expand(atom, List.of(), bindings, more -> !found.add(more));
      return found.isEmpty() ? null : found.get(0);
    }
    if (condition instanceof Condition.Comparison comparison) {
      for (Symbol left : comparison.left().values(bindings)) {
        for (Symbol right : comparison.right().values(bindings)) {
          if (Arithmetic.compares(left, comparison.relation(), right)) {
            return bindings;
          }
        }
      }
      return null;
    }
    return ((Condition.Truth) condition).value() ? bindings : null;
  }

  /** Goes on with the condition that has the fewest solutions. */
  private boolean branch(List<Condition> open, Bindings bindings, Predicate<Bindings> visitor) {
    int best = -1;
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < open.size() && fewest > 1; i++) {
      long count = estimate(open.get(i), bindings);
      best = count < fewest ? i : best;
      fewest = Math.min(fewest, count);
    }
    if (best < 0) {
      open.add(IntegerBounds.interval(open, bindings));
      return forEach(open, bindings, visitor);
    }
    Condition next = open.remove(best);
    if (next instanceof Condition.Atom atom) {
      return expand(atom, open, bindings, visitor);
    }
    if (next instanceof Condition.Comparison equation) {
      boolean leftKnown = equation.left().isBound(bindings);
      return assign(
          leftKnown ? equation.right() : equation.left(),
          (leftKnown ? equation.left() : equation.right()).values(bindings),
          open,
          bindings,
          visitor);
    }
    if (next instanceof Condition.Sum sum) {
      return meetGuards(sum, open, bindings, visitor);
    }
    Condition.None none = (Condition.None) next;
    return first(none.conditions(), bindings.only(none.variables())).isPresent()
        || forEach(open, bindings, visitor);
  }

  /** Long.MAX_VALUE if it must wait for other conditions. */
  private long estimate(Condition condition, Bindings bindings) {
    if (condition instanceof Condition.Atom atom && !atom.negated()) {
      long count = 0;
      for (Term pattern : atom.patterns()) {
        count += interpretation.candidates(pattern, bindings).size();
      }
      return count;
    }
    if (condition instanceof Condition.Comparison comparison) {
      boolean leftKnown = comparison.left().isBound(bindings);
      Term known = leftKnown ? comparison.left() : comparison.right();
      boolean solvable =
          comparison.relation().startsWith("=")
              && known.isBound(bindings)
              && Unifier.canMatch(leftKnown ? comparison.right() : comparison.left(), bindings);
      return solvable ? known.values(bindings).size() : Long.MAX_VALUE;
    }
    if (bindings.hasAll(condition.variables())) {
      return 2;
    }
    boolean assigns =
        condition instanceof Condition.Sum sum && !sum.negated() && bindings.hasAll(sum.shared());
    return assigns ? 2 : Long.MAX_VALUE;
  }

  private boolean expand(
      Condition.Atom atom, List<Condition> rest, Bindings bindings, Predicate<Bindings> visitor) {
    for (Term pattern : atom.patterns()) {
      if (!(atom.negated()
          ? expandAbsent(atom, pattern, rest, bindings, visitor)
          : expandPresent(atom, pattern, rest, bindings, visitor))) {
        return false;
      }
    }
    return true;
  }

  private boolean expandPresent(
      Condition.Atom atom,
      Term pattern,
      List<Condition> rest,
      Bindings bindings,
      Predicate<Bindings> visitor) {
    for (Symbol candidate : interpretation.candidates(pattern, bindings)) {
      if (!goOn(pattern, candidate, rest, bindings.with(atom.slot(), candidate), visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean expandAbsent(
      Condition.Atom atom,
      Term pattern,
      List<Condition> rest,
      Bindings bindings,
      Predicate<Bindings> visitor) {
    if (!pattern.isBound(bindings)) {
      return !expandPresent(atom, pattern, List.of(), bindings, found -> false)
          || forEach(rest, bindings, visitor);
    }
    for (Symbol value : pattern.values(bindings)) {
      if (!interpretation.contains(value)
          && !forEach(rest, bindings.with(atom.slot(), value), visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean assign(
      Term term,
      List<Symbol> values,
      List<Condition> rest,
      Bindings bindings,
      Predicate<Bindings> visitor) {
    for (Term pattern : term.unpooled()) {
      for (Symbol value : values) {
        if (!goOn(pattern, value, rest, bindings, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean goOn(
      Term pattern,
      Symbol value,
      List<Condition> rest,
      Bindings bindings,
      Predicate<Bindings> visitor) {
    List<Condition> next = new ArrayList<>(rest);
    Bindings more = Unifier.match(pattern, value, bindings, next);
    return more == null || forEach(next, more, visitor);
  }

  private boolean meetGuards(
      Condition.Sum sum, List<Condition> rest, Bindings bindings, Predicate<Bindings> visitor) {
    Term value = new Term.Value(value(sum, bindings).value());
    if (!sum.negated()) {
      List<Condition> next = new ArrayList<>(rest);
      sum.guards()
          .forEach(
              guard -> next.add(Condition.Comparison.of(value, guard.relation(), guard.term())));
      return forEach(next, bindings, visitor);
    }
    boolean defined =
        sum.guards().stream().noneMatch(guard -> guard.term().values(bindings).isEmpty());
    boolean fails =
        sum.guards().stream()
            .anyMatch(
                guard ->
                    test(
                            Condition.Comparison.of(
                                value, Arithmetic.opposite(guard.relation()), guard.term()),
                            bindings)
                        != null);
    return !defined || !fails || forEach(rest, bindings, visitor);
  }

  /** Needs the global variables of the elements. */
  public AggregateValue value(Condition.Sum sum, Bindings bindings) {
    Map<Symbol, List<AggregateValue.Contribution>> tuples = new LinkedHashMap<>();
    for (Condition.Element element : sum.elements()) {
      forEach(
          element.conditions(),
          bindings.only(sum.shared()),
          solution -> {
            for (Symbol tuple : element.tuple().values(solution)) {
              tuples
                  .computeIfAbsent(tuple, unused -> new ArrayList<>(1))
                  .add(new AggregateValue.Contribution(element, solution));
            }
            return true;
          });
    }
    return AggregateValue.of(sum.function(), tuples);
  }
}
