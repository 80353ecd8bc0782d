package org.paracoh.internal.bench.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.paracoh.internal.bench.plan.Configuration;
import org.paracoh.internal.bench.store.RunRecord;
import org.paracoh.internal.bench.store.RunStatus;

/** The plots and tables that go into a paper. */
public final class Figures {
  private static final double SHORTEST_SECONDS = 0.001;

  private final Collection<List<RunRecord>> configurations;
  private final double limit;

  private Figures(Results results, double limit) {
    this.limit = limit;
    configurations = Summary.grouped(results.runs(), run -> run.configuration().label()).values();
  }

  /** The text of each file, by its path in the results directory. */
  public static Map<String, String> of(Results results, double timeLimit) {
    Figures figures = new Figures(results, timeLimit);
    Summary summary = new Summary(results.runs());
    Map<String, String> files = new LinkedHashMap<>();
    files.put("summary.tex", LatexTable.total(summary));
    files.put("domains.tex", LatexTable.byDomain(summary));
    files.put("cactus.svg", figures.cactus());
    List<List<RunRecord>> all = List.copyOf(figures.configurations);
    for (int i = 0; i < all.size(); i++) {
      for (List<RunRecord> up : all.subList(i + 1, all.size())) {
        Configuration one = all.get(i).get(0).configuration();
        Configuration other = up.get(0).configuration();
        if (areRivals(one, other)) {
          files.put(
              "scatter/" + one.id() + "-vs-" + other.id() + ".svg",
              figures.scatter(all.get(i), up));
        }
      }
    }
    return files;
  }

  private static boolean areRivals(Configuration one, Configuration other) {
    return one.semantics().equals(other.semantics())
        || one.semantics().isEmpty()
        || other.semantics().isEmpty();
  }

  private String cactus() {
    List<List<RunRecord>> lines =
        configurations.stream()
            .map(
                own ->
                    own.stream()
                        .filter(run -> run.status().solved())
                        .sorted(Comparator.comparingDouble(this::seconds))
                        .toList())
            .toList();
    int most = lines.stream().mapToInt(List::size).reduce(1, Math::max);
    Chart chart = new Chart(Chart.Axis.counting("instances solved", most), time("", lines), false);
    Iterator<List<RunRecord>> solved = lines.iterator();
    for (List<RunRecord> own : configurations) {
      List<Chart.Point> points = new ArrayList<>();
      for (RunRecord run : solved.next()) {
        points.add(
            new Chart.Point(
                points.size() + 1, seconds(run), run.instanceId() + ": " + outcome(run)));
      }
      // In print nothing can be pointed at, so the legend tells of the gaps.
      String gap = Summary.meanGap(own).map(mean -> " (mean gap " + mean + ")").orElse("");
      chart.series(own.get(0).configuration().label() + gap, points, true);
    }
    return chart.svg();
  }

  private String scatter(List<RunRecord> across, List<RunRecord> up) {
    List<List<RunRecord>> both = List.of(across, up);
    Chart.Axis axis = time(across.get(0).configuration().label() + ", ", both);
    Chart chart = new Chart(axis, time(up.get(0).configuration().label() + ", ", both), true);
    double least = axis.ticks().get(0);
    chart.dashes(least, least, limit, limit);
    chart.dashes(least, limit, limit, limit);
    chart.dashes(limit, least, limit, limit);
    Map<String, List<RunRecord>> partners = Summary.grouped(up, RunRecord::instanceId);
    Summary.grouped(across, RunRecord::domain)
        .forEach(
            (domain, own) -> {
              List<Chart.Point> points = new ArrayList<>();
              for (RunRecord run : own) {
                for (RunRecord other : partners.getOrDefault(run.instanceId(), List.of())) {
                  String name =
                      run.instanceId() + ": " + outcome(run) + " across; " + outcome(other) + " up";
                  points.add(new Chart.Point(seconds(run), seconds(other), name));
                }
              }
              chart.series(domain, points, false);
            });
    return chart.svg();
  }

  private Chart.Axis time(String whose, List<List<RunRecord>> shown) {
    double quickest =
        shown.stream().flatMap(List::stream).mapToDouble(this::seconds).min().orElse(limit);
    return Chart.Axis.logarithmic(whose + "wall seconds", quickest, limit);
  }

  /** An unsolved run lies on the time limit. */
  private double seconds(RunRecord run) {
    return run.status().solved() ? Math.max(run.usage().wallSeconds(), SHORTEST_SECONDS) : limit;
  }

  /** The time with the gap beside it, or why there is none. */
  static String outcome(RunRecord run) {
    Integer gap = run.answer().gapSize();
    return run.status().solved()
        ? String.format(Locale.ROOT, "%.2f s", run.usage().wallSeconds())
            + (gap != null
                ? ", gap " + gap
                : run.status() == RunStatus.NO_MODEL ? ", no model" : "")
        : run.status().word() + (gap != null ? ", gap " + gap + " unproved" : "");
  }
}
