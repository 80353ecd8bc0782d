package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A new text for a stretch of a statement, which keeps the author's layout around it.
 *
 * @param text one UTF-8 byte in each char
 */
public record Splice(int start, int end, String text) {
  public static Splice of(Token token, String text) {
    return new Splice(token.start(), token.end(), text);
  }

  public static Splice of(Span span, String text) {
    return new Splice(span.start(), span.end(), text);
  }

  /** Any parentheses around the term stay. */
  public static Splice of(Node term, String text) {
    return of(term.span(), text);
  }

  public static Splice of(Statement statement, String text) {
    return new Splice(statement.start(), statement.end(), text);
  }

  public static Splice before(Span span, String text) {
    return new Splice(span.start(), span.start(), text);
  }

  public static Splice after(Span span, String text) {
    return new Splice(span.end(), span.end(), text);
  }

  /** Adds statements on the line where this one ends. */
  public static Splice after(Statement statement, String statements) {
    return new Splice(statement.end(), statement.end(), " " + statements);
  }

  public static List<Splice> swapping(Node one, Node other) {
    return List.of(of(one, other.text()), of(other, one.text()));
  }

  /** Adds or takes away a "not". */
  public static Splice negating(Literal literal) {
    Span whole = literal.whole();
    return literal.nots() == 0
        ? before(whole, "not ")
        : new Splice(whole.start(), whole.get(1).start(), "");
  }

  /** Adds a literal to a conjunction of the rule, which may be its empty body. */
  public static Splice adding(SourceRule rule, List<Literal> conjunction, String literal) {
    if (conjunction.isEmpty()) {
      Span all = rule.statement().tokens();
      return after(all, (all.contains(":-") ? " " : " :- ") + literal);
    }
    Literal last = conjunction.get(conjunction.size() - 1);
    boolean bare =
        conjunction.size() == 1
            && last.whole().end() <= headEnd(rule)
            && rule.head().stream().noneMatch(head -> head.condition().contains(last));
    return after(last.whole(), (bare ? " : " : last.isConditional() ? "; " : ", ") + literal);
  }

  private static int headEnd(SourceRule rule) {
    return rule.headSpan().isEmpty() ? 0 : rule.headSpan().end();
  }

  /**
   * Takes a literal out of a list, with its separator, or with the neck or colon if it is alone.
   */
  public static Splice dropping(SourceRule rule, List<Literal> list, Literal literal) {
    Span whole = literal.whole();
    int index = list.indexOf(literal);
    if (index + 1 < list.size()) {
      return new Splice(whole.start(), list.get(index + 1).whole().start(), "");
    }
    List<Token> tokens = rule.statement().tokens().tokens();
    int separator = tokens.indexOf(whole.get(0)) - 1;
    return new Splice(
        separator > 0 ? tokens.get(separator - 1).end() : whole.start(), whole.end(), "");
  }

  /** Two insertions at one point do not overlap. */
  public boolean overlaps(Splice other) {
    return equals(other) || (start < other.end && other.start < end);
  }

  /** The text of a statement after some splices that do not overlap. */
  public static String apply(Statement statement, Collection<Splice> splices) {
    String source = statement.file().text();
    List<Splice> ordered = new ArrayList<>(splices);
    ordered.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
    StringBuilder text = new StringBuilder();
    int at = statement.start();
    for (Splice splice : ordered) {
      text.append(source, at, Math.max(at, splice.start)).append(splice.text);
      at = Math.max(at, splice.end);
    }
    return text.append(source, at, statement.end()).toString();
  }
}
