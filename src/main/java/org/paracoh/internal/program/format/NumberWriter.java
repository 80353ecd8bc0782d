package org.paracoh.internal.program.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes lines of numbers through a buffer of its own. Failures are unchecked, to pass a sink. */
final class NumberWriter {
  private static final int LONGEST_NUMBER = 13;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int filled;

  NumberWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes a number and a space. */
  NumberWriter number(int value) {
    if (filled > buffer.length - LONGEST_NUMBER) {
      drain();
    }
    if (value == Integer.MIN_VALUE) {
      return word(Integer.toString(value));
    }
    int at = filled;
    if (value < 0) {
      buffer[at++] = '-';
    }
    int rest = Math.abs(value);
    int end = at + digits(rest);
    for (int i = end - 1; i >= at; i--) {
      int next = rest / 10;
      buffer[i] = (byte) ('0' + rest - 10 * next);
      rest = next;
    }
    buffer[end] = ' ';
    filled = end + 1;
    return this;
  }

  static int digits(int value) {
    int digits = 1;
    for (long power = 10; power <= value; power *= 10) {
      digits++;
    }
    return digits;
  }

  NumberWriter word(String text) {
    return word(text.getBytes(UTF_8));
  }

  NumberWriter word(byte[] text) {
    for (int i = 0; i <= text.length; i++) {
      if (filled == buffer.length) {
        drain();
      }
      buffer[filled++] = i < text.length ? text[i] : (byte) ' ';
    }
    return this;
  }

  /** Turns the last space into a line feed. */
  void endLine() {
    buffer[filled - 1] = '\n';
  }

  void drain() {
    try {
      out.write(buffer, 0, filled);
      filled = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
