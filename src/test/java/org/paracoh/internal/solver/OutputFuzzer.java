package org.paracoh.internal.solver;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** The fuzz target for what solvers print. Both readers get every input. */
public final class OutputFuzzer {
  private static final int[] SHOWN = {1, 2, 3, 5, 10, 42, 1000};
  private static final int LAST_ANSWER = 1000;

  private OutputFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    accepts(data);
  }

  /** Returns whether either reader found an answer or a verdict. */
  public static boolean accepts(byte[] data) {
    boolean clingo = clingoAccepts(data);
    return waspAccepts(data) || clingo;
  }

  private static boolean clingoAccepts(byte[] data) {
    ClingoOutput output = new ClingoOutput(SHOWN, OutputFuzzer::hear);
    try {
      output.read(new ByteArrayInputStream(data));
      return output.answers() > 0 || !output.result().isEmpty();
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean waspAccepts(byte[] data) {
    WaspOutput output = new WaspOutput(SHOWN, OutputFuzzer::hear);
    try {
      output.read(new ByteArrayInputStream(data));
      return output.answers() > 0 || output.incoherent();
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean hear(BitSet answer) {
    if (answer.stream().anyMatch(atom -> Arrays.binarySearch(SHOWN, atom) < 0)) {
      throw new AssertionError("an atom that was not shown: " + answer);
    }
    return !answer.get(LAST_ANSWER);
  }
}
