package org.paracoh.internal.bench.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.internal.bench.plan.Run;
import org.paracoh.internal.bench.store.RunRecord;
import org.paracoh.internal.bench.store.RunStatus;

/** The finished runs of a benchmark, in a fixed order, and how many are still to come. */
public final class Results {
  private final List<RunRecord> runs;
  private final Map<String, String> disagreements;
  private final int pending;

  public Results(Collection<RunRecord> finished, List<Run> planned) {
    runs =
        finished.stream()
            .sorted(
                Comparator.comparing(RunRecord::domain)
                    .thenComparing(RunRecord::instance)
                    .thenComparing(run -> run.configuration().id()))
            .toList();
    disagreements = Disagreements.among(runs);
    Set<String> ids = runs.stream().map(RunRecord::id).collect(Collectors.toSet());
    pending = (int) planned.stream().filter(run -> !ids.contains(run.id())).count();
  }

  List<RunRecord> runs() {
    return runs;
  }

  /** What the run disagrees on with another; empty if nothing. */
  String disagreement(RunRecord run) {
    return disagreements.getOrDefault(run.id(), "");
  }

  public int pending() {
    return pending;
  }

  /** A line for each instance whose runs contradict each other. */
  public List<String> disagreements() {
    return runs.stream()
        .filter(run -> !disagreement(run).isEmpty())
        .map(run -> "runs on " + run.instanceId() + " disagree on " + disagreement(run))
        .distinct()
        .toList();
  }

  /** How many runs failed, not counting peers, whose crashes are results like any other. */
  public long errors() {
    return runs.stream()
        .filter(run -> run.status() == RunStatus.ERROR && !run.configuration().runsPeer())
        .count();
  }

  /** A table with a line for each configuration. */
  public String summary() {
    return new Summary(runs).text();
  }
}
