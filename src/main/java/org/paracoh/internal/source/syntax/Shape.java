package org.paracoh.internal.source.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A pattern of terms, written as a term, such as {@code (Var+1)\Any}. It sees through parentheses
 * and the order of a sum or a product. A variable whose name starts with Var stands for a variable,
 * with Num for a number, and any other for any term.
 */
public final class Shape {
  private final List<Node> patterns;

  /** A term that has the shape, and what each variable of the pattern stands for in it. */
  public record Match(Node term, Map<String, Node> parts) {
    public Node get(String variable) {
      return Objects.requireNonNull(parts.get(variable));
    }
  }

  private Shape(List<Node> patterns) {
    this.patterns = patterns;
  }

  /** It matches what any of the patterns does. */
  public static Shape of(String... patterns) {
    return new Shape(Stream.of(patterns).map(text -> Node.of(Span.lex("", text))).toList());
  }

  public Optional<Match> match(Node term) {
    return patterns.stream()
        .flatMap(pattern -> fits(pattern, term, Map.of()))
        .findFirst()
        .map(parts -> new Match(term, parts));
  }

  public boolean matches(Node term) {
    return match(term).isPresent();
  }

  public List<Match> among(List<Node> terms) {
    return terms.stream().flatMap(term -> match(term).stream()).toList();
  }

  private static Stream<Map<String, Node>> fits(Node pattern, Node term, Map<String, Node> known) {
    if (pattern.isVariable()) {
      Map<String, Node> more = new HashMap<>(known);
      Node before = more.put(pattern.name(), term);
      boolean fits =
          (!pattern.name().startsWith("Var") || term.isVariable())
              && (!pattern.name().startsWith("Num") || term.isNumber())
              && (before == null || before.key().equals(term.key()));
      return fits ? Stream.of(more) : Stream.empty();
    }
    List<Node> parts = term.parts();
    if (pattern.kind() != term.kind()
        || !pattern.name().equals(term.name())
        || pattern.parts().size() != parts.size()) {
      return Stream.empty();
    }
    return Stream.concat(
        fit(pattern.parts(), parts, known),
        term.commutes()
            ? fit(pattern.parts(), List.of(parts.get(1), parts.get(0)), known)
            : Stream.empty());
  }

  private static Stream<Map<String, Node>> fit(
      List<Node> patterns, List<Node> terms, Map<String, Node> known) {
    Stream<Map<String, Node>> ways = Stream.of(known);
    for (int i = 0; i < patterns.size(); i++) {
      int at = i;
      ways = ways.flatMap(way -> fits(patterns.get(at), terms.get(at), way));
    }
    return ways;
  }
}
