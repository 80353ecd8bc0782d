package org.paracoh.internal.solver;

import java.io.IOException;
import java.util.Arrays;

/** Reads the numbers under which solvers are shown atoms. */
final class AtomNumbers {
  private AtomNumbers() {}

  static int parse(String text, int[] shown) throws IOException {
    try {
      int atom = Integer.parseInt(text);
      if (Arrays.binarySearch(shown, atom) >= 0) {
        return atom;
      }
    } catch (NumberFormatException e) {
      // Reported below, like a number that was never shown.
    }
    throw new IOException(
        "it printed an atom that it was not given: "
            + text.substring(0, Math.min(text.length(), 40)));
  }
}
