package org.paracoh.internal.bench.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.paracoh.internal.bench.store.RunStatus;
import org.paracoh.internal.bench.store.Usage;
import org.paracoh.internal.process.ErrorLog;
import org.paracoh.internal.process.Executables;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.process.Threads;

/** Runs one command under limits, and measures it. */
public final class Meter {
  private static final long SHORTEST_PAUSE_NANOS = 5_000_000;
  private static final long LONGEST_PAUSE_NANOS = 100_000_000;
  private static final long GRACE_NANOS = 3_000_000_000L;

  /**
   * What a command may use.
   *
   * @param windsUp whether it gets a moment past a limit to print what it has
   */
  public record Limits(double seconds, long bytes, boolean windsUp) {}

  /**
   * How a command ended.
   *
   * @param exceeded timeout or memout, if it went past a limit
   */
  record Reading(int exitCode, Usage usage, Optional<RunStatus> exceeded, ErrorLog stderr) {}

  private final Limits limits;
  private final long reapedTicks = UsageSampler.reapedTicks();
  private final long startedAt = System.nanoTime();
  private Usage usage = new Usage(0, 0, 0);
  private Optional<RunStatus> exceeded = Optional.empty();

  private Meter(Limits limits) {
    this.limits = limits;
  }

  /** Throws {@link LimitReached} if {@code stop} is signalled meanwhile. */
  public static Reading measure(
      List<String> command,
      Subprocess.Feeder stdin,
      OutputStream stdout,
      Limits limits,
      Stop stop) {
    Meter meter = new Meter(limits);
    CompletableFuture<ProcessHandle> process = new CompletableFuture<>();
    Subprocess.Exit exit =
        Subprocess.run(
            command,
            stop,
            stdin,
            output -> {
              Future<Boolean> copied = Threads.start("stdout", () -> copy(output, stdout));
              meter.watch(process.join());
              return Threads.join(copied);
            },
            process::complete);
    return new Reading(exit.code(), meter.usage, meter.exceeded, exit.stderr());
  }

  /** Loads the classes that measure, which would otherwise count towards the first run. */
  static void warmUp() {
    Limits limits = new Limits(10, Long.MAX_VALUE, false);
    Executables.onPath("true")
        .ifPresent(
            noop ->
                measure(
                    List.of(noop.toString()),
                    Subprocess.Feeder.NOTHING,
                    OutputStream.nullOutputStream(),
                    limits,
                    new Stop()));
  }

  /** A failure to write is the caller's to see; a failure to read means a killed process. */
  private static boolean copy(InputStream from, OutputStream to) {
    byte[] buffer = new byte[1 << 16];
    for (int count = read(from, buffer); count >= 0; count = read(from, buffer)) {
      try {
        to.write(buffer, 0, count);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return true;
  }

  private static int read(InputStream from, byte[] buffer) {
    try {
      return from.read(buffer);
    } catch (IOException e) {
      return -1;
    }
  }

  private void watch(ProcessHandle process) {
    // The end is timed where it is noticed, so that sampling never rounds it up.
    CompletableFuture<Long> end = process.onExit().thenApply(ended -> System.nanoTime());
    UsageSampler sampler = new UsageSampler(process, reapedTicks, startedAt);
    long timeLimit = (long) (limits.seconds() * 1e9);
    long grace = limits.windsUp() ? GRACE_NANOS : 0;
    long killAfter = timeLimit + grace;
    long pause;
    do {
      sampler.sample();
      long elapsed = System.nanoTime() - startedAt;
      if (sampler.peakBytes() > limits.bytes() && exceeded.isEmpty() && elapsed <= timeLimit) {
        exceeded = Optional.of(RunStatus.MEMOUT);
        killAfter = elapsed + grace;
        process.destroy();
      }
      pause = Math.min(Math.max(elapsed / 10, SHORTEST_PAUSE_NANOS), LONGEST_PAUSE_NANOS);
      if (elapsed >= killAfter) {
        sampler.kill();
      } else {
        pause = Math.min(pause, killAfter - elapsed);
      }
    } while (!await(end, pause, sampler));
    long wall = end.join() - startedAt;
    usage = new Usage(wall / 1e9, sampler.cpuSeconds(), sampler.peakBytes());
    sampler.kill();
    if (exceeded.isEmpty() && wall >= timeLimit) {
      exceeded = Optional.of(RunStatus.TIMEOUT);
    }
  }

  private static boolean await(Future<Long> end, long nanos, UsageSampler sampler) {
    try {
      end.get(nanos, TimeUnit.NANOSECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      sampler.kill();
      throw new LimitReached(Stop.INTERRUPTED);
    }
  }
}
