package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.paracoh.api.Cancellation;

/** The entry point: connects the command line to the real process and its signals. */
public final class Main {
  private static final long SECONDS_TO_WIND_UP = 10;

  private Main() {}

  public static void main(String[] args) {
    Cancellation cancellation = new Cancellation();
    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    Thread onSignal = new Thread(() -> windUp(cancellation, exitCode));
    Runtime.getRuntime().addShutdownHook(onSignal);
    Console console =
        new Console(
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
            terminals(),
            System.getenv(),
            cancellation);
    int code = Cli.run(List.of(args), console);
    exitCode.complete(code);
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
      System.exit(code);
    } catch (IllegalStateException e) {
      // A signal came first, and windUp ends the process.
    }
  }

  /** The launcher knows each stream. Java only knows whether stdin and stdout both are one. */
  @SuppressWarnings("SystemConsoleNull")
  private static String terminals() {
    String fromLauncher = System.getProperty("paracoh.terminals");
    if (fromLauncher != null) {
      return fromLauncher;
    }
    return Runtime.version().feature() < 22 && System.console() != null ? "012" : "";
  }

  /** On Ctrl-C or SIGTERM, lets the command print what it has. */
  private static void windUp(Cancellation cancellation, CompletableFuture<Integer> exitCode) {
    cancellation.cancel();
    int code =
        exitCode.completeOnTimeout(ExitCode.UNDECIDED, SECONDS_TO_WIND_UP, TimeUnit.SECONDS).join();
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(code);
  }
}
