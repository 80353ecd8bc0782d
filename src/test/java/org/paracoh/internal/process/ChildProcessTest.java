package org.paracoh.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.Paracoh;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Result;
import org.paracoh.testing.AnyClingo;

/** However a call ends, its children end with it. */
@Timeout(60)
@EnabledOnOs(OS.LINUX)
@AnyClingo
class ChildProcessTest {
  private static final String WRAPPER = "sleep 100 & echo $! >> pids; : > solving\n";

  @TempDir Path folder;

  private Future<Result> solveUntilStopped(Options.Builder options, List<Thread> caller)
      throws InterruptedException {
    Future<Result> result =
        Threads.start(
            "caller",
            () -> {
              caller.add(Thread.currentThread());
              return new Paracoh(options.build()).solve(Input.text(StandIn.ENDLESS));
            });
    StandIn.awaitFile(folder.resolve("solving"));
    return result;
  }

  @Test
  void aTimeLimitEndsAWrapperAndItsChild() throws Exception {
    Options.Builder options =
        Options.builder().solverPath(StandIn.script(folder, WRAPPER + "wait"));
    // On a busy machine, a short limit may come before the wrapper has a child.
    for (long millis = 250; !Files.exists(folder.resolve("solving")); millis *= 2) {
      Paracoh paracoh = new Paracoh(options.timeLimit(Duration.ofMillis(millis)).build());
      assertThat(paracoh.solve(Input.text("a.")).limit().orElseThrow()).contains("--time-limit");
    }
    StandIn.assertAllEnded(folder);
  }

  @Test
  void aWrapperThatDiesLeavesNoChildToHoldItsPipes() throws Exception {
    Path wrapper =
        StandIn.script(folder, WRAPPER + "until [ -e seen ]; do sleep 0.01; done; exit 70");
    try (Stop stop = new Stop()) {
      CountDownLatch watched = new CountDownLatch(1);
      Future<Subprocess.Exit> exit =
          Threads.start(
              "caller",
              () ->
                  Subprocess.run(
                      List.of(wrapper.toString()),
                      stop,
                      Subprocess.Feeder.NOTHING,
                      stdout -> true,
                      process -> watched.countDown()));
      watched.await();
      StandIn.awaitFile(folder.resolve("solving"));
      stop.survey();
      Files.createFile(folder.resolve("seen"));
      while (!exit.isDone()) {
        stop.survey();
        Thread.sleep(10);
      }
      assertThat(exit.get().code()).isEqualTo(70);
    }
    StandIn.assertAllEnded(folder);
  }

  @Test
  void aTimeLimitCoversInputThatNeverComes() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Result result =
          new Paracoh(Options.builder().timeLimit(Duration.ofMillis(50)).build())
              .solve(Input.stream("pipe", new PipedInputStream(silent)));
      assertThat(result.limit().orElseThrow()).contains("--time-limit");
    }
  }

  @Test
  void anExceptionInTheCallersCodeEndsTheSolver() throws Exception {
    Paracoh paracoh =
        new Paracoh(Options.builder().solverPath(StandIn.watchedClingo(folder)).models(0).build());
    List<Object> seen = new ArrayList<>();
    assertThatThrownBy(
            () ->
                paracoh.solve(
                    model -> {
                      seen.add(model);
                      if (seen.size() == 5) {
                        throw new IllegalStateException("mine");
                      }
                    },
                    Input.text("{ a(1..60) }.")))
        .hasMessage("mine");
    StandIn.assertAllEnded(folder);
  }

  @Test
  void anInterruptStopsItsOwnCallAndNoOther() throws Exception {
    List<Thread> caller = new CopyOnWriteArrayList<>();
    Future<Result> endless =
        solveUntilStopped(Options.builder().solverPath(StandIn.watchedClingo(folder)), caller);
    Paracoh shared = new Paracoh();
    List<Future<Result>> others =
        IntStream.range(0, 4)
            .mapToObj(
                n ->
                    Threads.start(
                        "other", () -> shared.solve(Input.text("a" + n + " :- not a" + n + "."))))
            .toList();
    caller.get(0).interrupt();
    assertThat(endless.get().limit()).contains("interrupted");
    StandIn.assertAllEnded(folder);
    for (int n = 0; n < others.size(); n++) {
      assertThat(others.get(n).get().models().get(0).believed()).containsExactly("a" + n);
    }
  }
}
