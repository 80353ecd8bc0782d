package org.paracoh.internal.program.format;

import org.paracoh.internal.source.input.OpenInput;

/** The fuzz target for aspif. */
public final class AspifFuzzer {
  private AspifFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    accepts(data);
  }

  public static boolean accepts(byte[] data) {
    return GroundFuzzer.accepts(OpenInput.Format.ASPIF, data);
  }
}
