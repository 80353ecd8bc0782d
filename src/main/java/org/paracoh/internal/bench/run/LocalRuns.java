package org.paracoh.internal.bench.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.paracoh.api.Cancellation;
import org.paracoh.internal.bench.plan.Run;
import org.paracoh.internal.bench.store.RunRecord;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;

/** Works through runs on this machine, several at a time. */
public final class LocalRuns {
  private static final Duration CANCELLATION_POLL = Duration.ofMillis(25);

  private LocalRuns() {}

  /** Returns early when cancelled. {@code onFinish} is called by one thread at a time. */
  public static void run(
      List<Run> runs,
      Runner runner,
      int jobs,
      Cancellation cancellation,
      Consumer<RunRecord> onFinish) {
    Queue<Run> waiting = new ConcurrentLinkedQueue<>(runs);
    Object turn = new Object();
    Consumer<RunRecord> inTurn =
        record -> {
          synchronized (turn) {
            onFinish.accept(record);
          }
        };
    try (Stop stop = new Stop()) {
      List<Future<Optional<RuntimeException>>> workers = new ArrayList<>();
      for (int i = 0; i < Math.min(jobs, runs.size()); i++) {
        workers.add(Threads.start("bench", () -> work(waiting, runner, stop, inTurn)));
      }
      Threads.detach(
          "cancellation",
          () -> {
            while (!stop.await(CANCELLATION_POLL)) {
              if (cancellation.isCancelled()) {
                stop.cancel();
              }
            }
          });
      List<RuntimeException> failures = new ArrayList<>();
      workers.forEach(worker -> Threads.join(worker).ifPresent(failures::add));
      if (!failures.isEmpty()) {
        throw failures.get(0);
      }
    }
  }

  /** After a failure no run is started, but those under way are finished and saved. */
  private static Optional<RuntimeException> work(
      Queue<Run> waiting, Runner runner, Stop stop, Consumer<RunRecord> onFinish) {
    try {
      for (Run run = waiting.poll(); run != null; run = waiting.poll()) {
        onFinish.accept(runner.run(run, stop));
      }
      return Optional.empty();
    } catch (LimitReached e) {
      return Optional.empty();
    } catch (RuntimeException e) {
      waiting.clear();
      return Optional.of(e);
    }
  }
}
