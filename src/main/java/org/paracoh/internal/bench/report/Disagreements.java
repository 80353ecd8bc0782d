package org.paracoh.internal.bench.report;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.paracoh.internal.bench.store.RunRecord;
import org.paracoh.internal.bench.store.RunStatus;

/** Finds runs on one instance that cannot both be right. A peer's answer is not read. */
final class Disagreements {
  private Disagreements() {}

  /** For the id of each such run, what it disagrees on. */
  static Map<String, String> among(List<RunRecord> runs) {
    Map<String, String> flagged = new TreeMap<>();
    for (List<RunRecord> group : groups(runs, RunRecord::instanceId)) {
      flag(
          group,
          run -> run.status() == RunStatus.COHERENT,
          Disagreements::deniesAnswerSet,
          "whether an answer set exists",
          flagged);
      for (List<RunRecord> same : groups(group, run -> run.configuration().semantics())) {
        flag(
            same,
            run -> run.answer().gapSize() != null,
            run -> run.status() == RunStatus.NO_MODEL,
            "whether a model exists",
            flagged);
      }
    }
    return flagged;
  }

  private static boolean deniesAnswerSet(RunRecord run) {
    return switch (run.status()) {
      case INCOHERENT, PARACOHERENT, NO_MODEL -> true;
      default -> false;
    };
  }

  private static Collection<List<RunRecord>> groups(
      List<RunRecord> runs, Function<RunRecord, String> key) {
    return runs.stream().collect(Collectors.groupingBy(key)).values();
  }

  private static void flag(
      List<RunRecord> runs,
      Predicate<RunRecord> affirms,
      Predicate<RunRecord> denies,
      String question,
      Map<String, String> flagged) {
    if (runs.stream().anyMatch(affirms) && runs.stream().anyMatch(denies)) {
      runs.stream().filter(affirms.or(denies)).forEach(run -> flagged.put(run.id(), question));
    }
  }
}
