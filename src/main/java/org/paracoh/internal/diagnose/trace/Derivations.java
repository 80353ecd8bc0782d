package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Derivation;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.Interpretation;
import org.paracoh.internal.source.evaluate.RuleCompiler;
import org.paracoh.internal.source.syntax.Comments;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Spelling;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/** Says why the atoms of a violated constraint hold, or do not, in the nearest solution. */
final class Derivations {
  private static final int DEEPEST = 10;
  private static final int MOST_STEPS = 40;
  private static final int MOST_RULES = 3;

  private final Definitions definitions;
  private final Evaluator evaluator;
  private final Set<String> believed;
  private final Supports supports;
  private final Counts counts;
  private final Obstacles obstacles;
  private final List<Derivation.Step> steps = new ArrayList<>();
  private final Set<Symbol> seen = new HashSet<>();
  private final Map<Symbol, Statement> absentAbove = new LinkedHashMap<>();
  private boolean outOfTime;

  Derivations(Definitions definitions, Evaluator evaluator, Atoms atoms, BitSet gap, Stop stop) {
    this.definitions = definitions;
    this.evaluator = evaluator;
    believed = Set.copyOf(AtomOrder.names(atoms, gap));
    supports =
        new Supports(
            definitions,
            evaluator,
            atom -> believed.contains(atom.toString()) || !definitions.stating(atom).isEmpty());
    List<Evaluator> possible = new ArrayList<>(1);
    counts =
        new Counts(
            evaluator,
            () -> {
              if (possible.isEmpty()) {
                possible.add(new Evaluator(new Interpretation(atoms, atoms.ordinary()), stop));
              }
              return possible.get(0);
            });
    obstacles = new Obstacles(evaluator, Predicate.not(RuleInstances.undecided(atoms)::contains));
  }

  /** For an instance of a statement that is violated. What cannot be evaluated is left out. */
  Derivation ofViolation(SourceRule rule, Bindings bindings) {
    List<String> numbers = new ArrayList<>();
    trace(
        () -> {
          List<Condition> conditions = definitions.compiler(rule).violation();
          // A bound comes first, since the body only says which instance is meant.
          conditions.sort(Comparator.comparing(condition -> !(condition instanceof Condition.Sum)));
          explain(conditions, bindings, 0, numbers);
        });
    return new Derivation(Comments.above(rule.statement()), numbers, steps);
  }

  Derivation ofClash(String positive, String negated) {
    trace(() -> Stream.of(positive, negated).forEach(atom -> whyTrue(Symbol.parse(atom), 0)));
    return new Derivation(Optional.empty(), List.of(), steps);
  }

  private void trace(Runnable tracing) {
    steps.clear();
    seen.clear();
    absentAbove.clear();
    try {
      if (!outOfTime) {
        tracing.run();
      }
    } catch (Unevaluable | LimitReached e) { // The steps so far are true all the same.
      outOfTime = e instanceof LimitReached;
    }
  }

  /** The conditions hold. */
  private void explain(
      List<Condition> conditions, Bindings bindings, int depth, List<String> numbers) {
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Sum sum) {
        Counts.Count count = counts.of(sum, bindings, sum.negated());
        numbers.add(count.text());
        explain(count, sum, bindings, depth);
      } else if (condition instanceof Condition.Atom atom) {
        Optional<Symbol> matched =
            Optional.ofNullable(atom.in(bindings)).or(() -> atom.sketch(bindings));
        matched.ifPresent(symbol -> why(symbol, !atom.negated(), depth));
      } else if (condition instanceof Condition.None none) {
        explainEach(none, bindings, depth);
      }
    }
  }

  private void explain(Counts.Count count, Condition.Sum sum, Bindings bindings, int depth) {
    count.present().forEach(atom -> whyTrue(atom, depth));
    count.absent().forEach(atom -> whyAbsent(atom, depth));
    for (Condition.Element element : count.missing()) {
      List<Obstacles.Part> parts =
          element.conditions().stream()
              .map(condition -> new Obstacles.Part(condition, ""))
              .collect(Collectors.toList());
      // The counted atom last, since its condition says which instances there are.
      Collections.rotate(parts, -1);
      obstacles
          .first(parts, bindings.only(sum.shared()))
          .ifPresent(obstacle -> explain(obstacle, depth));
    }
  }

  /** A conditional literal holds, since its own literal does wherever its condition is met. */
  private void explainEach(Condition.None conditional, Bindings bindings, int depth) {
    List<Condition> all = conditional.conditions();
    if (all.get(all.size() - 1) instanceof Condition.None own) {
      evaluator.forEach(
          all.subList(0, all.size() - 1),
          bindings.only(conditional.variables()),
          met -> {
            evaluator
                .first(own.conditions(), met)
                .ifPresent(found -> explain(own.conditions(), found, depth, new ArrayList<>()));
            return steps.size() < MOST_STEPS;
          });
    }
  }

  private void why(Symbol atom, boolean holds, int depth) {
    if (holds) {
      whyTrue(atom, depth);
    } else {
      whyAbsent(atom, depth);
    }
  }

  private boolean isNew(Symbol atom, int depth) {
    return depth <= DEEPEST && steps.size() < MOST_STEPS && seen.add(atom);
  }

  private void whyTrue(Symbol atom, int depth) {
    if (!isNew(atom, depth)) {
      return;
    }
    List<Statement> facts = definitions.stating(atom);
    if (!facts.isEmpty()) {
      add(atom, Derivation.Kind.FACT, facts.get(0), depth, "is a fact");
    } else if (believed.contains(atom.toString())) {
      add(atom, Derivation.Kind.BELIEVED, null, depth, "is believed");
    } else {
      supports
          .of(atom)
          .ifPresent(
              support -> {
                Statement rule = support.head().rule().statement();
                if (support.head().isChoice()) {
                  add(
                      atom,
                      Derivation.Kind.CHOSEN,
                      rule,
                      depth,
                      rule.kind() == Statement.Kind.EXTERNAL ? "is external" : "was chosen");
                } else {
                  add(atom, Derivation.Kind.DERIVED, rule, depth, "is derived");
                  explain(support.conditions(), support.bindings(), depth + 1, new ArrayList<>());
                }
              });
    }
  }

  private void whyAbsent(Symbol atom, int depth) {
    // Two rounds of a recursion show how it goes on.
    boolean repeats =
        absentAbove.keySet().stream()
                .filter(above -> above.signature().equals(atom.signature()))
                .count()
            >= 2;
    if (repeats || !isNew(atom, depth) || isPresent(atom)) {
      return;
    }
    Signature predicate = atom.signature();
    if (!definitions.defines(predicate)) {
      Set<Signature> defined = new HashSet<>(definitions.predicatesWithRules());
      defined.addAll(evaluator.interpretation().predicates());
      add(
          atom,
          Derivation.Kind.UNDEFINED,
          null,
          depth,
          "is absent: no rule or fact derives "
              + predicate
              + Spelling.suggestion(predicate, defined));
      return;
    }
    int before = steps.size();
    int shown = 0;
    List<Definitions.Head> heads = definitions.headsFor(atom);
    for (int i = 0; i < heads.size() && shown < MOST_RULES; i++) {
      shown += whyNotBy(heads.get(i), atom, depth) ? 1 : 0;
    }
    if (steps.size() == before) {
      Statement only = heads.size() == 1 ? heads.get(0).rule().statement() : null;
      add(
          atom,
          Derivation.Kind.UNMATCHED,
          only,
          depth,
          only == null
              ? "is absent: no fact or head of " + predicate + " fits it"
              : "is absent: the head here does not yield it");
    }
  }

  private boolean isPresent(Symbol atom) {
    return evaluator.interpretation().hasInstanceOf(atom);
  }

  /** Tells whether the head fits the atom. */
  private boolean whyNotBy(Definitions.Head head, Symbol atom, int depth) {
    RuleCompiler compiler = definitions.compiler(head.rule());
    Statement rule = head.rule().statement();
    for (Evaluator.Match match :
        Evaluator.matches(compiler.atom(head.occurrence().atom()), atom, Bindings.NONE)) {
      List<Obstacles.Part> parts = new ArrayList<>();
      match
          .postponed()
          .forEach(equation -> parts.add(new Obstacles.Part(equation, "its head to fit")));
      compiler
          .instance(List.of())
          .forEach(step -> parts.add(new Obstacles.Part(step, "a step that is grounded")));
      for (Literal literal : Supports.premisesOf(head)) {
        compiler
            .one(literal)
            .forEach(
                condition ->
                    parts.add(
                        new Obstacles.Part(condition, Text.fromBytes(literal.whole().text()))));
      }
      Optional<Obstacles.Obstacle> obstacle = obstacles.first(parts, match.bindings());
      if (obstacle.isPresent()) {
        absentAbove.put(atom, rule);
        blocked(atom, rule, obstacle.get(), depth);
        absentAbove.remove(atom);
        return true;
      }
      if (head.isChoice()) {
        add(
            atom,
            Derivation.Kind.NOT_CHOSEN,
            rule,
            depth,
            rule.kind() == Statement.Kind.EXTERNAL
                ? "is an external that is false"
                : "was not chosen");
        return true;
      }
    }
    return false;
  }

  private void blocked(Symbol atom, Statement rule, Obstacles.Obstacle obstacle, int depth) {
    Condition condition = obstacle.condition();
    Optional<Symbol> wanted =
        condition instanceof Condition.Atom literal
            ? literal.sketch(obstacle.bindings())
            : Optional.empty();
    boolean negated = condition instanceof Condition.Atom literal && literal.negated();
    if (wanted.isPresent() && !negated && absentAbove.containsKey(wanted.get())) {
      String lines =
          absentAbove.entrySet().stream()
              .dropWhile(above -> !above.getKey().equals(wanted.get()))
              .map(above -> String.valueOf(above.getValue().place().line()))
              .distinct()
              .collect(Collectors.joining(" and "));
      add(
          atom,
          Derivation.Kind.LOOP,
          rule,
          depth,
          "is absent: it needs "
              + wanted.get()
              + " in turn, and the loop of line"
              + (lines.contains(" ") ? "s " : " ")
              + lines
              + " has no outside support");
      return;
    }
    Map<String, String> values = obstacle.bindings().texts(new TreeSet<>(condition.variables()));
    String need =
        wanted
            .map(symbol -> (negated ? "not " : "") + symbol)
            .orElse(
                obstacle.text()
                    + (values.isEmpty()
                        ? ""
                        : ", but has "
                            + values.entrySet().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(", "))));
    Counts.Count count =
        condition instanceof Condition.Sum sum && obstacle.bindings().hasAll(sum.variables())
            ? counts.of(sum, obstacle.bindings(), !sum.negated())
            : null;
    add(
        atom,
        Derivation.Kind.BLOCKED,
        rule,
        depth,
        "is absent: "
            + (count == null
                ? "it needs " + (obstacle.oneOfSeveral() ? "for example " : "") + need
                : count.text()));
    if (count != null) {
      explain(count, (Condition.Sum) condition, obstacle.bindings(), depth + 1);
    } else {
      explain(obstacle, depth + 1);
    }
  }

  /** The condition fails. */
  private void explain(Obstacles.Obstacle obstacle, int depth) {
    Bindings bindings = obstacle.bindings();
    if (obstacle.condition() instanceof Condition.Atom atom && atom.negated()) {
      evaluator
          .first(List.of(atom.positive()), bindings)
          .map(atom::in)
          .ifPresent(present -> whyTrue(present, depth));
    } else if (obstacle.condition() instanceof Condition.Atom atom) {
      atom.sketch(bindings).ifPresent(absent -> whyAbsent(absent, depth));
    } else if (obstacle.condition() instanceof Condition.None none) {
      evaluator
          .first(none.conditions(), bindings.only(none.variables()))
          .ifPresent(
              example -> {
                if (none.conditions().get(none.conditions().size() - 1)
                        instanceof Condition.None own
                    && own.conditions().size() == 1) {
                  explain(
                      new Obstacles.Obstacle(own.conditions().get(0), "", example, false), depth);
                }
                explain(none.conditions(), example, depth, new ArrayList<>());
              });
    }
  }

  private void add(
      Symbol atom, Derivation.Kind kind, @Nullable Statement at, int depth, String text) {

    steps.add(
        new Derivation.Step(
            atom.toString(),
            kind,
            Optional.ofNullable(at).map(Statement::place),
            depth,
            atom + " " + text));
  }
}
