package org.paracoh.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.paracoh.api.Options;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Memory;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;

/** Does a call's work on another thread, and ends it at a limit, whatever it is doing. */
public final class Supervisor {
  private static final long POLL_MILLIS = 25;
  private static final long POLLS_PER_MEMORY_CHECK = 4;
  private static final long GRACE_MILLIS = 250;
  private static final long MEGABYTE = 1 << 20;

  private final Options options;
  private final long start = System.nanoTime();
  private final ProcessHandle self = ProcessHandle.current();
  private final long residentAtStart = Memory.resident(self);

  private Supervisor(Options options) {
    this.options = options;
  }

  /** Returns the limit that cut the work short, if one did. No subprocess outlives this call. */
  public static Optional<String> run(Options options, Stop stop, Runnable work) {
    Supervisor supervisor = new Supervisor(options);
    CountDownLatch ended = new CountDownLatch(1);
    Future<Boolean> task =
        Threads.start(
            "work",
            () -> {
              try {
                work.run();
                return true;
              } finally {
                ended.countDown();
              }
            });
    try (stop) {
      if (!supervisor.watch(ended, stop)) {
        return stop.reason();
      }
      Threads.join(task);
      return Optional.empty();
    } catch (LimitReached e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return Optional.of("Java ran out of memory; raise its limit with PARACOH_JAVA_OPTS=-Xmx...");
    }
  }

  /** False if the work had to be left behind, as when it waits for input that never comes. */
  private boolean watch(CountDownLatch ended, Stop stop) {
    boolean interrupted = false;
    try {
      for (long poll = 1; ; poll++) {
        boolean stopped = stop.reason().isPresent();
        try {
          if (ended.await(stopped ? GRACE_MILLIS : POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            return true;
          } else if (stopped) {
            return false;
          }
          exceeded(poll % POLLS_PER_MEMORY_CHECK == 0, stop).ifPresent(stop::signal);
        } catch (InterruptedException e) {
          interrupted = true;
          stop.signal("interrupted");
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Optional<String> exceeded(boolean checkMemory, Stop stop) {
    if (options.cancellation().isCancelled()) {
      return Optional.of("interrupted");
    }
    Duration time = options.timeLimit().orElse(null);
    if (time != null && Duration.ofNanos(System.nanoTime() - start).compareTo(time) >= 0) {
      String seconds =
          java.math.BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
      return Optional.of("time limit of " + seconds + " s reached (--time-limit)");
    }
    return checkMemory ? memoryExceeded(stop) : Optional.empty();
  }

  private Optional<String> memoryExceeded(Stop stop) {
    long resident = Memory.resident(self) - residentAtStart + stop.survey();
    long limit = options.memoryLimit() > 0 ? options.memoryLimit() : Memory.installed() / 10 * 9;
    return limit > 0 && resident > limit
        ? Optional.of("memory limit of " + limit / MEGABYTE + " MB reached (--memory-limit)")
        : Optional.empty();
  }
}
