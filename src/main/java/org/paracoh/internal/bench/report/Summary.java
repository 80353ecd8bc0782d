package org.paracoh.internal.bench.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.internal.bench.store.RunRecord;

/** What each configuration solved, in what time, and with how large a gap. */
final class Summary {
  static final List<String> HEADS =
      List.of("configuration", "runs", "solved", "their seconds", "their mean gap", "smallest gap");

  private static final String NONE = "-";

  private final List<RunRecord> runs;
  private final Map<List<String>, Integer> smallestGaps = new HashMap<>();

  Summary(List<RunRecord> runs) {
    this.runs = runs;
    runs.forEach(
        run -> provedGap(run).ifPresent(gap -> smallestGaps.merge(rivalry(run), gap, Math::min)));
  }

  /** The gap of a run that was cut short is only a candidate's. */
  private static OptionalInt provedGap(RunRecord run) {
    Integer gap = run.answer().gapSize();
    return gap != null && run.status().solved() ? OptionalInt.of(gap) : OptionalInt.empty();
  }

  static Optional<String> meanGap(List<RunRecord> runs) {
    return runs.stream().flatMapToInt(run -> provedGap(run).stream()).average().stream()
        .mapToObj(mean -> String.format(Locale.ROOT, "%.1f", mean))
        .findFirst();
  }

  /** Gaps can be compared on one instance under one semantics. */
  private static List<String> rivalry(RunRecord run) {
    return List.of(run.instanceId(), run.configuration().semantics());
  }

  /** Whether it proved a gap, and no rival proved a smaller one. */
  boolean hasSmallestGap(RunRecord run) {
    return provedGap(run).stream()
        .anyMatch(gap -> gap == smallestGaps.getOrDefault(rivalry(run), 0));
  }

  /** The cells of {@link #HEADS} for each configuration. */
  List<List<String>> rows() {
    return rows(runs);
  }

  Map<String, List<List<String>>> rowsByDomain() {
    Map<String, List<List<String>>> rows = new TreeMap<>();
    grouped(runs, RunRecord::domain).forEach((domain, own) -> rows.put(domain, rows(own)));
    return rows;
  }

  private List<List<String>> rows(List<RunRecord> some) {
    return grouped(some, run -> run.configuration().label()).entrySet().stream()
        .map(group -> row(group.getKey(), group.getValue()))
        .toList();
  }

  private List<String> row(String label, List<RunRecord> own) {
    List<RunRecord> solved = own.stream().filter(run -> run.status().solved()).toList();
    double seconds = solved.stream().mapToDouble(run -> run.usage().wallSeconds()).sum();

    return List.of(
        label,
        String.valueOf(own.size()),
        String.valueOf(solved.size()),
        String.format(Locale.ROOT, "%.2f", seconds),
        meanGap(own).orElse(NONE),
        meanGap(own).isEmpty()
            ? NONE
            : String.valueOf(own.stream().filter(this::hasSmallestGap).count()));
  }

  static SortedMap<String, List<RunRecord>> grouped(
      List<RunRecord> some, Function<RunRecord, String> key) {
    return some.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  String text() {
    List<List<String>> rows = rows();
    int width = rows.stream().mapToInt(row -> row.get(0).length()).reduce(13, Math::max);
    String format = "%-" + width + "s %6s %7s %13s %15s %13s\n";
    return Stream.concat(rows.isEmpty() ? Stream.empty() : Stream.of(HEADS), rows.stream())
        .map(row -> String.format(Locale.ROOT, format, row.toArray()))
        .collect(Collectors.joining());
  }
}
