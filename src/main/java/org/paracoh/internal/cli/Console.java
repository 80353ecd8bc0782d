package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.paracoh.api.Cancellation;
import org.paracoh.internal.report.Names;

/**
 * A command's connection to the outside.
 *
 * @param out for results only; unlike a PrintStream it reports a closed pipe or a full disk
 * @param terminals the numbers of the standard streams that are terminals, such as "12"
 * @param cancellation set by Ctrl-C and SIGTERM
 */
record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    String terminals,
    Map<String, String> environment,
    Cancellation cancellation) {
  boolean stdinIsTerminal() {
    return terminals.contains("0");
  }

  boolean stdoutIsTerminal() {
    return terminals.contains("1");
  }

  boolean stderrIsTerminal() {
    return terminals.contains("2") && !isDumb();
  }

  boolean colour() {
    return stdoutIsTerminal() && !isDumb() && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  private boolean isDumb() {
    return environment.getOrDefault("TERM", "").equals("dumb");
  }

  void print(String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes one message to stderr. */
  void say(String message) {
    err.println(
        (stderrIsTerminal() ? ProgressLine.ERASE : "") + "paracoh: " + Names.printable(message));
  }
}
