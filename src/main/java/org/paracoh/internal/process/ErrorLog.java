package org.paracoh.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The start and the end of a subprocess's stderr. A flood in between costs no memory. */
public final class ErrorLog {
  private static final int KEPT_BYTES = 1 << 16;
  private static final int LAST_LINES = 8;
  private static final int LONGEST_LINE = 300;

  private final String text;

  private ErrorLog(String text) {
    this.text = text;
  }

  static ErrorLog drain(InputStream stderr) {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    try {
      kept.write(stderr.readNBytes(KEPT_BYTES));
      byte[] previous = {};
      byte[] last = stderr.readNBytes(KEPT_BYTES);
      while (last.length == KEPT_BYTES) {
        previous = last;
        last = stderr.readNBytes(KEPT_BYTES);
      }
      kept.write(previous);
      kept.write(last);
    } catch (IOException e) {
      // A killed process loses its stream; what came before is all there is.
    }
    return new ErrorLog(kept.toString(UTF_8));
  }

  public String text() {
    return text;
  }

  /** The last few lines, indented to follow a message; empty if there are none. */
  public String lastLines() {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    StringBuilder quoted = new StringBuilder();
    for (String line : lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size())) {
      quoted.append("\n  ").append(line, 0, Math.min(line.length(), LONGEST_LINE));
    }
    return quoted.toString();
  }
}
