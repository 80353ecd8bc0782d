package org.paracoh.internal.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.BitSet;
import java.util.function.Predicate;

/** Reads WASP's text as it flows. */
final class WaspOutput {
  /** What the names of the atoms to be minimized start with. */
  static final String MINIMIZED = "g";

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
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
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
