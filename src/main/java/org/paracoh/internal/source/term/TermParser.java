package org.paracoh.internal.source.term;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Numbers;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;

/** Parses tokens that gringo has accepted into a term, with the constants filled in. */
public final class TermParser {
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
  private final Function<String, Term> constants;
  private int at;
  private int depth;

  private TermParser(Span tokens, Function<String, Term> constants) {
    this.tokens = tokens;
    this.constants = constants;
  }

  public static Term parse(Span tokens, Function<String, Term> constants) {
    TermParser parser = new TermParser(tokens, constants);
    Term term = parser.term(0);
    if (parser.at < tokens.size()) {
      throw new Unevaluable();
    }
    return term;
  }

  private Term term(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    // Most arguments are one word, and need no descent through the operators.
    if (tokens.has(at + 1, ",") || tokens.has(at + 1, ")")) {
      return primary();
    }
    int before = depth;
    Term left = term(level + 1);
    while (at < tokens.size() && LEVELS.get(level).contains(tokens.get(at).text())) {
      String operator = tokens.get(at++).text();
      deepen();
      left =
          new Term.Operation(
              operator, List.of(left, term(operator.equals("**") ? level : level + 1)));
    }
    depth = before;
    return left;
  }

  private Term unary() {
    deepen();
    Term term =
        skip("-")
            ? new Term.Operation("-", List.of(unary()))
            : skip("~") ? new Term.Operation("~", List.of(unary())) : primary();
    depth--;
    return term;
  }

  private Term primary() {
    if (skip("|")) {
      List<Term> pool = new ArrayList<>();
      do {
        pool.add(new Term.Operation("|", List.of(term(0))));
      } while (skip(";"));
      expect("|");
      return pool.size() == 1 ? pool.get(0) : new Term.Pool(pool);
    }
    if (skip("(")) {
      return arguments("");
    }
    if (at == tokens.size()) {
      throw new Unevaluable();
    }
    Token token = tokens.get(at++);
    return switch (token.kind()) {
      case NUMBER -> new Term.Value(Symbol.of(Numbers.parse(token.text())));
      case STRING -> new Term.Value(Symbol.string(Text.fromBytes(token.text())));
      case VARIABLE -> new Term.Variable(token.text());
      case ANONYMOUS -> new Term.Wildcard();
      case NAME -> skip("(") ? arguments(token.text()) : constants.apply(token.text());
      case KEYWORD ->
          new Term.Value(token.text().startsWith("#inf") ? Symbol.INFIMUM : Symbol.SUPREMUM);
      case SYMBOL, END -> throw new Unevaluable();
    };
  }

  private Term arguments(String name) {
    List<Term> pool = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      boolean comma = skip(",");
      while (!tokens.has(at, ")") && !tokens.has(at, ";")) {
        parts.add(term(0));
        comma = skip(",");
      }
      boolean bracketsOnly = name.isEmpty() && parts.size() == 1 && !comma;
      pool.add(
          bracketsOnly
              ? parts.get(0)
              : parts.isEmpty() ? constants.apply(name) : new Term.Compound(name, parts));
    } while (skip(";"));
    expect(")");
    return pool.size() == 1 ? pool.get(0) : new Term.Pool(pool);
  }

  private void deepen() {
    if (++depth > DEEPEST) {
      throw new Unevaluable();
    }
  }

  private boolean skip(String word) {
    boolean found = tokens.has(at, word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!skip(word)) {
      throw new Unevaluable();
    }
  }
}
