package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.Interpretation;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;

/** Finds the instance of a statement that speaks of some atoms, from the facts alone. */
final class ShortageBindings {
  private static final int MOST_INSTANCES = 50;

  private final Definitions definitions;
  private final Evaluator facts;
  private final Set<Signature> undecided;

  ShortageBindings(Definitions definitions, Atoms atoms, Stop stop) {
    this.definitions = definitions;
    facts = new Evaluator(new Interpretation(atoms, atoms.facts()), stop);
    undecided = RuleInstances.undecided(atoms);
  }

  /**
   * The global variables that have one value for all these atoms. Empty if the rule has none of the
   * atoms.
   */
  Optional<Map<String, String>> of(SourceRule rule, List<Symbol> atoms) {
    List<Occurrence> occurrences = rule.occurrences();
    List<String> variables = definitions.variables(rule);
    List<Symbol> own = new ArrayList<>();
    List<Map<String, String>> each = new ArrayList<>();
    for (Symbol atom : atoms) {
      occurrences.stream()
          .flatMap(occurrence -> matches(rule, occurrence, atom, Bindings.NONE).stream())
          .findFirst()
          .ifPresent(
              match -> {
                own.add(atom);
                each.add(match.bindings().texts(variables));
              });
    }
    return own.isEmpty()
        ? Optional.empty()
        : RuleInstances.attempt(() -> common(instances(rule, occurrences, own), variables))
            .or(() -> common(each, variables));
  }

  /** Those that have all the atoms. A constraint on pairs has no such instance. */
  private List<Map<String, String>> instances(
      SourceRule rule, List<Occurrence> occurrences, List<Symbol> atoms) {
    List<String> variables = definitions.variables(rule);
    List<Condition> body = definitions.compiler(rule).instance(decided(rule.body()));
    Map<Map<String, String>, Bindings> found = new LinkedHashMap<>();
    for (Occurrence occurrence : occurrences) {
      for (Evaluator.Match match : matches(rule, occurrence, atoms.get(0), Bindings.NONE)) {
        facts.forEach(
            match.with(body),
            match.bindings(),
            bindings -> {
              found.put(bindings.texts(variables), bindings.only(variables));
              return found.size() <= MOST_INSTANCES;
            });
      }
    }
    return found.entrySet().stream()
        .filter(
            instance ->
                found.size() <= MOST_INSTANCES
                    && atoms.stream()
                        .allMatch(atom -> has(rule, occurrences, instance.getValue(), atom)))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean has(
      SourceRule rule, List<Occurrence> occurrences, Bindings instance, Symbol atom) {
    for (Occurrence occurrence : occurrences) {
      for (Evaluator.Match match : matches(rule, occurrence, atom, instance)) {
        List<Condition> siblings = definitions.compiler(rule).all(decided(occurrence.siblings()));
        if (facts.first(match.with(siblings), match.bindings()).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Literal> decided(List<Literal> literals) {
    return literals.stream()
        .filter(
            literal ->
                literal.isSimple()
                    && (!literal.isAtom() || Collections.disjoint(literal.signatures(), undecided)))
        .toList();
  }

  private static Optional<Map<String, String>> common(
      List<Map<String, String>> all, List<String> variables) {
    Map<String, String> common = new LinkedHashMap<>();
    for (String variable : variables) {
      List<String> values =
          all.stream().flatMap(each -> Stream.ofNullable(each.get(variable))).distinct().toList();
      if (values.size() == 1) {
        common.put(variable, values.get(0));
      }
    }
    return all.isEmpty() ? Optional.empty() : Optional.of(common);
  }

  /**
   * The statement of a ground rule: the first that can derive its head and read the most of its
   * body.
   */
  SourceRule stating(List<Symbol> head, List<Symbol> body) {
    return head.stream()
        .flatMap(
            atom ->
                definitions.headsFor(atom).stream()
                    .map(each -> Map.entry(each.rule(), fit(each, atom, body))))
        .filter(each -> each.getValue() >= 0)
        .min(Comparator.comparingLong(each -> -each.getValue()))
        .map(Map.Entry::getKey)
        .orElseGet(() -> SourceRule.parse(definitions.start()));
  }

  /** How many of the atoms a rule reads once its head is bound; negative if it cannot be. */
  private long fit(Definitions.Head head, Symbol made, List<Symbol> body) {
    List<Occurrence> read =
        head.rule().occurrences().stream().filter(each -> !each.derived()).toList();
    return matches(head.rule(), head.occurrence(), made, Bindings.NONE).stream()
        .mapToLong(
            match ->
                body.stream()
                    .filter(
                        atom ->
                            read.stream()
                                .anyMatch(
                                    each ->
                                        !matches(head.rule(), each, atom, match.bindings())
                                            .isEmpty()))
                    .count())
        .max()
        .orElse(-1);
  }

  private List<Evaluator.Match> matches(
      SourceRule rule, Occurrence occurrence, Symbol atom, Bindings given) {
    return !occurrence.atom().signatures().contains(atom.signature())
        ? List.of()
        : RuleInstances.attempt(
                () ->
                    Optional.of(
                        Evaluator.matches(
                            definitions.compiler(rule).atom(occurrence.atom()), atom, given)))
            .orElse(List.of());
  }

  /** What the sums of a rule add up, with the literal that gives the weight its value. */
  static String unit(SourceRule rule) {
    return RuleParts.aggregates(rule).values().stream()
        .filter(aggregate -> aggregate.function().startsWith("#sum"))
        .flatMap(aggregate -> aggregate.elements().stream())
        .filter(element -> !element.tuple().isEmpty())
        .map(
            element -> {
              Span weight = element.tuple().split(Literal.COMMA).get(0);
              return element.literals().stream()
                  .filter(
                      each -> !Collections.disjoint(each.whole().variables(), weight.variables()))
                  .reduce((earlier, later) -> later)
                  .map(each -> Text.fromBytes(weight.text() + " of " + each.whole().text()))
                  .orElse("");
            })
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }
}
