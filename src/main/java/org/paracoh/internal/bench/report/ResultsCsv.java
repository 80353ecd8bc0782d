package org.paracoh.internal.bench.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.paracoh.internal.bench.plan.Configuration;
import org.paracoh.internal.bench.store.RunRecord;

/** The text of results.csv. */
public final class ResultsCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** What a spreadsheet would take for a formula, a number, a date or a truth value. */
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?is)[\\s=+@'-].*|[\\d.,:/%-]+(e[+-]?\\d+)?|true|false");

  private record Column(String name, Function<RunRecord, String> cell) {}

  private ResultsCsv() {}

  public static String of(Results results) {
    List<Column> columns = columns(results);
    StringBuilder table = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(table, FORMAT)) {
      printer.printRecord(columns.stream().map(Column::name));
      for (RunRecord run : results.runs()) {
        printer.printRecord(columns.stream().map(column -> column.cell().apply(run)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table.toString();
  }

  private static List<Column> columns(Results results) {
    Map<String, String> baselines = new HashMap<>();
    for (RunRecord run : results.runs()) {
      if (run.configuration().equals(Configuration.BASELINE) && run.status().solved()) {
        baselines.put(run.instanceId(), seconds(run.usage().wallSeconds()));
      }
    }
    return List.of(
        text("domain", RunRecord::domain),
        text("instance", RunRecord::instance),
        text("semantics", run -> run.configuration().semantics()),
        text("algorithm", run -> run.configuration().algorithm()),
        text("solver", run -> run.configuration().solver()),
        text("status", run -> run.status().word()),
        new Column("wall_seconds", run -> seconds(run.usage().wallSeconds())),
        new Column("cpu_seconds", run -> seconds(run.usage().cpuSeconds())),
        new Column("peak_memory_bytes", run -> Long.toString(run.usage().peakMemoryBytes())),
        new Column("gap_size", run -> Objects.toString(run.answer().gapSize(), "")),
        statistic("solver_calls", "solverCalls"),
        statistic("atoms", "atoms"),
        statistic("rules", "rules"),
        statistic("rewritten_atoms", "rewrittenAtoms"),
        statistic("rewritten_rules", "rewrittenRules"),
        statistic("grounding_seconds", "groundingSeconds"),
        new Column("baseline_seconds", run -> baselines.getOrDefault(run.instanceId(), "")),
        text("disagreement", results::disagreement),
        new Column("exit_code", run -> Integer.toString(run.exitCode())),
        text("host", run -> run.machine().host()),
        text("note", run -> run.answer().note()));
  }

  private static Column text(String name, Function<RunRecord, String> cell) {
    return new Column(
        name, cell.andThen(text -> NOT_TEXT.matcher(text).matches() ? "'" + text : text));
  }

  private static Column statistic(String name, String key) {
    return new Column(
        name,
        run -> {
          BigDecimal figure = run.answer().statistics().get(key);
          return figure == null ? "" : figure.toPlainString();
        });
  }

  private static String seconds(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
