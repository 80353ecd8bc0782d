package org.paracoh.internal.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.internal.input.Text;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.Occurrence;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.StatementScanner;
import org.paracoh.internal.syntax.Token;

/** Which statements derive which predicates, judged by their text alone. */
final class Definitions {
  private final SourceProgram source;
  private final Map<Signature, List<SourceRule>> rules = new LinkedHashMap<>();
  private final Map<String, Statement> facts = new HashMap<>();

  private final Set<Signature> indexedFacts = new HashSet<>();

  Definitions(SourceProgram source) {
    this.source = source;
    for (Statement statement : source.statements()) {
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
  }

  Set<Signature> predicatesWithRules() {
    return rules.keySet();
  }

  List<SourceRule> rulesFor(Signature signature) {
    return rules.getOrDefault(signature, List.of());
  }

  /** The fact that states a ground atom, or else the rule whose head fits it best. */
  Statement deriving(String atom) {
    Signature signature = Signature.of(atom);
    if (indexedFacts.add(signature)) {
      source
          .files()
          .forEach(
              file ->
                  StatementScanner.forEachFact(
                      file,
                      fact -> {
                        if (file.text().startsWith(signature.name(), fact.start())) {
                          facts.putIfAbsent(compact(fact.tokens()), fact);
                        }
                      }));
    }
    Statement fact = facts.get(Text.toBytes(atom));
    return fact != null
        ? fact
        : rulesFor(signature).stream()
            .filter(rule -> match(rule, atom).isPresent())
            .findFirst()
            .or(() -> rulesFor(signature).stream().findFirst())
            .map(SourceRule::statement)
            .orElseGet(this::start);
  }

  /** The first rule that derives one predicate and reads the other. */
  Statement reading(String head, String body) {
    return rulesFor(Signature.of(head)).stream()
        .filter(rule -> match(rule, head).isPresent())
        .filter(
            rule ->
                rule.occurrences().stream()
                    .anyMatch(
                        each ->
                            !each.derived()
                                && each.atom().signatures().contains(Signature.of(body))))
        .findFirst()
        .map(SourceRule::statement)
        .orElseGet(() -> deriving(head));
  }

  Statement withConditionalHead() {
    return rules.values().stream()
        .flatMap(List::stream)
        .filter(rule -> rule.head().stream().anyMatch(literal -> !literal.condition().isEmpty()))
        .findFirst()
        .map(SourceRule::statement)
        .orElseGet(this::start);
  }

  private Statement start() {
    return new Statement(source.files().get(0), 0, 0, Statement.Kind.OTHER, false);
  }

  /** The variables that stand as whole arguments in the head that derives an atom. */
  static Map<String, String> bindings(Statement statement, String atom) {
    return match(SourceRule.parse(statement), atom).orElse(Map.of());
  }

  private static Optional<Map<String, String>> match(SourceRule rule, String atom) {
    Span ground = Span.lex(atom, atom);
    List<Span> values =
        ground.slice(ground.find(Set.of("(")) + 1, ground.size() - 1).split(Set.of(","));
    return rule.occurrences().stream()
        .filter(head -> head.derived() && head.atom().signatures().contains(Signature.of(atom)))
        .flatMap(
            head ->
                head.atom().arguments().isEmpty()
                    ? Stream.of(Span.EMPTY)
                    : head.atom().arguments().split(Set.of(";")).stream())
        .flatMap(tuple -> match(tuple.split(Set.of(",")), values).stream())
        .findFirst();
  }

  private static Optional<Map<String, String>> match(List<Span> arguments, List<Span> values) {
    Map<String, String> bindings = new LinkedHashMap<>();
    boolean fits = arguments.size() == values.size();
    for (int i = 0; fits && i < values.size(); i++) {
      Span argument = arguments.get(i);
      if (argument.size() == 1 && argument.has(0, Token.Kind.VARIABLE)) {
        bindings.put(argument.text(), Text.fromBytes(values.get(i).text()));
      } else if (argument.size() == 1) {
        fits = argument.text().equals(values.get(i).text());
      }
    }
    return fits ? Optional.of(bindings) : Optional.empty();
  }

  private static String compact(Span span) {
    return span.tokens().stream().map(Token::text).collect(Collectors.joining());
  }
}
