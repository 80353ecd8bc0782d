package org.paracoh.internal.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.BitSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads WASP's text as it flows. */
final class WaspOutput {
  /** What the names of the atoms to be minimized start with. */
  static final String MINIMIZED = "g";

  private static final int SLACK = 1 << 16;
  private static final int LONGEST_ATOM = 14;

  private final int[] shown;
  private final Predicate<BitSet> listener;
  private long answers;
  private boolean incoherent;
  private boolean optimum;

  WaspOutput(int[] shown, Predicate<BitSet> listener) {
    this.shown = shown;
    this.listener = listener;
  }

  long answers() {
    return answers;
  }

  boolean incoherent() {
    return incoherent;
  }

  boolean optimum() {
    return optimum;
  }

  /** Returns false if the listener has heard enough. */
  boolean read(InputStream stdout) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(stdout, ISO_8859_1), 1 << 16);
    for (String line = nextLine(lines); line != null; line = nextLine(lines)) {
      incoherent |= line.equals("INCOHERENT");
      optimum |= line.startsWith("OPTIMUM");
      if (line.startsWith("{")) {
        BitSet answer = answer(line);
        answers++;
        if (!listener.test(answer)) {
          return false;
        }
      }
    }
    return true;
  }

  /** No answer is longer than all shown atoms together, so a longer line is not kept. */
  private @Nullable String nextLine(Reader lines) throws IOException {
    StringBuilder line = new StringBuilder();
    int c = lines.read();
    for (; c >= 0 && c != '\n'; c = lines.read()) {
      if (line.length() > SLACK + (long) LONGEST_ATOM * shown.length) {
        throw new IOException("it printed a line that is longer than any answer");
      }
      line.append((char) c);
    }
    return c < 0 && line.isEmpty() ? null : line.toString().stripTrailing();
  }

  private BitSet answer(String line) throws IOException {
    if (!line.endsWith("}")) {
      throw new IOException("its output is cut off");
    }
    BitSet atoms = new BitSet();
    for (int start = 1; start < line.length() - 1; ) {
      int comma = line.indexOf(", ", start);
      int end = comma < 0 ? line.length() - 1 : comma;
      int digits = line.startsWith(MINIMIZED, start) ? start + MINIMIZED.length() : start;
      atoms.set(AtomNumbers.parse(line.substring(digits, end), shown));
      start = end + 2;
    }
    return atoms;
  }
}
