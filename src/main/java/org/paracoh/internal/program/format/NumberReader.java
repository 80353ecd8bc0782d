package org.paracoh.internal.program.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.paracoh.api.InputException;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Rule;

/** Reads lines of numbers, and words its errors with the line. */
final class NumberReader {
  private static final int LONGEST_NAME = 1 << 24;
  private static final int MOST_ITEMS = 100_000_000;

  private final InputStream in;
  private final String name;
  private final String format;
  private final byte[] buffer;
  private int position;
  private int filled;
  private int line;

  NumberReader(InputStream in, String name, String format) {
    this(in, name, format, new byte[1 << 16], 1);
  }

  private NumberReader(InputStream in, String name, String format, byte[] buffer, int line) {
    this.in = in;
    this.name = name;
    this.format = format;
    this.buffer = buffer;
    this.line = line;
  }

  /** A reader for a part of the current line. */
  NumberReader over(byte[] text, int start) {
    NumberReader part = new NumberReader(InputStream.nullInputStream(), name, format, text, line);
    part.position = start;
    part.filled = text.length;
    return part;
  }

  int line() {
    return line;
  }

  InputException malformed(String problem) {
    return error(InputException.Kind.INVALID, "malformed " + format + ": " + problem);
  }

  InputException unsupported(String construct) {
    return error(
        InputException.Kind.UNSUPPORTED,
        construct + " has no paracoherent meaning and is not supported");
  }

  InputException error(InputException.Kind kind, String message) {
    return new InputException(
        kind, name + ":" + line + ": " + message, new Place(name, line, 1, "", ""), null);
  }

  private int peek() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, in.read(buffer));
      if (filled == 0) {
        return -1;
      }
    }
    return buffer[position] & 0xff;
  }

  private int skipBlanks() throws IOException {
    int c = peek();
    while (c == ' ' || c == '\t') {
      position++;
      c = peek();
    }
    return c;
  }

  int integer(String what, int least, int most) throws IOException {
    int c = skipBlanks();
    boolean negative = c == '-';
    if (negative) {
      position++;
      c = peek();
    }
    if (c < '0' || c > '9') {
      throw malformed("expected " + what + ", but " + describe(c));
    }
    long value = 0;
    // Stops only beyond both ends of the range, so that no digit is left for the next number.
    for (; c >= '0' && c <= '9' && value <= -(long) Integer.MIN_VALUE; c = peek()) {
      value = value * 10 + (c - '0');
      position++;
    }
    value = negative ? -value : value;
    if (value < least || value > most) {
      throw malformed(what + " must be from " + least + " to " + most);
    }
    return (int) value;
  }

  int count() throws IOException {
    return integer("a count", 0, MOST_ITEMS);
  }

  int atom() throws IOException {
    return integer("an atom", 1, Integer.MAX_VALUE);
  }

  int signed(String what) throws IOException {
    return integer(what, -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  int literal() throws IOException {
    int literal = signed("a literal");
    if (literal == 0) {
      throw malformed("0 is not a literal");
    }
    return literal;
  }

  /** Solvers add up a body's weights in 32 bits. */
  void checkWeights(Rule rule) {
    long sum = 0;
    for (int i = 0; i < rule.weights.size(); i++) {
      sum += rule.weights.get(i);
    }
    if (sum > Integer.MAX_VALUE) {
      throw error(
          InputException.Kind.TOO_LARGE,
          "the weights of a body overflow: they add up to over " + Integer.MAX_VALUE);
    }
  }

  /** What is left of the line, after one separating space. */
  byte[] restOfLine() throws IOException {
    if (peek() == ' ') {
      position++;
    }
    byte[] text = {};
    while (peek() >= 0 && !isLineEnd(peek())) {
      int start = position;
      while (position < filled && !isLineEnd(buffer[position])) {
        position++;
      }
      int known = text.length;
      if (known > LONGEST_NAME) {
        throw malformed("a name is longer than the limit of " + LONGEST_NAME + " bytes");
      }
      text = Arrays.copyOf(text, known + position - start);
      System.arraycopy(buffer, start, text, known, position - start);
    }
    return text;
  }

  /** Moves to the next line that is not blank. */
  void endLine() throws IOException {
    int c = skipBlanks();
    if (c >= 0 && !isLineEnd(c)) {
      throw malformed("expected the end of the line, but " + describe(c));
    }
    skipBlankLines();
  }

  void skipBlankLines() throws IOException {
    for (int c = skipBlanks(); isLineEnd(c); c = skipBlanks()) {
      position++;
      if (c == '\r' && peek() == '\n') {
        position++;
      }
      line++;
    }
  }

  boolean isAt(char letter) throws IOException {
    return skipBlanks() == letter;
  }

  boolean atEnd() throws IOException {
    return skipBlanks() < 0;
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  private static String describe(int c) {
    if (c < 0) {
      return "the input is cut off";
    }
    if (isLineEnd(c)) {
      return "the line ends";
    }
    return c > ' ' && c < 127 ? "found '" + (char) c + "'" : "found byte " + c;
  }
}
