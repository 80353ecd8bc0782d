package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.paracoh.internal.program.Text;

/** A run of tokens. Searching and splitting look only outside brackets. */
public record Span(List<Token> tokens) {
  public static final Span EMPTY = new Span(List.of());

  /** The tokens of a piece of text, such as a term on the command line. */
  public static Span lex(String origin, String text) {
    return lex(new SourceFile(origin, Text.toBytes(text)));
  }

  public static Span lex(SourceFile file) {
    Lexer lexer = new Lexer(file, 0);
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.next(); token.kind() != Token.Kind.END; token = lexer.next()) {
      tokens.add(token);
    }
    return new Span(tokens);
  }

  public int size() {
    return tokens.size();
  }

  /** The offset of the first token. */
  public int start() {
    return get(0).start();
  }

  public int end() {
    return get(size() - 1).end();
  }

  public boolean isEmpty() {
    return tokens.isEmpty();
  }

  public Token get(int index) {
    return tokens.get(index);
  }

  public boolean has(int index, String word) {
    return index >= 0 && index < size() && get(index).is(word);
  }

  public boolean has(int index, Token.Kind kind) {
    return index >= 0 && index < size() && get(index).kind() == kind;
  }

  public Span from(int start) {
    return slice(start, size());
  }

  public Span slice(int start, int end) {
    return start >= end ? EMPTY : new Span(tokens.subList(start, end));
  }

  /** The index of the first of these words, or the size if there is none. */
  public int find(Set<String> words) {
    return find(words, 0);
  }

  private int find(Set<String> words, int start) {
    int depth = 0;
    int absolutes = 0;
    boolean afterTerm = false;
    for (int i = start; i < size(); i++) {
      Token token = get(i);
      if (token.is("|") && depth == 0 && (!afterTerm || absolutes > 0)) {
        absolutes += afterTerm ? -1 : 1;
        continue;
      }
      depth -= token.is(")") || token.is("}") ? 1 : 0;
      if (depth == 0 && absolutes == 0 && words.contains(token.text())) {
        return i;
      }
      depth += token.is("(") || token.is("{") ? 1 : 0;
      afterTerm = token.endsTerm() || token.is("#true") || token.is("#false");
    }
    return size();
  }

  public List<Span> split(Set<String> separators) {
    List<Span> parts = new ArrayList<>();
    for (int start = 0; start <= size() && !isEmpty(); ) {
      int end = find(separators, start);
      parts.add(slice(start, end));
      start = end + 1;
    }
    return parts;
  }

  /** The named variables, in the order of their first use. */
  public Set<String> variables() {
    Set<String> names = new LinkedHashSet<>();
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.VARIABLE) {
        names.add(token.text());
      }
    }
    return names;
  }

  public boolean contains(String word) {
    return tokens.stream().anyMatch(token -> token.is(word));
  }

  public boolean contains(Token.Kind kind) {
    for (Token token : tokens) {
      if (token.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** Whether this can be put into a statement as one ground term. */
  public boolean isGroundTerm() {
    int depth = 0;
    for (Token token : tokens) {
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      boolean foreign =
          token.kind() == Token.Kind.KEYWORD
              ? !token.endsTerm()
              : token.kind() == Token.Kind.SYMBOL
                  && !token.is("**")
                  && !"()+-*/\\,|^?&~@".contains(token.text());
      if (foreign || depth < 0) {
        return false;
      }
    }
    return depth == 0 && !isEmpty() && variables().isEmpty() && !contains(Token.Kind.ANONYMOUS);
  }

  /** The tokens on one line, without comments. */
  public String text() {
    return text(Token::text);
  }

  public String text(Function<Token, String> spelling) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      String word = spelling.apply(get(i));
      boolean apart = i > 0 && get(i - 1).end() < get(i).start();
      text.append(apart || wouldFuse(text, word) ? " " : "").append(word);
    }
    return text.toString();
  }

  /** A new spelling may drop all that parts two words, as the minus does in "not-a". */
  private static boolean wouldFuse(CharSequence text, String word) {
    return !text.isEmpty()
        && !word.isEmpty()
        && Lexer.isWordPart(text.charAt(text.length() - 1))
        && Lexer.isWordPart(word.charAt(0));
  }
}
