package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Options;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.evaluate.Constants;
import org.paracoh.internal.source.evaluate.Patterns;
import org.paracoh.internal.source.evaluate.RuleCompiler;
import org.paracoh.internal.source.syntax.Bound;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/** Which statements derive which predicates, judged by their text alone. */
public final class Definitions {
  private static final List<String> OPERATORS = List.of("..", "+", "-", "*", "/", "\\", "**");

  private final SourceProgram source;
  private final Constants constants;
  private final PredicateGraph graph = new PredicateGraph();
  private final Map<Statement, RuleCompiler.Parameters> parameters = new HashMap<>();
  private final Map<Signature, List<SourceRule>> rules = new LinkedHashMap<>();
  private final Map<Signature, Map<Symbol, List<Statement>>> facts = new HashMap<>();
  private final Map<Signature, Heads> indexes = new HashMap<>();
  private @Nullable Map<String, List<Statement>> plainFacts;
  private @Nullable Set<Signature> factPredicates;

  /** A rule, and one of the atoms that it derives. */
  record Head(SourceRule rule, Occurrence occurrence) {
    /** Whether the atom may stay false although the body holds. */
    boolean isChoice() {
      return rule.head().size() > 1
          || !occurrence.owner().isSimple()
          || rule.statement().kind() == Statement.Kind.EXTERNAL;
    }
  }

  /** The heads of a predicate. Ground ones are looked up, as a ground program may have millions. */
  private record Heads(Map<String, List<Head>> ground, List<Head> others) {}

  public Definitions(SourceProgram source, Options options, OptionalInt horizon) {
    this.source = source;
    for (SourceProgram.Piece piece : source.pieces()) {
      if (piece.grounded() && !piece.part().parameters().isEmpty()) {
        List<String> values =
            piece
                .arguments()
                .orElse(
                    List.of(
                        (piece.part().name().equals("step") ? "1.." : "0..") + horizon.orElse(0)));
        piece
            .statements()
            .forEach(
                statement ->
                    parameters
                        .computeIfAbsent(
                            statement,
                            unused ->
                                new RuleCompiler.Parameters(
                                    piece.part().parameters(), new ArrayList<>()))
                        .values()
                        .add(values));
      }
    }
    constants = new Constants(source, options.constants());
    for (Statement statement : source.grounded()) {
      if (statement.kind() == Statement.Kind.RULE || statement.kind() == Statement.Kind.EXTERNAL) {
        SourceRule rule = SourceRule.parse(statement);
        rule.occurrences().stream()
            .filter(Occurrence::derived)
            .flatMap(head -> head.atom().signatures().stream())
            .distinct()
            .forEach(
                signature ->
                    rules.computeIfAbsent(signature, unused -> new ArrayList<>()).add(rule));
      }
    }
    rules.forEach(
        (head, defining) -> defining.forEach(rule -> graph.add(head, PredicateGraph.readBy(rule))));
  }

  public PredicateGraph graph() {
    return graph;
  }

  public SourceProgram source() {
    return source;
  }

  public Constants constants() {
    return constants;
  }

  public RuleCompiler compiler(SourceRule rule) {
    return compiler(rule, rule.statement());
  }

  /** For a rule that is to stand in place of a statement. */
  RuleCompiler compiler(SourceRule rule, Statement origin) {
    return new RuleCompiler(
        rule, constants, parameters.getOrDefault(origin, RuleCompiler.Parameters.NONE));
  }

  /** The parameters of its part, such as the step, and then its global variables. */
  public List<String> variables(SourceRule rule) {
    return Stream.concat(
            parameters
                .getOrDefault(rule.statement(), RuleCompiler.Parameters.NONE)
                .names()
                .stream(),
            rule.globalVariables().stream())
        .toList();
  }

  /** The names without a value that stand where only a number makes sense. */
  public Set<String> unsetConstants(Statement statement) {
    SourceRule rule = SourceRule.parse(statement);
    Set<String> names = new LinkedHashSet<>();
    Stream.concat(
            RuleParts.terms(rule).stream()
                .filter(term -> OPERATORS.stream().anyMatch(term::applies))
                .flatMap(term -> term.parts().stream()),
            RuleParts.aggregates(rule).values().stream()
                .filter(aggregate -> !Set.of("#min", "#max").contains(aggregate.function()))
                .flatMap(aggregate -> Bound.of(aggregate).stream().map(Bound::term)))
        .filter(term -> term.kind() == Node.Kind.NAME)
        .forEach(term -> names.add(term.name()));
    names.removeIf(name -> constants.text(name).isPresent() || variables(rule).contains(name));
    return names;
  }

  /** Those of plain facts are not among them. */
  public Set<Signature> predicatesWithRules() {
    return rules.keySet();
  }

  public List<SourceRule> rulesFor(Signature signature) {
    return rules.getOrDefault(signature, List.of());
  }

  /** The heads that may fit an atom, or a pattern of atoms. */
  synchronized List<Head> headsFor(Symbol pattern) {
    if (!Patterns.isOpen(pattern)) {
      return headsFor(pattern.toString());
    }
    Heads index = indexes.computeIfAbsent(pattern.signature(), this::index);
    List<Head> heads = new ArrayList<>(index.others());
    index.ground().values().forEach(heads::addAll);
    return heads;
  }

  /** The predicates of the input facts. */
  public synchronized Set<Signature> factPredicates() {
    if (factPredicates == null) {
      Set<Signature> found = new LinkedHashSet<>();
      facts()
          .values()
          .forEach(
              statements ->
                  statements.forEach(
                      fact -> found.addAll(SourceRule.parse(fact).head().get(0).signatures())));
      factPredicates = found;
    }
    return factPredicates;
  }

  /** Whether a rule or a fact has the predicate in its head. */
  public boolean defines(Signature signature) {
    return rules.containsKey(signature)
        || factsNamed(signature.name()).stream()
            .anyMatch(
                fact -> SourceRule.parse(fact).head().get(0).signatures().contains(signature));
  }

  /** The heads that may be this atom, in the order of the text. */
  synchronized List<Head> headsFor(String atom) {
    Heads index = indexes.computeIfAbsent(Signature.of(atom), this::index);
    List<Head> heads = new ArrayList<>(index.ground().getOrDefault(atom, List.of()));
    heads.addAll(index.others());
    return heads;
  }

  private Heads index(Signature signature) {
    Heads index = new Heads(new LinkedHashMap<>(), new ArrayList<>());
    for (SourceRule rule : rulesFor(signature)) {
      for (Occurrence each : rule.occurrences()) {
        if (each.derived() && each.atom().signatures().contains(signature)) {
          List<Symbol> stated =
              each.atom().core().variables().isEmpty() ? stated(rule, each.atom()) : List.of();
          (stated.size() == 1
                  ? index
                      .ground()
                      .computeIfAbsent(stated.get(0).toString(), unused -> new ArrayList<>())
                  : index.others())
              .add(new Head(rule, each));
        }
      }
    }
    return index;
  }

  /** The facts that state an atom, with or without a pool or an interval. */
  public synchronized List<Statement> stating(Symbol atom) {
    return facts.computeIfAbsent(atom.signature(), this::indexFacts).getOrDefault(atom, List.of());
  }

  /** For an input fact. One that a script computes is put down to the first fact that calls one. */
  public Statement firstStating(String fact) {
    return RuleInstances.attempt(() -> stating(Symbol.parse(fact)).stream().findFirst())
        .or(
            () ->
                factsNamed(Signature.of(fact).name()).stream()
                    .min(Comparator.comparing(each -> !each.text().contains("@"))))
        .orElseGet(this::start);
  }

  private Map<Symbol, List<Statement>> indexFacts(Signature signature) {
    Map<Symbol, List<Statement>> index = new HashMap<>();
    for (Statement statement : factsNamed(signature.name())) {
      SourceRule rule = SourceRule.parse(statement);
      for (Symbol atom : stated(rule, rule.head().get(0))) {
        index.computeIfAbsent(atom, unused -> new ArrayList<>(1)).add(statement);
      }
    }
    return index;
  }

  /** The fact statements of each predicate name. */
  public synchronized Map<String, List<Statement>> facts() {
    if (plainFacts == null) {
      Map<String, List<Statement>> byName = new LinkedHashMap<>();
      source.forEachFact(
          (name, fact) -> byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(fact));
      plainFacts = byName;
    }
    return plainFacts;
  }

  public List<Statement> factsNamed(String name) {
    return facts().getOrDefault(name, List.of());
  }

  /** The values of an atom without variables; none if a script computes them. */
  public List<Symbol> stated(SourceRule rule, Literal atom) {
    try {
      return compiler(rule).atom(atom).values(Bindings.NONE);
    } catch (Unevaluable e) {
      return List.of();
    }
  }

  /** The start of the program, for what has no better place. */
  Statement start() {
    return new Statement(source.files().get(0), 0, 0, Statement.Kind.OTHER, false);
  }
}
