package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses the tokens of one term into a tree. gringo judges them; this only has to follow it. */
final class NodeParser {
  private static final int DEEPEST = 200;

  /** The operators, from the weakest to the strongest. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of(".."),
          Set.of("^"),
          Set.of("?"),
          Set.of("&"),
          Set.of("+", "-"),
          Set.of("*", "/", "\\"),
          Set.of("**"));

  private final Span tokens;
  private int at;
  private int depth;
  private boolean failed;

  private NodeParser(Span tokens) {
    this.tokens = tokens;
  }

  static Node parse(Span tokens) {
    NodeParser parser = new NodeParser(tokens);
    Node term = parser.term(0);
    return parser.failed || parser.at < tokens.size()
        ? new Node(Node.Kind.UNREAD, "", List.of(), tokens, tokens)
        : term;
  }

  private Node term(int level) {
    // Most arguments are one word, and need no descent through the operators.
    if (level == LEVELS.size() || tokens.has(at + 1, ",") || tokens.has(at + 1, ")")) {
      return unary();
    }
    int start = at;
    int before = depth;
    Node left = term(level + 1);
    while (at < tokens.size() && LEVELS.get(level).contains(tokens.get(at).text())) {
      String operator = tokens.get(at++).text();
      deepen();
      Node right = term(operator.equals("**") ? level : level + 1);
      left = node(Node.Kind.OPERATION, operator, List.of(left, right), start);
    }
    depth = before;
    return left;
  }

  private Node unary() {
    int start = at;
    deepen();
    Node term =
        skip("-") || skip("~")
            ? node(Node.Kind.OPERATION, tokens.get(start).text(), List.of(unary()), start)
            : primary();
    depth--;
    return term;
  }

  private Node primary() {
    int start = at;
    if (skip("|")) {
      List<Node> pool = new ArrayList<>();
      do {
        int first = at;
        pool.add(node(Node.Kind.OPERATION, "|", List.of(term(0)), first));
      } while (skip(";"));
      require(skip("|"));
      return alternatives(pool, start);
    }
    if (skip("(")) {
      return arguments("", start);
    }
    if (skip("@")) {
      return node(Node.Kind.CALL, "@", List.of(unary()), start);
    }
    Token token = at < tokens.size() ? tokens.get(at++) : new Token(Token.Kind.END, "", 0);
    if (token.kind() == Token.Kind.NAME && skip("(")) {
      return arguments(token.text(), start);
    }
    Node.Kind kind =
        switch (token.kind()) {
          case NUMBER -> Node.Kind.NUMBER;
          case STRING -> Node.Kind.STRING;
          case VARIABLE -> Node.Kind.VARIABLE;
          case ANONYMOUS -> Node.Kind.ANONYMOUS;
          case NAME -> Node.Kind.NAME;
          case KEYWORD -> token.endsTerm() ? Node.Kind.EXTREME : Node.Kind.UNREAD;
          case SYMBOL, END -> Node.Kind.UNREAD;
        };
    require(kind != Node.Kind.UNREAD);
    return node(kind, token.text(), List.of(), start);
  }

  private Node arguments(String name, int start) {
    List<Node> pool = new ArrayList<>(1);
    boolean bracketsOnly;
    do {
      int first = at;
      List<Node> parts = new ArrayList<>();
      boolean comma = skip(",");
      while (at < tokens.size() && !tokens.has(at, ")") && !tokens.has(at, ";")) {
        parts.add(term(0));
        comma = skip(",");
      }
      bracketsOnly = name.isEmpty() && parts.size() == 1 && !comma;
      pool.add(bracketsOnly ? parts.get(0) : node(Node.Kind.FUNCTION, name, parts, first));
    } while (skip(";"));
    require(skip(")"));
    Node only = pool.get(0);
    return bracketsOnly && pool.size() == 1
        ? new Node(only.kind(), only.name(), only.parts(), only.span(), tokens.slice(start, at))
        : alternatives(pool, start);
  }

  private Node alternatives(List<Node> pool, int start) {
    Node first = pool.get(0);
    return pool.size() == 1
        ? node(first.kind(), first.name(), first.parts(), start)
        : node(Node.Kind.POOL, "", pool, start);
  }

  private Node node(Node.Kind kind, String name, List<Node> parts, int start) {
    Span span = tokens.slice(start, at);
    return new Node(kind, name, parts, span, span);
  }

  private void deepen() {
    require(++depth <= DEEPEST);
  }

  private boolean skip(String word) {
    boolean found = tokens.has(at, word);
    at += found ? 1 : 0;
    return found;
  }

  /** A failure uses up the tokens, which ends every loop and every descent. */
  private void require(boolean holds) {
    if (!holds) {
      failed = true;
      at = tokens.size();
    }
  }
}
