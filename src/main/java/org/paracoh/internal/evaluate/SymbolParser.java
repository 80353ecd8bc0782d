package org.paracoh.internal.evaluate;

import java.util.ArrayList;
import java.util.List;

/** Reads a ground term as gringo prints it: without blanks or arithmetic. */
final class SymbolParser {
  private static final int DEEPEST = 300;

  private final String text;
  private int at;

  SymbolParser(String text) {
    this.text = text;
  }

  Symbol parse() {
    Symbol symbol = symbol(0);
    if (at < text.length()) {
      throw new Unevaluable();
    }
    return symbol;
  }

  private Symbol symbol(int depth) {
    int start = at;
    if (skip('"')) {
      while (!skip('"')) {
        at += isAt('\\') ? 2 : 1;
        require(at < text.length());
      }
      return Symbol.string(text.substring(start, at));
    }
    while (at < text.length() && "(),".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String word = text.substring(start, at);
    if (!skip('(')) {
      return simple(word);
    }
    List<Symbol> arguments = new ArrayList<>(3);
    while (!skip(')')) {
      require(depth < DEEPEST && at < text.length());
      arguments.add(symbol(depth + 1));
      skip(',');
    }
    return Symbol.of(word, arguments);
  }

  private static Symbol simple(String word) {
    require(!word.isEmpty());
    if (word.startsWith("#")) {
      return word.startsWith("#inf") ? Symbol.INFIMUM : Symbol.SUPREMUM;
    }
    if (!Character.isDigit(word.charAt(word.length() > 1 && word.startsWith("-") ? 1 : 0))) {
      return Symbol.of(word, List.of());
    }
    try {
      return Symbol.of(Integer.parseInt(word));
    } catch (NumberFormatException e) {
      throw new Unevaluable();
    }
  }

  private boolean isAt(char expected) {
    return at < text.length() && text.charAt(at) == expected;
  }

  private boolean skip(char expected) {
    boolean found = isAt(expected);
    at += found ? 1 : 0;
    return found;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new Unevaluable();
    }
  }
}
