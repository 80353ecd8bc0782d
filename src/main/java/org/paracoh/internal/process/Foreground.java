package org.paracoh.internal.process;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.paracoh.api.Cancellation;
import org.paracoh.api.InputException;

/** Runs a command of the user's as a shell would: on our own stdin, stdout and stderr. */
public final class Foreground {
  private static final long POLL_MILLIS = 50;

  /** A Ctrl-C has reached the command too, and it gets so long to wind up. */
  private static final long GRACE_SECONDS = 3;

  private Foreground() {}

  /** Returns its exit code, which is 128 plus the signal if one ended it. */
  public static int run(
      List<String> command, Map<String, String> variables, Cancellation cancellation) {
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().putAll(variables);
    // The launcher has changed the locale for Java's sake.
    String locale = System.getProperty("paracoh.locale");
    if (locale != null) {
      builder.environment().compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale);
    }
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*error[=:] ?\\d+,? ", "");
      throw new InputException("cannot run " + command.get(0) + ": " + cause, e);
    }
    try {
      while (process.isAlive() && !cancellation.isCancelled()) {
        process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
      if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
        process.destroy();
        process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (process.isAlive()) {
      new ProcessTree(process.toHandle()).kill();
    }
    return process.onExit().join().exitValue();
  }
}
