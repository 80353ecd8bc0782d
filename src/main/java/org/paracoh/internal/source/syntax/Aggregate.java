package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A choice or an aggregate.
 *
 * @param left the guard before it, with its relation if one is written
 * @param core the function and the braces
 * @param function such as "#sum", and empty for plain braces
 */
public record Aggregate(Span left, Span core, String function, List<Element> elements, Span right) {
  private static final Set<String> FUNCTIONS =
      Set.of(
          "#count",
          "#sum",
          "#sum+",
          "#min",
          "#max",
          "#minimize",
          "#minimise",
          "#maximize",
          "#maximise");

  /** A tuple and the literals that select it. In a head, the first of them is what is derived. */
  public record Element(Span tuple, List<Literal> literals) {
    public List<Node> terms() {
      return Node.listed(tuple);
    }
  }

  static @Nullable Aggregate parse(Span span) {
    int open = span.find(Set.of("{"));
    int close = span.find(Set.of("}"));
    if (close == span.size() || close < open) {
      return null;
    }
    String function =
        open > 0 && FUNCTIONS.contains(span.get(open - 1).text()) ? span.get(open - 1).text() : "";
    List<Element> elements = new ArrayList<>();
    for (Span element : span.slice(open + 1, close).split(Literal.SEMICOLON)) {
      int colon = function.isEmpty() ? -1 : element.find(Literal.COLON);
      List<Literal> literals = new ArrayList<>();
      for (Span part : element.from(colon + 1).split(Literal.COLON)) {
        literals.addAll(Literal.conjunction(part));
      }
      elements.add(new Element(element.slice(0, colon), literals));
    }
    int start = function.isEmpty() ? open : open - 1;
    return new Aggregate(
        span.slice(0, start),
        span.slice(start, close + 1),
        function,
        elements,
        span.from(close + 1));
  }

  public boolean hasGuards() {
    return !left.isEmpty() || !right.isEmpty();
  }

  Set<String> guardVariables() {
    Set<String> names = left.variables();
    names.addAll(right.variables());
    return names;
  }

  /** The guard before the aggregate, without its relation; empty if there is none. */
  public Span leftTerm() {
    return left.has(left.size() - 1, leftRelation()) ? left.slice(0, left.size() - 1) : left;
  }

  public Span rightTerm() {
    return right.has(0, rightRelation()) ? right.from(1) : right;
  }

  /** Whether its value is set equal to a term with a variable, which it may then bind. */
  public boolean assigns() {
    return (leftRelation().startsWith("=") && !left.variables().isEmpty())
        || (rightRelation().startsWith("=") && !right.variables().isEmpty());
  }

  /** Whether more true elements can only make it true. */
  public boolean isMonotone() {
    return movesOneWay() && (function.equals("#min") ? onlyUpperBounds() : onlyLowerBounds());
  }

  /** Whether more true elements can only make it false. */
  public boolean isAntitone() {
    return !hasGuards()
        || (movesOneWay() && (function.equals("#min") ? onlyLowerBounds() : onlyUpperBounds()));
  }

  private boolean movesOneWay() {
    for (Element element : elements) {
      Span weight = element.tuple().slice(0, element.tuple().find(Literal.COMMA));
      if (function.equals("#sum") && !(weight.size() == 1 && weight.has(0, Token.Kind.NUMBER))) {
        return false;
      }
    }
    return true;
  }

  private boolean onlyLowerBounds() {
    return Set.of("", "<", "<=").contains(leftRelation())
        && Set.of("", ">", ">=").contains(rightRelation());
  }

  private boolean onlyUpperBounds() {
    return Set.of("", ">", ">=").contains(leftRelation())
        && Set.of("", "<", "<=").contains(rightRelation());
  }

  /** Empty if there is no guard, and "<=" if none is written. */
  public String leftRelation() {
    return relation(left, left.size() - 1);
  }

  public String rightRelation() {
    return relation(right, 0);
  }

  private static String relation(Span guard, int index) {
    if (guard.isEmpty()) {
      return "";
    }
    return Literal.RELATIONS.contains(guard.get(index).text()) ? guard.get(index).text() : "<=";
  }
}
