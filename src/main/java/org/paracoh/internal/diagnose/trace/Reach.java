package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.Interpretation;
import org.paracoh.internal.source.evaluate.RuleCompiler;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * What can hold at all, judged by the atoms that gringo has grounded. Values are given as in source
 * text, with one UTF-8 byte in each char. It is for one thread.
 */
public final class Reach {
  /** A question that takes the evaluator more steps stays open. */
  private static final int MOST_STEPS = 2000;

  /** An argument of a predicate. */
  public record Position(Signature predicate, int index) {}

  /** Literals that have this truth value together, for all the values that reach them. */
  public record Idle(List<Literal> literals, boolean always) {}

  private final Definitions definitions;
  private final Interpretation possible;
  private final Set<Signature> open;
  private final Stop stop;
  private final Map<Position, Set<String>> values = new HashMap<>();

  public Reach(Definitions definitions, GroundProgram plain, Stop stop) {
    this.definitions = definitions;
    this.stop = stop;
    Atoms atoms = plain.atoms();
    possible = new Interpretation(atoms, atoms.ordinary());
    open = new Interpretation(atoms, Bits.minus(atoms.ordinary(), atoms.facts())).predicates();
  }

  /** Whether some atom of the predicate can hold. */
  public boolean has(Signature predicate) {
    return possible.predicates().contains(predicate);
  }

  /** Whether it has atoms, and all of them hold whatever is chosen. */
  public boolean isFixed(Signature predicate) {
    return has(predicate) && !open.contains(predicate);
  }

  /** Without the helpers, whose names start with an underscore. */
  public List<Signature> fixed(int arity) {
    return possible.predicates().stream()
        .filter(each -> each.arity() == arity && isFixed(each) && !each.name().startsWith("_"))
        .toList();
  }

  /** In gringo's order. */
  public Set<String> at(Signature predicate, int index) {
    return values.computeIfAbsent(
        new Position(predicate, index),
        unused ->
            possible.all(predicate).stream()
                .map(atom -> atom.arguments().get(index))
                .distinct()
                .sorted()
                .map(value -> Text.toBytes(value.toString()))
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** The values of a variable, by the first atom that binds it; none if there is no such atom. */
  public Set<String> of(SourceRule rule, String variable) {
    for (Literal atom : RuleParts.read(rule)) {
      int index = atom.terms().stream().map(Node::text).toList().indexOf(variable);
      if (index >= 0 && atom.nots() == 0 && has(RuleParts.predicate(atom))) {
        return at(RuleParts.predicate(atom), index);
      }
    }
    return Set.of();
  }

  /** The smallest fixed predicate of one argument that has all these values. */
  public Optional<Signature> domainOf(Set<String> some) {
    return fixed(1).stream()
        .filter(each -> !some.isEmpty() && at(each, 0).containsAll(some))
        .min(Comparator.comparingInt(each -> at(each, 0).size()));
  }

  /** Whether a fixed relation of two things of one sort never holds in both directions. */
  public boolean isOneWay(Signature relation) {
    return relation.arity() == 2
        && isFixed(relation)
        && possible.all(relation).stream()
            .map(Symbol::arguments)
            .noneMatch(
                pair ->
                    !pair.get(0).equals(pair.get(1))
                        && possible.contains(
                            Symbol.of(relation.name(), List.of(pair.get(1), pair.get(0)))));
  }

  /**
   * Whether the body may hold, or needs a predicate without atoms and so cannot be judged. {@code
   * rule} is a text for the statement {@code origin}.
   */
  public boolean mayFire(SourceRule rule, Statement origin) {
    return starves(rule.body()) || new Questions(rule, origin).mayHold(rule.body(), null, false);
  }

  /** Whether no instance of one literal of a rule lacks a fixed other one. */
  public boolean implies(SourceRule rule, Literal one, Literal fixed) {
    return !new Questions(rule, rule.statement()).mayHold(List.of(one), fixed, true);
  }

  /**
   * The parts that do nothing: a conjunction that no values satisfy, a comparison that all do, and
   * a "not" before an atom that cannot hold. A predicate without atoms is a fault of its own rules,
   * so whatever needs one does not count.
   */
  public List<Idle> idleParts(SourceRule rule, Statement origin) {
    Questions questions = new Questions(rule, origin);
    List<Literal> derived = RuleParts.derived(rule);
    List<Idle> idle = new ArrayList<>();
    if (starves(rule.body())) {
      return idle;
    } else if (!questions.mayHold(rule.body(), null, false)) {
      return List.of(new Idle(rule.body(), false));
    }
    for (List<Literal> own : RuleParts.conjunctions(rule)) {
      List<Literal> all =
          Stream.concat(rule.body().stream(), own.stream())
              .distinct()
              .filter(each -> !derived.contains(each))
              .toList();
      if (starves(all)) {
        continue;
      } else if (!questions.mayHold(all, null, false)) {
        idle.add(new Idle(own.stream().filter(all::contains).toList(), false));
        continue;
      }
      for (Literal literal : own) {
        boolean tests =
            !literal.isAtom() || (literal.nots() == 1 && has(RuleParts.predicate(literal)));
        if (literal.isSimple() && tests && !questions.mayHold(all, literal, true)) {
          idle.add(new Idle(List.of(literal), true));
        }
      }
    }
    for (Literal literal : derived.isEmpty() ? rule.head() : List.<Literal>of()) {
      if (literal.isSimple() && !questions.mayHold(rule.body(), literal, false)) {
        idle.add(new Idle(List.of(literal), false));
      }
    }
    return idle;
  }

  private boolean starves(List<Literal> literals) {
    return literals.stream()
        .anyMatch(each -> each.isPositiveAtom() && !has(RuleParts.predicate(each)));
  }

  /** How many elements a choice or a count has, in an instance where its bounds are all higher. */
  public OptionalInt shortfall(SourceRule rule, Literal literal, Aggregate aggregate) {
    int[] fewest = {Integer.MAX_VALUE};
    try {
      Questions questions = new Questions(rule, rule.statement());
      Condition.Sum sum = questions.compiler.sum(literal, aggregate, false);
      Evaluator evaluator = new Evaluator(possible, stop, MOST_STEPS);
      evaluator.forEach(
          questions.relaxed(rule.body()),
          Bindings.NONE,
          instance -> {
            int offered =
                questions.elements(aggregate, rule.head().contains(literal), instance, evaluator);
            if (sum.function().equals("#count")
                && sum.guards().stream()
                    .flatMap(guard -> guard.bounds(instance).stream())
                    .allMatch(bound -> bound.isNumber() && bound.number() > offered)) {
              fewest[0] = Math.min(fewest[0], offered);
            }
            return true;
          });
    } catch (Unevaluable e) {
      // The instances so far are all that is known.
    }
    return aggregate.hasGuards() && fewest[0] < Integer.MAX_VALUE
        ? OptionalInt.of(fewest[0])
        : OptionalInt.empty();
  }

  private final class Questions {
    private final RuleCompiler compiler;

    Questions(SourceRule rule, Statement origin) {
      compiler = definitions.compiler(rule, origin);
    }

    /** Without all that a choice could make true. */
    List<Condition> relaxed(List<Literal> literals) {
      return compiler.instance(
          literals.stream()
              .filter(
                  each ->
                      each.isSimple()
                          && !(each.isAtom()
                              && each.nots() > 0
                              && !isFixed(RuleParts.predicate(each))))
              .toList());
    }

    /** With one more literal, or with its opposite. True where that is not known. */
    boolean mayHold(List<Literal> literals, @Nullable Literal more, boolean opposite) {
      try {
        List<Condition> conditions =
            relaxed(literals.stream().filter(each -> !each.equals(more)).toList());
        if (more != null) {
          int nots = opposite ? 1 - more.nots() % 2 : more.nots();
          conditions.addAll(
              compiler.one(new Literal(more.core(), nots, more.core(), List.of(), null)));
        }
        return new Evaluator(possible, stop, MOST_STEPS)
            .first(conditions, Bindings.NONE)
            .isPresent();
      } catch (Unevaluable e) {
        return true;
      }
    }

    int elements(Aggregate aggregate, boolean inHead, Bindings instance, Evaluator evaluator) {
      Set<Object> tuples = new HashSet<>();
      for (Aggregate.Element element : aggregate.elements()) {
        List<Literal> literals = element.literals();
        if (literals.isEmpty() || !literals.get(0).isAtom()) {
          throw new Unevaluable();
        }
        boolean chosen = inHead && element.tuple().isEmpty();
        Set<String> counted =
            element.tuple().isEmpty()
                ? literals.get(0).core().variables()
                : element.tuple().variables();
        evaluator.forEach(
            relaxed(literals.subList(inHead ? 1 : 0, literals.size())),
            instance,
            solution -> {
              tuples.addAll(
                  chosen
                      ? compiler.atom(literals.get(0)).values(solution)
                      : List.of(List.of(literals.get(0).core().start(), solution.texts(counted))));
              return true;
            });
      }
      return tuples.size();
    }
  }
}
