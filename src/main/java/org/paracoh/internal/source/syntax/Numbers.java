package org.paracoh.internal.source.syntax;

/** Number literals as gringo reads them. */
public final class Numbers {
  private Numbers() {}

  /** Decimal, or with 0x, 0o or 0b. Past 32 bits the value wraps around. */
  public static int parse(String literal) {
    int radix =
        literal.startsWith("0x")
            ? 16
            : literal.startsWith("0o") ? 8 : literal.startsWith("0b") ? 2 : 10;
    int value = 0;
    for (int at = radix == 10 ? 0 : 2; at < literal.length(); at++) {
      value = value * radix + Character.digit(literal.charAt(at), radix);
    }
    return value;
  }
}
