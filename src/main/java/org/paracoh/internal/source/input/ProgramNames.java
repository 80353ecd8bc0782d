package org.paracoh.internal.source.input;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** Which files in a folder are taken for programs. */
public final class ProgramNames {
  public static final String ENDINGS = ".lp, .asp, .dl, .aspif, .sm, .smodels or .lparse";

  private static final Pattern PROGRAM =
      Pattern.compile("(?s).*\\.(lp|asp|dl|aspif|sm|smodels|lparse)(\\.(gz|bz2|xz))?");

  private ProgramNames() {}

  public static boolean fit(Path file) {
    return PROGRAM.matcher(file.toString()).matches();
  }
}
