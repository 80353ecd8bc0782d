package org.paracoh.internal.cli;

import java.time.Duration;
import java.util.Locale;
import org.paracoh.api.Observer;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.report.Names;

/** One live line on a terminal's stderr, shown once a run has taken a second. */
final class ProgressLine implements Observer, AutoCloseable {
  static final String ERASE = "\r\033[K";
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final Duration REFRESH = Duration.ofMillis(200);

  private final Console console;
  private final Stop closed = new Stop();
  private final long start = System.nanoTime();
  private volatile String phase = "reading";
  private volatile int gapSize = -1;
  private boolean visible;

  ProgressLine(Console console) {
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
      String gap = gapSize < 0 ? "" : ", gap " + gapSize;
      console
          .err()
          .printf(
              Locale.ROOT, "%s%s, %.1f s%s", ERASE, phase, (System.nanoTime() - start) / 1e9, gap);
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
    gapSize = atoms;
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
