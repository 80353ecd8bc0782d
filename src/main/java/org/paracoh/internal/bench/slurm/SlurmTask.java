package org.paracoh.internal.bench.slurm;

import java.nio.file.Path;
import org.paracoh.api.InputException;
import org.paracoh.api.SolverException;
import org.paracoh.internal.bench.plan.Run;
import org.paracoh.internal.bench.run.Runner;
import org.paracoh.internal.bench.store.RunRecord;
import org.paracoh.internal.bench.store.RunStore;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.report.Names;

/** What each task of a job array runs. */
public final class SlurmTask {
  private SlurmTask() {}

  /** Takes the results directory, the batch's file and an index into it. */
  public static void main(String[] args) {
    Stop stop = new Stop();
    // A task that is cancelled or preempted saves nothing, and is submitted again.
    Runtime.getRuntime().addShutdownHook(new Thread(stop::cancel));
    try {
      SlurmBatch batch = SlurmBatch.read(Path.of(args[1]));
      Run run = batch.runs().get(Integer.parseInt(args[2]));
      RunRecord record =
          new Runner(batch.settings(), new RunStore(Path.of(args[0]))).run(run, stop);
      System.err.println(
          "paracoh: " + Names.printable(record.id()) + ": " + record.status().word());
    } catch (InputException | SolverException | LimitReached e) {
      System.err.println("paracoh: " + Names.printable(String.valueOf(e.getMessage())));
      System.exit(1);
    }
  }
}
