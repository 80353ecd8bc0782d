package org.paracoh.internal.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.apache.commons.text.StringSubstitutor;
import org.paracoh.internal.bench.plan.Settings;
import org.paracoh.internal.bench.store.Invocation;
import org.paracoh.internal.bench.store.Json;
import org.paracoh.internal.bench.store.Metadata;
import org.paracoh.internal.bench.store.RunRecord;

/** The text of report.html: the results, the script that lays them out, and uPlot, in one file. */
public final class ReportPage {
  private record Row(
      RunRecord run,
      String label,
      boolean solved,
      String disagreement,
      String outcome,
      boolean smallestGap) {}

  private record Data(
      Map<String, String> settings,
      double timeLimit,
      List<Invocation> invocations,
      int pending,
      List<String> summaryHeads,
      List<List<String>> summary,
      List<Row> rows) {}

  private ReportPage() {}

  public static String of(Metadata metadata, Results results) {
    Summary summary = new Summary(results.runs());
    List<Row> rows =
        results.runs().stream()
            .map(
                run ->
                    new Row(
                        run,
                        run.configuration().label(),
                        run.status().solved(),
                        results.disagreement(run),
                        Figures.outcome(run),
                        summary.hasSmallestGap(run)))
            .toList();
    Settings settings = metadata.settings();
    Data data =
        new Data(
            settings.byOption(),
            settings.timeLimitSeconds(),
            metadata.invocations(),
            results.pending(),
            Summary.HEADS,
            summary.rows(),
            rows);
    String uplot = uplotFolder();
    Map<String, String> parts =
        Map.of(
            "uplot-licence", resource(uplot + "LICENSE"),
            "uplot-style", resource(uplot + "dist/uPlot.min.css"),
            "uplot-script", resource(uplot + "dist/uPlot.iife.min.js"),
            "style", resource("report.css"),
            "script", resource("report.js"),
            // Without a "<", no name can end the element that holds the data.
            "data", Json.text(data).replace("<", "\\u003c"));
    return new StringSubstitutor(parts)
        .setDisableSubstitutionInValues(true)
        .replace(resource("report.html"));
  }

  private static String uplotFolder() {
    Properties artifact = new Properties();
    try {
      artifact.load(
          new StringReader(resource("/META-INF/maven/org.webjars.npm/uplot/pom.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "/META-INF/resources/webjars/uplot/" + artifact.getProperty("version") + "/";
  }

  private static String resource(String name) {
    try (InputStream in = ReportPage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
