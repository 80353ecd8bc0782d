package org.paracoh.internal.explain.story.theory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.Interpretation;
import org.paracoh.internal.source.evaluate.Patterns;
import org.paracoh.internal.source.evaluate.RuleCompiler;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/** Finds what stops each rule that could derive an atom, where gringo has grounded none of them. */
public final class Absences {
  private static final int MOST_MATCHES = 2_000;

  private final Definitions definitions;
  private final Interpretation possible;
  private final Set<Symbol> facts;
  private final Evaluator evaluator;
  private int matches;

  /** What stops an instance. */
  public enum Kind {
    /** It needs an atom that is not possible. */
    MISSING,
    /** It has a fact under "not". */
    PRESENT,
    /** A comparison or an aggregate fails. */
    UNMET,
    /** It declares an external, and nothing sets that. */
    UNSET
  }

  /**
   * An instance that does not fire.
   *
   * @param atom the one that is missing or present. Like the wanted one, it may be a pattern
   * @param given the possible atoms that gave the instance its values
   * @param literal the text of the literal that stops it
   */
  public record Obstacle(
      Instance instance, Kind kind, Symbol atom, List<Symbol> given, String literal) {}

  Absences(Definitions definitions, Interpretation possible, Set<Symbol> facts, Stop stop) {
    this.definitions = definitions;
    this.possible = possible;
    this.facts = facts;
    evaluator = new Evaluator(possible, stop);
  }

  /**
   * The obstacles of an atom, and of each that they miss but the roots, in the order of their
   * discovery. Empty if there are more than so many atoms, or the rules cannot be followed.
   */
  public Optional<Map<Symbol, List<Obstacle>>> behind(
      Symbol wanted, int most, Predicate<Symbol> isRoot) {
    Map<Symbol, List<Obstacle>> found = new LinkedHashMap<>();
    List<Symbol> due = new ArrayList<>(List.of(wanted));
    for (int i = 0; i < due.size(); i++) {
      Optional<List<Obstacle>> own = i < most ? of(due.get(i)) : Optional.empty();
      if (own.isEmpty()) {
        return Optional.empty();
      }
      found.put(due.get(i), own.get());
      for (Obstacle each : own.get()) {
        if (each.kind() == Kind.MISSING
            && !isRoot.test(each.atom())
            && due.stream().noneMatch(known -> Patterns.covers(known, each.atom()))) {
          due.add(each.atom());
        }
      }
    }
    return Optional.of(found);
  }

  public boolean isPossible(Symbol pattern) {
    return possible.hasInstanceOf(pattern);
  }

  /** Those of the atom alone. */
  public Optional<List<Obstacle>> of(Symbol wanted) {
    List<Obstacle> found = new ArrayList<>();
    matches = 0;
    try {
      for (SourceRule rule : definitions.rulesFor(wanted.signature())) {
        RuleCompiler compiler = definitions.compiler(rule);
        for (Occurrence head : rule.isFact() ? List.<Occurrence>of() : rule.occurrences()) {
          if (head.derived()) {
            for (Evaluator.Match match :
                Evaluator.matches(compiler.atom(head.atom()), wanted, Bindings.NONE)) {
              List<Condition> conditions = match.with(compiler.body());
              conditions.addAll(compiler.all(head.siblings()));
              new Search(rule, wanted, found).run(conditions, match.bindings(), List.of());
            }
          }
        }
      }
      return Optional.of(found);
    } catch (Unevaluable e) {
      return Optional.empty();
    }
  }

  /** Gives one rule's variables values until each of its instances is seen to fail. */
  private final class Search {
    private final SourceRule rule;
    private final Symbol wanted;
    private final List<Obstacle> found;

    Search(SourceRule rule, Symbol wanted, List<Obstacle> found) {
      this.rule = rule;
      this.wanted = wanted;
      this.found = found;
    }

    void run(List<Condition> open, Bindings bindings, List<Symbol> given) {
      if (++matches > MOST_MATCHES) {
        throw new Unevaluable();
      }
      Bindings exact = bindings.only(exactVariables(bindings));
      Obstacle best = null;
      for (Condition condition : open) {
        Obstacle own = stopping(condition, bindings, exact, given);
        best = own != null && (best == null || rank(own) < rank(best)) ? own : best;
      }
      Condition.Atom next = best == null ? narrowest(open, bindings) : null;
      if (next == null) {
        boolean declared = rule.statement().kind() == Statement.Kind.EXTERNAL;
        found.add(
            best != null
                ? best
                : at(bindings, declared ? Kind.UNSET : Kind.UNMET, wanted, given, ""));
        return;
      }
      List<Condition> rest = new ArrayList<>(open);
      rest.remove(next);
      for (Symbol atom : possible.instancesOf(next.sketch(bindings).orElseThrow())) {
        List<Symbol> more = new ArrayList<>(given);
        more.add(atom);
        for (Evaluator.Match match : Evaluator.matches(next, atom, exact)) {
          run(match.with(rest), refined(bindings, match.bindings()), more);
        }
      }
    }

    private List<String> exactVariables(Bindings bindings) {
      return rule.statement().tokens().variables().stream()
          .filter(
              name -> {
                Symbol value = bindings.get(name);
                return value != null && !Patterns.isOpen(value);
              })
          .toList();
    }

    private Bindings refined(Bindings before, Bindings now) {
      Bindings all = before;
      for (String name : exactVariables(now)) {
        all = all.with(name, requireNonNull(now.get(name)));
      }
      return all;
    }

    /** What needs no further explanation comes first. */
    private int rank(Obstacle obstacle) {
      if (obstacle.kind() != Kind.MISSING) {
        return obstacle.kind() == Kind.UNMET ? 0 : 2;
      }
      if (Patterns.covers(wanted, obstacle.atom())) {
        return -1;
      }
      return facts.containsAll(possible.all(obstacle.atom().signature())) ? 1 : 3;
    }

    private @Nullable Obstacle stopping(
        Condition condition, Bindings bindings, Bindings exact, List<Symbol> given) {
      if (condition instanceof Condition.Comparison comparison
          && exact.hasAll(condition.variables())
          && evaluator.first(List.of(condition), exact).isEmpty()) {
        String text =
            Patterns.sketch(comparison.left(), exact).map(Symbol::toString).orElse("_")
                + " "
                + comparison.relation()
                + " "
                + Patterns.sketch(comparison.right(), exact).map(Symbol::toString).orElse("_");
        return at(bindings, Kind.UNMET, wanted, given, text.contains("_") ? "" : text);
      }
      if (!(condition instanceof Condition.Atom atom)) {
        return null;
      }
      Symbol sketch = atom.sketch(bindings).orElse(null);
      if (sketch == null) {
        return at(bindings, Kind.UNMET, wanted, given, "");
      } else if (atom.patterns().size() > 1 || atom.source().core().contains("..")) {
        throw new Unevaluable();
      } else if (atom.negated()) {
        return facts.contains(sketch) ? at(bindings, Kind.PRESENT, sketch, given, "") : null;
      }
      return possible.hasInstanceOf(sketch) ? null : at(bindings, Kind.MISSING, sketch, given, "");
    }

    /** Facts come first, as they have the fewest matches that matter. */
    private Condition.@Nullable Atom narrowest(List<Condition> open, Bindings bindings) {
      Condition.Atom best = null;
      long fewest = Long.MAX_VALUE;
      for (Condition condition : open) {
        if (condition instanceof Condition.Atom atom && !atom.negated()) {
          Symbol sketch = atom.sketch(bindings).orElseThrow();
          List<Symbol> atoms = possible.instancesOf(sketch);
          boolean narrowed = sketch.arguments().stream().anyMatch(each -> !Patterns.isOpen(each));
          long count =
              atoms.size()
                  + (facts.containsAll(atoms) ? 0 : MOST_MATCHES)
                  + (narrowed || atoms.size() == 1 ? 0 : 2L * MOST_MATCHES);
          best = count < fewest ? atom : best;
          fewest = Math.min(fewest, count);
        }
      }
      return best;
    }

    private Obstacle at(
        Bindings bindings, Kind kind, Symbol atom, List<Symbol> given, String literal) {
      Instance instance =
          new Instance(
              rule.statement(),
              definitions.variables(rule),
              bindings.only(exactVariables(bindings)),
              List.of());
      return new Obstacle(instance, kind, atom, given, literal);
    }
  }
}
