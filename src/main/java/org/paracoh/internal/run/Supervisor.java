package org.paracoh.internal.run;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.paracoh.api.Limit;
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
  private final Optional<Deadline> deadline;
  private final ProcessHandle self = ProcessHandle.current();
  private final long residentAtStart = Memory.resident(self);

  private Supervisor(Options options, Optional<Deadline> deadline) {
    this.options = options;
    this.deadline = deadline;
  }

  /** Returns the limit that cut the work short, if one did. No subprocess outlives this call. */
  static Optional<Limit> run(Options options, Optional<Deadline> deadline, Consumer<Stop> work) {
    Stop stop = new Stop();
    Supervisor supervisor = new Supervisor(options, deadline);
    CountDownLatch ended = new CountDownLatch(1);
    Future<Boolean> task =
        Threads.start(
            "work",
            () -> {
              try {
                work.accept(stop);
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
      return Optional.of(e.limit());
    } catch (OutOfMemoryError e) {
      return Optional.of(
          new Limit(
              Limit.Kind.MEMORY,
              "Java ran out of memory; raise its limit with PARACOH_JAVA_OPTS=-Xmx..."));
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
          } else if (stopped && !stop.awaitsLastWords()) {
            return false;
          }
          exceeded(poll % POLLS_PER_MEMORY_CHECK == 0, stop).ifPresent(stop::signal);
        } catch (InterruptedException e) {
          interrupted = true;
          stop.cancel();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Optional<Limit> exceeded(boolean checkMemory, Stop stop) {
    if (options.cancellation().isCancelled()) {
      return Optional.of(Stop.INTERRUPTED);
    }
    if (deadline.isPresent() && deadline.get().hasPassed()) {
      return Optional.of(deadline.get().limit());
    }
    return checkMemory ? memoryExceeded(stop) : Optional.empty();
  }

  private Optional<Limit> memoryExceeded(Stop stop) {
    long resident = Memory.resident(self) - residentAtStart + stop.survey();
    long limit = options.memoryLimit() > 0 ? options.memoryLimit() : Memory.installed() / 10 * 9;
    return limit > 0 && resident > limit
        ? Optional.of(
            new Limit(
                Limit.Kind.MEMORY,
                "memory limit of " + limit / MEGABYTE + " MB reached (--memory-limit)"))
        : Optional.empty();
  }
}
