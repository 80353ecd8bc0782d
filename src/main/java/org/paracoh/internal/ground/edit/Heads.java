package org.paracoh.internal.ground.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** The atoms that a program's rules could yield, by their text alone. */
final class Heads {
  private static final int MOST_CONSTANTS = 8;

  /**
   * One alternative of an atom that a rule derives, or that it mentions without a variable.
   *
   * @param literals those of the body and of the atom's own condition
   * @param parameters those of the rule's part
   */
  record Head(
      int number,
      SourceRule rule,
      Signature signature,
      Span tuple,
      List<Literal> literals,
      List<String> parameters) {}

  private final SourceProgram source;
  private final Map<Signature, List<Head>> bySignature = new HashMap<>();
  private final PredicateGraph premises = new PredicateGraph();
  private final Set<Signature> withOwnValues = new HashSet<>();
  private @Nullable Set<String> factNames;
  private int count;

  Heads(SourceProgram source) {
    this.source = source;
    Map<Statement, List<String>> parameters = source.parameters();
    for (Statement statement : source.grounded()) {
      if (statement.kind() == Statement.Kind.RULE || statement.kind() == Statement.Kind.EXTERNAL) {
        add(SourceRule.parse(statement), parameters.getOrDefault(statement, List.of()));
      }
    }
  }

  private void add(SourceRule rule, List<String> parameters) {
    List<Occurrence> all = rule.occurrences();
    List<Signature> positive =
        all.stream()
            .filter(each -> each.atom().nots() == 0)
            .filter(each -> !each.derived() || each.owner().aggregate() != null)
            .flatMap(each -> each.atom().signatures().stream())
            .toList();
    for (Occurrence each : all) {
      List<Literal> literals = new ArrayList<>();
      if (each.derived()) {
        literals.addAll(rule.body());
        literals.addAll(each.siblings());
      }
      for (Span tuple : each.atom().tuples()) {
        List<Span> arguments = tuple.split(Literal.COMMA);
        Signature signature = each.atom().signature(tuple);
        if (each.derived() || each.readThere()) {
          premises.add(signature, positive);
        }
        if (!arguments.isEmpty() && (each.derived() || isVariableFree(tuple))) {
          if (arguments.stream().anyMatch(Heads::isVariableFree)
              || literals.stream().anyMatch(literal -> !literal.isAtom())) {
            withOwnValues.add(signature);
          }
          // gringo knows the atoms of a fact in any case.
          if (!rule.isFact()) {
            bySignature
                .computeIfAbsent(signature, unused -> new ArrayList<>())
                .add(new Head(count++, rule, signature, tuple, literals, parameters));
          }
        }
      }
    }
  }

  private static boolean isVariableFree(Span term) {
    return !term.contains(Token.Kind.VARIABLE) && !term.contains(Token.Kind.ANONYMOUS);
  }

  List<Head> of(Signature signature) {
    return bySignature.getOrDefault(signature, List.of());
  }

  /** Whether an atom of the second predicate can make one of the first known to gringo. */
  boolean dependsOn(Signature reader, Signature read) {
    return premises.dependsOn(reader, read);
  }

  /** False if nothing in the program says what the arguments of a predicate could be. */
  boolean hasValues(Signature signature) {
    Set<String> names = factNames();
    return premises.below(List.of(signature)).keySet().stream()
        .anyMatch(
            each ->
                withOwnValues.contains(each) || (each.arity() > 0 && names.contains(each.name())));
  }

  private Set<String> factNames() {
    if (factNames == null) {
      Set<String> names = new HashSet<>();
      source.forEachFact((name, fact) -> names.add(name));
      factNames = names;
    }
    return factNames;
  }

  /** The first few constants among the arguments of the base part, or 0 if it has none. */
  List<String> someConstants() {
    List<String> found =
        source.pieces().stream()
            .filter(piece -> piece.part().isBase())
            .flatMap(piece -> piece.withFacts().stream())
            .filter(statement -> statement.kind() == Statement.Kind.RULE)
            .flatMap(statement -> SourceRule.parse(statement).occurrences().stream())
            .flatMap(each -> constants(each.atom().arguments()))
            .distinct()
            .limit(MOST_CONSTANTS)
            .toList();
    return found.isEmpty() ? List.of("0") : found;
  }

  private static Stream<String> constants(Span terms) {
    return IntStream.range(0, terms.size())
        .filter(
            i ->
                terms.has(i, Token.Kind.NUMBER)
                    || terms.has(i, Token.Kind.STRING)
                    || (terms.has(i, Token.Kind.NAME) && TermNames.isConstant(terms, i)))
        .mapToObj(i -> terms.get(i).text());
  }
}
