package org.paracoh.internal.explain.story.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.RuleCompiler;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;

/** Adds the instances of one rule to a theory. It may throw {@code Unevaluable} at any point. */
final class RuleLaws {
  private final Theory theory;
  private final Matcher matcher;
  private final SourceRule rule;
  private final List<String> variables;
  private final int bodySize;
  private final boolean free;
  private final List<Condition> conditions;
  private final List<Head> heads = new ArrayList<>();
  private final Set<List<Object>> seen = new HashSet<>();

  /** An atom of the head, and the conditions that it has of its own. */
  private record Head(Condition.Atom atom, List<Condition> conditions) {}

  RuleLaws(Theory theory, Matcher matcher, Definitions definitions, SourceRule rule) {
    this.theory = theory;
    this.matcher = matcher;
    this.rule = rule;
    variables = definitions.variables(rule);
    RuleCompiler compiler = definitions.compiler(rule);
    Aggregate choice = rule.head().isEmpty() ? null : rule.head().get(0).aggregate();
    free = choice != null && !choice.hasGuards();
    bodySize = compiler.body().size();
    conditions = free ? compiler.body() : compiler.violation();
    rule.occurrences().stream()
        .filter(each -> each.derived())
        .forEach(
            each -> heads.add(new Head(compiler.atom(each.atom()), compiler.all(each.siblings()))));
  }

  /** {@code settled} gives the value of each atom that the facts decide. */
  void add(Supplier<byte[]> settled) {
    Set<String> matched = new HashSet<>();
    conditions.stream()
        .filter(Matcher::isMatched)
        .forEach(each -> matched.addAll(each.variables()));
    for (Condition condition : conditions) {
      if (condition instanceof Condition.Sum sum && !sum.negated()) {
        for (Condition.Guard guard : sum.guards()) {
          Set<String> assigned = new HashSet<>();
          guard.term().collectVariables(assigned);
          if (guard.relation().startsWith("=") && !matched.containsAll(assigned)) {
            assigned.removeAll(matched);
            addByValue(sum, guard.term(), late(assigned, matched), settled);
            return;
          }
        }
      }
    }
    matcher.forEach(conditions, Bindings.NONE, this::add);
  }

  /** The comparisons that must wait for the value of an aggregate. */
  private List<Condition> late(Set<String> assigned, Set<String> matched) {
    List<Condition> late = new ArrayList<>();
    for (int before = -1; before < late.size(); ) {
      before = late.size();
      for (Condition each : conditions) {
        if (each instanceof Condition.Comparison
            && !late.contains(each)
            && each.variables().stream().anyMatch(assigned::contains)) {
          late.add(each);
          each.variables().stream().filter(name -> !matched.contains(name)).forEach(assigned::add);
        }
      }
    }
    return late;
  }

  /**
   * An aggregate that assigns has an instance for each value. One more law says that it has one of
   * them, since no single instance says anything until every element is decided.
   */
  private void addByValue(
      Condition.Sum sum, Term assigned, List<Condition> late, Supplier<byte[]> settled) {
    List<Condition> early = new ArrayList<>(conditions);
    early.removeAll(late);
    matcher.solve(
        early,
        Bindings.NONE,
        known -> {
          Tally tally = matcher.tally(sum, known);
          List<Formula> ways = new ArrayList<>();
          List<Law> laws = new ArrayList<>();
          byte[] atoms = settled.get();
          boolean decided = tally.tuples().stream().allMatch(each -> each.value(atoms) != 0);
          for (Symbol value : tally.values(decided ? atoms : new byte[atoms.length])) {
            List<Condition> rest = new ArrayList<>(late);
            rest.add(Condition.Comparison.of(assigned, "=", new Term.Value(value)));
            List<Formula> then = new ArrayList<>(List.of(tally.compared("=", value)));
            matcher.solve(
                rest,
                known,
                all -> {
                  Matcher.Match match = matcher.match(conditions, all, tally);
                  add(match).ifPresent(laws::add);
                  List<Formula> others = new ArrayList<>(match.parts());
                  others.remove(conditions.indexOf(sum));
                  then.add(sum.guards().size() > 1 ? Formula.TRUE : Formula.all(others).negated());
                });
            ways.add(Formula.all(then));
          }
          if (!decided && !laws.isEmpty()) {
            theory.laws.add(
                new Law(
                    Law.Kind.RULE,
                    Formula.any(ways),
                    laws.stream().map(law -> law.instances.get(0)).toList(),
                    laws.stream().flatMapToInt(law -> Arrays.stream(law.atoms)).toArray()));
          }
        });
  }

  private Optional<Law> add(Matcher.Match match) {
    if (!seen.add(identity(match))) {
      return Optional.empty();
    }
    Instance instance =
        new Instance(rule.statement(), variables, match.bindings(), match.tallies());
    int[] derived = support(instance, match);
    Formula formula = Formula.all(match.parts()).negated();
    if (free || formula.isTrue()) {
      return Optional.empty();
    }
    Law law = new Law(Law.Kind.RULE, formula, List.of(instance), derived);
    theory.laws.add(law);
    return Optional.of(law);
  }

  private List<Object> identity(Matcher.Match match) {
    List<Object> identity = new ArrayList<>();
    variables.forEach(variable -> identity.add(match.bindings().get(variable)));
    match.parts().forEach(part -> identity.add(part.literal));
    return identity;
  }

  /** Returns the atoms of the head, unless it is a choice. */
  private int[] support(Instance instance, Matcher.Match match) {
    List<Formula> body = match.parts().subList(0, bodySize);
    boolean simple = rule.head().stream().allMatch(Literal::isSimple);
    List<Integer> derived = new ArrayList<>();
    List<Support> supports = new ArrayList<>();
    for (Head head : heads) {
      matcher.forEach(
          head.conditions(),
          match.bindings().only(variables),
          own -> {
            List<Formula> all = new ArrayList<>(body);
            all.addAll(own.parts());
            int[] needs = Arrays.copyOf(match.needs(), match.needs().length + own.needs().length);
            System.arraycopy(own.needs(), 0, needs, match.needs().length, own.needs().length);
            for (Symbol atom : head.atom().values(own.bindings())) {
              derived.add(theory.atom(atom));
              supports.add(
                  new Support(
                      instance,
                      Formula.all(all),
                      needs,
                      Formula.TRUE,
                      !simple || heads.size() > 1));
            }
          });
    }
    boolean exclusive =
        simple && heads.size() > 1 && heads.stream().allMatch(head -> isSingle(head, match));
    for (int i = 0; i < derived.size(); i++) {
      theory
          .supports(derived.get(i))
          .add(exclusive ? alone(supports.get(i), derived, i) : supports.get(i));
    }
    boolean choice = !rule.head().isEmpty() && rule.head().get(0).aggregate() != null;
    return choice ? new int[0] : derived.stream().mapToInt(Integer::intValue).toArray();
  }

  private static boolean isSingle(Head head, Matcher.Match match) {
    return head.atom().values(match.bindings()).size() == 1;
  }

  private static Support alone(Support support, List<Integer> disjunction, int index) {
    List<Formula> others =
        disjunction.stream()
            .filter(other -> !other.equals(disjunction.get(index)))
            .map(other -> Formula.of(-other))
            .toList();
    return new Support(
        support.instance(), support.body(), support.needs(), Formula.all(others), true);
  }
}
