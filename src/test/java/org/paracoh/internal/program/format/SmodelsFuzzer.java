package org.paracoh.internal.program.format;

import org.paracoh.internal.source.input.OpenInput;

/** The fuzz target for smodels. */
public final class SmodelsFuzzer {
  private SmodelsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    accepts(data);
  }

  public static boolean accepts(byte[] data) {
    return GroundFuzzer.accepts(OpenInput.Format.SMODELS, data);
  }
}
