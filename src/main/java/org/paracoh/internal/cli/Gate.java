package org.paracoh.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.paracoh.Paracoh;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.report.Checked;

/**
 * Checks programs against the expected verdict, several at a time.
 *
 * @param shared the files that are added to every program
 */
record Gate(
    Options options, List<String> shared, Verdict expected, Duration budget, Console console) {
  /** Checks the files as one program. */
  Checked checkTogether(List<String> files) {
    String name =
        files.isEmpty()
            ? shared.isEmpty() ? "<stdin>" : shared.get(0)
            : files.get(files.size() - 1);
    return check(name.equals("-") ? "<stdin>" : name, files, options);
  }

  /** Checks each file on its own, and reports them in their order. */
  void checkEach(List<String> files, Consumer<Checked> results) {
    int jobs = Math.min(options.threads(), files.size());
    Options single = options.toBuilder().threads(options.threads() / jobs).build();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      List<Future<Checked>> runs =
          files.stream()
              .map(file -> pool.submit(() -> check(file, List.of(file), single)))
              .toList();
      runs.forEach(run -> results.accept(Threads.join(run)));
    } finally {
      pool.shutdownNow();
      awaitSolvers(pool);
    }
  }

  private static void awaitSolvers(ExecutorService pool) {
    try {
      pool.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Checked check(String name, List<String> files, Options settings) {
    try {
      Input[] inputs =
          Flags.inputs(Stream.concat(shared.stream(), files.stream()).toList(), console);
      return Checked.of(name, new Paracoh(settings).check(budget, inputs), expected);
    } catch (ParacohException e) {
      return Checked.of(name, e);
    } catch (RuntimeException | StackOverflowError e) {
      // A fault of ours on one file must not lose the verdicts of the others.
      String place = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      return Checked.of(
          name, new SolverException("internal error, please report it: " + e + place));
    }
  }
}
