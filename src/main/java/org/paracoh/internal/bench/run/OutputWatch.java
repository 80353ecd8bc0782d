package org.paracoh.internal.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/**
 * Passes output on, and notes whether a line of it holds a pattern. The empty pattern needs no
 * line.
 */
final class OutputWatch extends OutputStream {
  /** A model can be a line of any length, so only its start is read. */
  private static final int LONGEST_LINE = 1 << 16;

  private final Pattern pattern;
  private final OutputStream out;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private boolean seen;

  OutputWatch(String pattern, OutputStream out) {
    this.pattern = Pattern.compile(pattern);
    this.out = out;
    seen = pattern.isEmpty();
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    for (int i = offset; i < offset + length && !seen; i++) {
      if (bytes[i] == '\n') {
        endLine();
      } else if (line.size() < LONGEST_LINE) {
        line.write(bytes[i]);
      }
    }
  }

  /** Once the output has ended. */
  boolean hasSeen() {
    endLine();
    return seen;
  }

  private void endLine() {
    seen |= pattern.matcher(line.toString(UTF_8)).find();
    line.reset();
  }
}
