package org.paracoh.internal.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.paracoh.api.Cancellation;
import org.paracoh.api.InputException;
import org.paracoh.internal.bench.plan.Plan;
import org.paracoh.internal.bench.plan.Run;
import org.paracoh.internal.bench.report.Results;
import org.paracoh.internal.bench.run.LocalRuns;
import org.paracoh.internal.bench.run.Runner;
import org.paracoh.internal.bench.slurm.Slurm;
import org.paracoh.internal.bench.slurm.SlurmBatch;
import org.paracoh.internal.bench.store.Answer;
import org.paracoh.internal.bench.store.Invocation;
import org.paracoh.internal.bench.store.Progress;
import org.paracoh.internal.bench.store.Redo;
import org.paracoh.internal.bench.store.Resumption;
import org.paracoh.internal.bench.store.RunRecord;

/** Brings a results directory up to date with a plan, running only what it lacks. */
public final class Benchmark implements AutoCloseable {
  private final Plan plan;
  private final List<Run> planned;
  private final Invocation invocation;
  private final Path out;
  private final Progress progress;
  private final ResultsDirectory directory;
  private final Map<String, RunRecord> finished = new HashMap<>();

  /** Checks the plan, and takes hold of the folder until closed. */
  public Benchmark(Plan plan, Invocation invocation, Path out, Progress progress) {
    this.plan = plan;
    this.planned = plan.runs();
    this.invocation = invocation;
    this.out = out;
    this.progress = progress;
    this.directory = ResultsDirectory.open(out, plan.settings());
  }

  public Results runHere(int jobs, Set<Redo> redo, Cancellation cancellation) {
    if (SlurmBatch.anyIn(out)) {
      throw new InputException(
          out
              + " has runs that Slurm may still hold; collect them with --slurm, or delete "
              + SlurmBatch.folder(out)
              + " if they are gone");
    }
    List<Run> pending = resume(redo, Set.of());
    int before = planned.size() - pending.size();
    AtomicInteger done = new AtomicInteger(before);
    LocalRuns.run(
        pending,
        new Runner(plan.settings(), directory.store()),
        jobs,
        cancellation,
        record -> {
          finished.put(record.id(), record);
          directory.writeTable(results());
          progress.note(
              "[" + done.incrementAndGet() + "/" + planned.size() + "] " + describe(record));
        });
    return publish();
  }

  /** Collects the runs that have ended, and submits those that are neither done nor queued. */
  public Results runOn(Slurm slurm, Set<Redo> redo) {
    // Asked first: a run that ends in between is then found on disk, and not submitted again.
    Slurm.Backlog backlog = slurm.backlog(out);
    List<Run> pending = resume(redo, backlog.queued());
    long lost = pending.stream().filter(run -> backlog.ended().contains(run.id())).count();
    if (lost > 0) {
      progress.note(
          "submitting again "
              + lost
              + " of the earlier runs, which have no result; their logs are in "
              + SlurmBatch.folder(out));
    }
    Results results = publish();
    slurm.submit(pending, plan.settings(), out, progress);
    return results;
  }

  @Override
  public void close() {
    directory.close();
  }

  /** Loads what is saved, and returns the runs to start. */
  private List<Run> resume(Set<Redo> redo, Set<String> queued) {
    for (RunRecord record : Resumption.usableRuns(plan, directory.store(), redo, progress)) {
      finished.put(record.id(), record);
    }
    List<Run> open = planned.stream().filter(run -> !finished.containsKey(run.id())).toList();
    List<Run> pending = open.stream().filter(run -> !queued.contains(run.id())).toList();
    int waiting = open.size() - pending.size();
    progress.note(
        (planned.size() - open.size())
            + " of "
            + planned.size()
            + " runs are done"
            + (waiting > 0 ? ", and " + waiting + " are with Slurm" : ""));
    if (!pending.isEmpty()) {
      List<Invocation> earlier = directory.invocations();
      if (!earlier.isEmpty() && !finished.isEmpty()) {
        invocation
            .changesSince(earlier.get(earlier.size() - 1))
            .forEach(change -> progress.note("warning: since the saved runs, " + change));
      }
      directory.add(invocation);
    }
    return pending;
  }

  private Results results() {
    return new Results(finished.values(), planned);
  }

  private Results publish() {
    Results results = results();
    directory.writeTable(results);
    directory.writeReport(results);
    return results;
  }

  private static String describe(RunRecord record) {
    Answer answer = record.answer();
    return String.format(
        Locale.ROOT,
        "%s, %s: %s, %.2f s%s%s",
        record.instanceId(),
        record.configuration().label(),
        answer.status().word(),
        record.usage().wallSeconds(),
        answer.gapSize() == null ? "" : ", gap " + answer.gapSize(),
        answer.note().isEmpty() ? "" : " (" + answer.note() + ")");
  }
}
