package org.paracoh.internal.source.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A term as it is written, with its position. Parentheses around a term leave no node of their own.
 *
 * @param name the word of a leaf, the name of a function, or an operator; empty for a tuple
 * @param span its tokens, without any parentheses around them
 * @param outer the same with them
 */
public record Node(Kind kind, String name, List<Node> parts, Span span, Span outer) {
  /** What sort of term it is. */
  public enum Kind {
    NUMBER,
    STRING,
    NAME,
    VARIABLE,
    ANONYMOUS,
    /** #inf or #sup. */
    EXTREME,
    /** A function or a tuple. */
    FUNCTION,
    /** Arithmetic on one or two parts, "|" for an absolute value, or the interval "..". */
    OPERATION,
    /** Alternatives. Those of f(a;b) are f(a) and f(b), each with the span of its arguments. */
    POOL,
    /** An @function of a script. */
    CALL,
    /** What is malformed, or nested too deeply. */
    UNREAD
  }

  public static Node of(Span tokens) {
    return NodeParser.parse(tokens);
  }

  /** The terms of a list with commas between them. */
  public static List<Node> listed(Span tokens) {
    return tokens.split(Literal.COMMA).stream().map(Node::of).toList();
  }

  public String text() {
    return span.text();
  }

  /** Whether it is a single word. */
  public boolean isLeaf() {
    return span.size() == 1 && parts.isEmpty();
  }

  public boolean is(String word) {
    return isLeaf() && name.equals(word);
  }

  public boolean isVariable() {
    return kind == Kind.VARIABLE;
  }

  public boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  public int number() {
    return Numbers.parse(name);
  }

  /** Whether it is this operator on two terms. */
  public boolean applies(String operator) {
    return kind == Kind.OPERATION && parts.size() == 2 && name.equals(operator);
  }

  /** The operator between two terms, or else the first word. */
  public Token token() {
    return span.get(applies(name) ? parts.get(0).outer.size() : 0);
  }

  /** Itself and all terms within it, from the left. */
  public Stream<Node> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Node::all));
  }

  public Set<String> variables() {
    return span.variables();
  }

  boolean commutes() {
    return applies("+") || applies("*");
  }

  /** Equal for terms that differ only in layout, parentheses, or the order of a sum or product. */
  public String key() {
    if (parts.isEmpty()) {
      return isLeaf() ? name : text();
    }
    Stream<String> keys = commutes() ? operands(name).map(Node::key).sorted() : keys(parts);
    return keys.collect(Collectors.joining(",", kind == Kind.POOL ? ";(" : name + "(", ")"));
  }

  private static Stream<String> keys(List<Node> terms) {
    return terms.stream().map(Node::key);
  }

  /** The key of a list of terms. */
  public static String key(List<Node> terms) {
    return keys(terms).collect(Collectors.joining(","));
  }

  private Stream<Node> operands(String operator) {
    return applies(operator)
        ? parts.stream().flatMap(part -> part.operands(operator))
        : Stream.of(this);
  }
}
