package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.evaluate.Constants;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Shape;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;

/**
 * What the rest of a program leads one to expect of a statement. ASP has no types, but programs
 * keep to them: an argument holds one sort of thing, and is named by the same few variables.
 */
public final class Sorts {
  /** The step before or after a variable. */
  public static final Shape STEP = Shape.of("Var+1", "Var-1");

  private static final Shape SHIFT = Shape.of("Var+Num", "Var-Num");

  /**
   * The marks of a slip in one statement.
   *
   * @param clashes where a variable or a constant ties together positions that share no value
   * @param merges where a variable ties together positions that nothing else does
   * @param habits arguments whose variable stands at the same position in another statement
   * @param loners variables that occur once
   * @param repeats variables that stand twice in one literal, and literals that stand twice
   */
  public record Marks(int clashes, int merges, int habits, int loners, int repeats) {}

  /**
   * A variable or a value as a whole argument, or a variable plus or minus a number: 1 if stepped.
   */
  public record Use(Reach.Position position, Token token, boolean derived, boolean stepped) {}

  private final Reach reach;
  private final Constants constants;
  private final Map<Reach.Position, Reach.Position> parents = new LinkedHashMap<>();
  private final Map<Reach.Position, Set<String>> values = new HashMap<>();
  private final Set<List<Object>> habits = new HashSet<>();
  private final Set<Signature> own = new HashSet<>();

  /** {@code others} has the uses of each other statement. */
  public Sorts(SourceRule rule, List<List<Use>> others, Reach reach, Constants constants) {
    this.reach = reach;
    this.constants = constants;
    RuleParts.derived(rule).forEach(atom -> own.addAll(atom.signatures()));
    for (List<Use> uses : others) {
      Map<String, Reach.Position> first = new HashMap<>();
      for (Use use : uses) {
        if (use.token().kind() == Token.Kind.VARIABLE) {
          habits.add(List.of(use.position(), use.token().text()));
          Reach.Position tied =
              root(first.computeIfAbsent(use.token().text(), unused -> use.position()));
          parents.put(root(use.position()), tied);
        }
      }
    }
  }

  public static List<Use> usesIn(SourceRule rule) {
    List<Use> found = new ArrayList<>();
    for (Occurrence occurrence : rule.occurrences()) {
      for (Span tuple : occurrence.atom().tuples()) {
        List<Node> arguments = Node.listed(tuple);
        Signature predicate = new Signature(occurrence.atom().name(), arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
          Node term = SHIFT.match(arguments.get(i)).map(m -> m.get("Var")).orElse(arguments.get(i));
          if (term.isLeaf() && !term.is("_")) {
            found.add(
                new Use(
                    new Reach.Position(predicate, i),
                    term.token(),
                    occurrence.derived(),
                    STEP.matches(arguments.get(i))));
          }
        }
      }
    }
    return found;
  }

  private Reach.Position root(Reach.Position position) {
    Reach.Position up = parents.getOrDefault(position, position);
    return up.equals(position) ? position : root(up);
  }

  /** The fixed values of all positions that are tied to this one, but for the statement's own. */
  private Set<String> sortOf(Reach.Position position) {
    return values.computeIfAbsent(
        root(position),
        root -> {
          Set<String> all = new LinkedHashSet<>();
          Stream.concat(Stream.of(root), parents.keySet().stream())
              .filter(
                  each ->
                      root(each).equals(root)
                          && reach.isFixed(each.predicate())
                          && !own.contains(each.predicate()))
              .forEach(each -> all.addAll(reach.at(each.predicate(), each.index())));
          return all;
        });
  }

  /** The names, strings and numbers that are none of the values at their place, with those. */
  public Map<Token, Set<String>> strangers(SourceRule rule) {
    Map<Token, Set<String>> found = new LinkedHashMap<>();
    for (Use use : usesIn(rule)) {
      Reach.Position at = use.position();
      found.put(
          use.token(),
          use.derived() || !reach.has(at.predicate())
              ? sortOf(at)
              : reach.at(at.predicate(), at.index()));
    }
    for (Comparison comparison : RuleParts.comparisons(rule)) {
      comparison
          .about(Node::isVariable)
          .filter(each -> each.object().isLeaf())
          .filter(each -> !(each.relation().isOrder() && each.object().isNumber()))
          .ifPresent(
              each -> found.put(each.object().token(), reach.of(rule, each.subject().name())));
    }
    found
        .entrySet()
        .removeIf(
            each ->
                each.getKey().kind() == Token.Kind.VARIABLE
                    || each.getValue().isEmpty()
                    || each.getValue().contains(each.getKey().text())
                    || constants.text(each.getKey().text()).isPresent());
    return found;
  }

  public Marks marks(SourceRule rule) {
    Map<String, Set<Reach.Position>> tied = new HashMap<>();
    int habitual = 0;
    for (Use use : usesIn(rule)) {
      if (use.token().kind() == Token.Kind.VARIABLE) {
        tied.computeIfAbsent(use.token().text(), unused -> new HashSet<>())
            .add(root(use.position()));
        habitual += habits.contains(List.of(use.position(), use.token().text())) ? 1 : 0;
      }
    }
    int clashes = strangers(rule).size();
    int merges = 0;
    for (Set<Reach.Position> positions : tied.values()) {
      List<Set<String>> sorts =
          positions.stream().map(this::sortOf).filter(sort -> !sort.isEmpty()).toList();
      merges += positions.size() - 1;
      clashes +=
          sorts.stream()
                  .anyMatch(
                      one ->
                          sorts.stream().anyMatch(other -> one.stream().noneMatch(other::contains)))
              ? 1
              : 0;
    }
    return new Marks(
        clashes, merges, habitual, loners(rule.statement().tokens()).size(), repeats(rule));
  }

  /** The variables that occur once. */
  public static List<Token> loners(Span tokens) {
    List<Token> variables =
        tokens.tokens().stream().filter(token -> token.kind() == Token.Kind.VARIABLE).toList();
    List<String> names = variables.stream().map(Token::text).toList();
    return variables.stream()
        .filter(each -> names.indexOf(each.text()) == names.lastIndexOf(each.text()))
        .toList();
  }

  private static int repeats(SourceRule rule) {
    int repeats = 0;
    Set<String> seen = new HashSet<>();
    for (Literal literal :
        Stream.concat(rule.head().stream(), rule.body().stream())
            .filter(Literal::isSimple)
            .toList()) {
      repeats += seen.add(literal.coreKey()) ? 0 : 1;
      repeats += loners(literal.core()).size() < literal.core().variables().size() ? 1 : 0;
    }
    return repeats;
  }
}
