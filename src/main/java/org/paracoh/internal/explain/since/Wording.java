package org.paracoh.internal.explain.since;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** What is left of a statement without its comments and its layout. */
final class Wording {
  /** The least likeness at which one thing is taken for a new form of another. */
  static final double ALIKE = 0.5;

  private static final Set<String> PUNCTUATION = Set.of("(", ")", ",", ".", ";");

  private Wording() {}

  /** Equal for two statements exactly if they have the same tokens. */
  static String of(Statement statement) {
    if (statement.kind() == Statement.Kind.SCRIPT) {
      return statement.text();
    }
    StringJoiner text = new StringJoiner(" ");
    tokens(statement).forEach(token -> text.add(token.text()));
    return text.toString();
  }

  /** The words by which two statements are judged alike. A constant is alike by its name alone. */
  static Set<String> words(Statement statement) {
    List<String> all = List.of(of(statement).split("\\s+", -1));
    if (statement.definesConstant() && all.size() > 1) {
      return Set.of("#const " + all.get(1));
    }
    Set<String> words = new HashSet<>(all);
    words.removeAll(PUNCTUATION);
    return words;
  }

  /** From 0 for nothing in common to 1 for the same. */
  static double likeness(Set<String> first, Set<String> second) {
    int shared = 0;
    for (String each : first) {
      shared += second.contains(each) ? 1 : 0;
    }
    return shared == 0 ? 0 : 2.0 * shared / (first.size() + second.size());
  }

  /** Its predicates, functions and constants, each with its arity. */
  static Set<String> names(Statement statement) {
    Set<String> names = new HashSet<>();
    List<Token> tokens = statement.kind() == Statement.Kind.SCRIPT ? List.of() : tokens(statement);
    for (int at = 0; at + 1 < tokens.size(); at++) {
      if (tokens.get(at).kind() == Token.Kind.NAME) {
        boolean isSignature = tokens.get(at + 1).is("/") && at + 2 < tokens.size();
        names.add(
            tokens.get(at).text()
                + "/"
                + (isSignature ? tokens.get(at + 2).text() : arity(tokens, at + 1)));
      }
    }
    return names;
  }

  private static int arity(List<Token> tokens, int opening) {
    int arity = tokens.get(opening).is("(") ? 1 : 0;
    for (int at = opening + 1, depth = arity; depth > 0 && at < tokens.size(); at++) {
      Token token = tokens.get(at);
      depth += token.is("(") ? 1 : token.is(")") || (depth == 1 && token.is(";")) ? -1 : 0;
      arity += depth == 1 && token.is(",") ? 1 : 0;
    }
    return arity;
  }

  /** With what trails the period, such as a weight. */
  private static List<Token> tokens(Statement statement) {
    return Span.lex(new SourceFile(statement.file().name(), statement.text())).tokens();
  }
}
