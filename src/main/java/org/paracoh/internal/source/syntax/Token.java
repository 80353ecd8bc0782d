package org.paracoh.internal.source.syntax;

import java.util.Set;

/** A word of clingo's language, with the offset at which it starts. */
public record Token(Kind kind, String text, int start) {
  private static final Set<String> EXTREMES = Set.of("#inf", "#infimum", "#sup", "#supremum");

  /** What sort of word it is. */
  public enum Kind {
    NAME,
    VARIABLE,
    ANONYMOUS,
    NUMBER,
    STRING,
    /** "not", or a word that starts with '#'. */
    KEYWORD,
    SYMBOL,
    END
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  public int end() {
    return start + text.length();
  }

  public boolean endsTerm() {
    return kind == Kind.SYMBOL ? is(")") : kind != Kind.KEYWORD || EXTREMES.contains(text);
  }
}
