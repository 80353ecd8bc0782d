package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.api.Place;

/**
 * What a GitHub Actions runner reads: workflow commands in the log, and Markdown for the job's
 * summary.
 */
public final class GithubReport {
  /** A summary may have 1 MiB, and a character takes up to three bytes. */
  private static final int SUMMARY_CHARACTERS = 300_000;

  /**
   * {@code rank} is its position among its program's, and {@code repeats} counts the earlier ones
   * at its place.
   */
  private record Annotation(Remark remark, int rank, int repeats) {}

  private GithubReport() {}

  static String log(CheckReport report) {
    return annotations(report.programs()) + report.text();
  }

  /**
   * A step keeps its first ten of each level. So every program's first comes before any second, and
   * new places before repeats.
   */
  private static String annotations(List<Checked> programs) {
    List<Annotation> all = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    for (Checked program : programs) {
      Map<Boolean, Integer> levels = new HashMap<>();
      for (Remark remark :
          Stream.concat(program.remarks().stream(), program.causes().stream()).toList()) {
        all.add(
            new Annotation(
                remark,
                levels.merge(remark.minor(), 1, Integer::sum),
                places.merge(remark.minor() + remark.place().position(), 1, Integer::sum)));
      }
    }
    Repositories repositories = Repositories.ofThisProcess();
    return all.stream()
        .sorted(
            Comparator.<Annotation, Boolean>comparing(each -> each.remark().minor())
                .thenComparingInt(Annotation::rank)
                .thenComparingInt(Annotation::repeats))
        .map(each -> command(each.remark(), repositories))
        .collect(Collectors.joining());
  }

  private static String command(Remark remark, Repositories repositories) {
    Place place = remark.place();
    String file =
        escaped(repositories.nameOf(place.file())).replace(":", "%3A").replace(",", "%2C");
    return "::"
        + (remark.rule().equals(Remark.WARNING) ? "warning" : remark.minor() ? "notice" : "error")
        + " file="
        + file
        + ",line="
        + place.line()
        + ",col="
        + place.column()
        + ",title=paracoh "
        + remark.rule()
        + "::"
        + escaped(remark.fullText())
        + "\n";
  }

  private static String escaped(String text) {
    return Names.printable(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  /**
   * The programs that did not pass, with their explanations as indented code, in which Markdown
   * means nothing.
   */
  public static String jobSummary(CheckReport report) {
    StringBuilder text =
        new StringBuilder(
            "### paracoh check: "
                + Names.of(report.worst()).replace('-', ' ')
                + "\n\n"
                + report.summary()
                + "\n");
    for (Checked program : report.programs()) {
      if (program.outcome() != Checked.Outcome.PASSED) {
        text.append(CheckReport.text(program, true, false, report.verbose()).indent(4));
      }
    }
    return text.length() <= SUMMARY_CHARACTERS
        ? text + "\n"
        : text.substring(0, text.lastIndexOf("\n", SUMMARY_CHARACTERS))
            + "\n\nThe rest is in the log.\n\n";
  }
}
