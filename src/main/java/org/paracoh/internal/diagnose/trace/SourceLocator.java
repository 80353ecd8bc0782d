package org.paracoh.internal.diagnose.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Derivation;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.ground.Origin;
import org.paracoh.internal.ground.Provenance;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.format.RuleText;
import org.paracoh.internal.source.evaluate.Constants;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.Interpretation;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;

/** For source programs: statements, and the bindings of their variables. */
final class SourceLocator implements Locator {
  private static final int MOST_TRACED = 100;
  private static final int ALWAYS_TRACED = 3;
  private static final String GRINGO_FAULT =
      "no instance of this rule fails in the nearest solution; gringo is known to mistranslate a conditional head whose atoms are already facts";

  private final Constraints constraints;
  private final Atoms atoms;
  private final Definitions definitions;
  private final Map<Signature, Boolean> stated = new HashMap<>();
  private final IdentityHashMap<Statement, Place> places = new IdentityHashMap<>();

  SourceLocator(Definitions definitions, Constraints constraints) {
    this.constraints = constraints;
    atoms = constraints.whole().atoms();
    this.definitions = definitions;
  }

  @Override
  public Located locate(Finding finding, Set<Edge> edges, Stop stop) {
    BitSet there =
        constraints.rules().helpers().there(finding.candidate().here(), finding.candidate().gap());
    Evaluator evaluator = new Evaluator(new Interpretation(atoms, there), stop);
    RuleInstances instances = new RuleInstances(definitions, evaluator, atoms);
    Map<Integer, List<Rule>> byGroup = new TreeMap<>();
    constraints.forEach(
        (index, rule) -> {
          if (finding.violated().get(index)) {
            byGroup
                .computeIfAbsent(constraints.group(index), unused -> new ArrayList<>())
                .add(new Rule().bodyOf(rule));
          }
        });
    List<Violation> violations = new ArrayList<>();
    Derivations derivations =
        byGroup.isEmpty()
            ? null
            : new Derivations(definitions, evaluator, atoms, finding.candidate().gap(), stop);
    byGroup.forEach(
        (group, rules) -> {
          int traced = Math.max(ALWAYS_TRACED, MOST_TRACED - violations.size());
          if (constraints.origin(group) instanceof Origin.Written written) {
            violations.addAll(
                violations(
                    written,
                    bindings(group, written.rule(), there, evaluator),
                    rules,
                    evaluator,
                    (index, solution) ->
                        index < traced
                            ? requireNonNull(derivations).ofViolation(written.rule(), solution)
                            : Derivation.NONE));
          } else {
            for (int i = 0; i < rules.size(); i++) {
              violations.add(clash(rules.get(i), instances, i < traced ? derivations : null));
            }
          }
        });
    Map<Edge, Sighting> sightings = new HashMap<>();
    for (Edge edge : edges) {
      RuleInstances.Instance found =
          instances.reading(atoms.name(edge.head()), atoms.name(edge.body()));
      sightings.put(edge, new Sighting(place(found.statement()), found.bindings()));
    }
    List<Place> conflict =
        finding.conflict().stream()
            .mapToObj(group -> placeOf(group, byGroup.getOrDefault(group, List.of()), instances))
            .toList();
    return new Located(violations, sightings, conflict);
  }

  /** The violated instances of a statement; absent if they cannot be found. */
  private Optional<List<Bindings>> bindings(
      int group, SourceRule rule, BitSet there, Evaluator evaluator) {
    List<String> variables = definitions.variables(rule);
    Map<String, Bindings> found = new TreeMap<>(AtomOrder.INSTANCE);
    Consumer<Bindings> keep =
        solution ->
            found.putIfAbsent(String.join(",", solution.texts(variables).values()), solution);
    return RuleInstances.attempt(
        () -> {
          if (rule.statement().tokens().contains("@") && !rule.hasConditionalHead()) {
            namedByGringo(group, List.copyOf(rule.globalVariables()), there, keep);
          } else {
            evaluator.forEach(
                definitions.compiler(rule).violation(),
                Bindings.NONE,
                solution -> {
                  keep.accept(solution);
                  return true;
                });
          }
          return Optional.of(List.copyOf(found.values()));
        });
  }

  private void namedByGringo(
      int group, List<String> variables, BitSet there, Consumer<Bindings> found) {
    for (Provenance.Instance instance : constraints.grounded().provenance().instances()) {
      Rule condition = new Rule();
      condition.body.add(instance.condition());
      if (instance.origin() == group && condition.bodyHolds(there, there)) {
        found.accept(Bindings.of(variables, Symbol.parse(instance.values()).arguments()));
      }
    }
  }

  private List<Violation> violations(
      Origin.Written written,
      Optional<List<Bindings>> bindings,
      List<Rule> ground,
      Evaluator evaluator,
      BiFunction<Integer, Bindings, Derivation> because) {
    Place place = place(written.rule().statement());
    List<String> hints =
        new ArrayList<>(
            Typos.behind(written.rule(), definitions, evaluator.interpretation().predicates()));
    hints.addAll(constantsIn(written.rule()));
    List<String> variables = definitions.variables(written.rule());
    List<Violation> violations = new ArrayList<>();
    for (Bindings each : bindings.orElse(List.of())) {
      violations.add(
          new Violation(
              written.kind(),
              place,
              each.texts(variables),
              Optional.empty(),
              hints,
              because.apply(violations.size(), each)));
    }
    if (!violations.isEmpty()) {
      return violations;
    }
    if (written.kind() == Violation.Kind.RULE) {
      return List.of(
          new Violation(
              written.kind(),
              place,
              Map.of(),
              Optional.empty(),
              bindings.isPresent() ? List.of(GRINGO_FAULT) : hints));
    }
    return ground.stream()
        .map(rule -> new Violation(written.kind(), place, Map.of(), namedLiterals(rule), hints))
        .toList();
  }

  @Override
  public boolean isStated(int atom) {
    String name = atoms.name(atom);
    Signature predicate = Signature.of(name);
    return atoms.isFact(atom)
        && (stated.computeIfAbsent(
                predicate,
                unused -> definitions.rulesFor(predicate).stream().allMatch(SourceRule::isFact))
            || RuleInstances.attempt(
                    () -> definitions.stating(Symbol.parse(name)).stream().findFirst())
                .isPresent());
  }

  private Optional<String> namedLiterals(Rule rule) {
    Rule named = new Rule();
    Arrays.stream(rule.body.toArray())
        .filter(
            literal ->
                atoms.isNamed(Math.abs(literal))
                    && !atoms.isHelper(Math.abs(literal))
                    && !atoms.isFact(Math.abs(literal)))
        .forEach(named::when);
    return Optional.of(new RuleText(atoms::name).body(named)).filter(body -> !body.isEmpty());
  }

  /** A constant, such as a horizon, is often the thing to change. */
  private List<String> constantsIn(SourceRule rule) {
    Constants constants = definitions.constants();
    return rule.statement().tokens().tokens().stream()
        .map(Token::text)
        .distinct()
        .sorted()
        .flatMap(
            name ->
                constants
                    .text(name)
                    .map(
                        value ->
                            name
                                + " is set to "
                                + value
                                + constants
                                    .definition(name)
                                    .map(at -> " at " + place(at).position())
                                    .orElse(" by -c"))
                    .stream())
        .toList();
  }

  private Violation clash(Rule rule, RuleInstances instances, @Nullable Derivations derivations) {
    String negated = atoms.name(rule.body.get(0));
    String positive = atoms.name(rule.body.get(1));
    RuleInstances.Instance source = instances.deriving(negated);
    String hint =
        positive + " comes from " + place(instances.deriving(positive).statement()).position();
    return new Violation(
        Violation.Kind.CLASH,
        place(source.statement()),
        source.bindings(),
        Optional.of(positive + " and " + negated),
        List.of(hint),
        derivations == null ? Derivation.NONE : derivations.ofClash(positive, negated));
  }

  private Place placeOf(int group, List<Rule> violated, RuleInstances instances) {
    Origin origin = constraints.origin(group);
    if (origin instanceof Origin.Written written) {
      return place(written.rule().statement());
    }
    int atom =
        violated.isEmpty() ? ((Origin.Clash) origin).negatedAtom() : violated.get(0).body.get(0);
    return place(instances.deriving(atoms.name(atom)).statement());
  }

  private Place place(Statement statement) {
    return places.computeIfAbsent(statement, Statement::place);
  }
}
