package org.paracoh.internal.report;

import java.util.Locale;
import java.util.regex.Pattern;

/** How enum constants and users' text are spelled in reports. */
public final class Names {
  private static final Pattern LEADING_COLONS = Pattern.compile("(?mU)^(\\s*)::");

  private Names() {}

  public static String of(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes out whatever would steer a terminal, or be a command to a CI runner. */
  public static String printable(String text) {
    StringBuilder safe = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean steers =
          (Character.isISOControl(c) && c != '\n' && c != '\t')
              || (c == '#' && (text.startsWith("##[", i) || text.startsWith("##vso[", i)));
      if (steers && safe == null) {
        safe = new StringBuilder(text.substring(0, i));
      }
      if (safe != null) {
        safe.append(steers ? String.format(Locale.ROOT, "\\x%02x", (int) c) : String.valueOf(c));
      }
    }
    String plain = safe == null ? text : safe.toString();
    return plain.contains("::") ? LEADING_COLONS.matcher(plain).replaceAll("$1\\\\x3a:") : plain;
  }

  /** The same for text that must not break its line, such as a file name. */
  public static String oneLine(String text) {
    return printable(text.replace("\n", "\\x0a"));
  }
}
