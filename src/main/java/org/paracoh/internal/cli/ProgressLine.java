package org.paracoh.internal.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.paracoh.api.Observer;
import org.paracoh.api.Way;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.report.Names;

/** One live line on a terminal's stderr, shown once a run has taken a second. */
final class ProgressLine implements Observer, AutoCloseable {
  static final String ERASE = "\r\033[K";
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final Duration REFRESH = Duration.ofMillis(200);

  private final Console console;
  private final Consumer<Way> ways;
  private final Stop closed = new Stop();
  private final long start = System.nanoTime();
  private volatile String phase = "reading";
  private volatile String figures = "";
  private boolean visible;

  ProgressLine(Console console) {
    this(console, way -> {});
  }

  /** {@code ways} prints each way out as it is found. */
  ProgressLine(Console console, Consumer<Way> ways) {
    this.ways = ways;
    this.console = console;
    if (console.stderrIsTerminal()) {
      Threads.detach("progress", this::keepDrawing);
    }
  }

  private void keepDrawing() {
    for (Duration pause = DELAY; !closed.await(pause); pause = REFRESH) {
      draw();
    }
  }

  private synchronized void draw() {
    // Nothing is drawn over a program that is being typed in.
    boolean typing = phase.equals("reading") && console.stdinIsTerminal();
    if (closed.reason().isEmpty() && !typing) {
      console
          .err()
          .printf(
              Locale.ROOT,
              "%s%s, %.1f s%s",
              ERASE,
              phase,
              (System.nanoTime() - start) / 1e9,
              figures);
      console.err().flush();
      visible = true;
    }
  }

  /** Prints without the line getting in between. */
  synchronized void aside(Runnable printing) {
    if (visible) {
      console.err().print(ERASE);
      console.err().flush();
      visible = false;
    }
    printing.run();
  }

  @Override
  public void phase(String name) {
    phase = name;
  }

  @Override
  public void gapSize(int atoms) {
    figures = atoms < 0 ? "" : ", gap " + atoms;
  }

  @Override
  public void price(OptionalLong best, long lowerBound) {
    figures =
        (best.isPresent() ? ", best price " + best.getAsLong() : ", no way yet")
            + ", lower bound "
            + lowerBound;
  }

  @Override
  public void way(Way found) {
    aside(() -> ways.accept(found));
  }

  @Override
  public void warning(String message) {
    aside(() -> console.err().println(Names.printable(message)));
  }

  @Override
  public void close() {
    aside(closed::close);
  }
}
