package org.paracoh.internal.bench.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.paracoh.api.Limit;
import org.paracoh.internal.bench.plan.Configuration;
import org.paracoh.internal.bench.store.Answer;
import org.paracoh.internal.bench.store.Json;
import org.paracoh.internal.bench.store.RunStatus;
import org.paracoh.internal.report.Names;

/** Reads what a run said from its exit code and its output. */
final class AnswerReader {
  private static final int UNDECIDED_EXIT = 3;
  private static final int CLINGO_OUT_OF_MEMORY_EXIT = 33;

  private AnswerReader() {}

  static Answer of(Configuration configuration, Meter.Reading reading, byte[] stdout) {
    Answer said =
        configuration.runsParacoh()
            ? ofParacoh(reading, stdout)
            : ofExitCode(configuration.runsPeer(), reading);
    return reading
        .exceeded()
        .map(limit -> new Answer(limit, said.gapSize(), said.statistics(), ""))
        .orElse(said);
  }

  private static Answer ofExitCode(boolean peer, Meter.Reading reading) {
    RunStatus status =
        switch (reading.exitCode()) {
          case 0 -> peer ? RunStatus.SOLVED : RunStatus.ERROR;
          case 10, 30 -> peer ? RunStatus.SOLVED : RunStatus.COHERENT;
          case 20 -> peer ? RunStatus.SOLVED : RunStatus.INCOHERENT;
          case CLINGO_OUT_OF_MEMORY_EXIT -> peer ? RunStatus.ERROR : RunStatus.MEMOUT;
          default -> RunStatus.ERROR;
        };
    return new Answer(status, null, Map.of(), status.solved() ? "" : failure(reading));
  }

  private static Answer ofParacoh(Meter.Reading reading, byte[] stdout) {
    JsonNode report = Json.treeOrMissing(stdout);
    String limit = report.path("limit").asText(reading.stderr().lastLines().strip());
    RunStatus status =
        switch (reading.exitCode() + " " + report.path("status").asText()) {
          case "0 coherent" -> RunStatus.COHERENT;
          case "0 paracoherent" -> RunStatus.PARACOHERENT;
          case "1 no-model" -> RunStatus.NO_MODEL;
          default ->
              reading.exitCode() == UNDECIDED_EXIT
                  ? ofLimit(report.path("limitKind").asText())
                  : RunStatus.ERROR;
        };
    if (status == RunStatus.ERROR) {
      return new Answer(status, null, Map.of(), failure(reading));
    }
    Map<String, BigDecimal> statistics = new TreeMap<>();
    for (Map.Entry<String, JsonNode> figure : report.path("statistics").properties()) {
      if (figure.getValue().isNumber()) {
        statistics.put(figure.getKey(), figure.getValue().decimalValue());
      }
    }
    JsonNode gap = report.path("models").path(0).path("believed");
    return new Answer(
        status,
        gap.isArray() ? gap.size() + report.path("models").path(0).path("violated").size() : null,
        statistics,
        status.solved() ? "" : limit);
  }

  private static RunStatus ofLimit(String kind) {
    if (kind.equals(Names.of(Limit.Kind.TIME))) {
      return RunStatus.TIMEOUT;
    }
    return kind.equals(Names.of(Limit.Kind.MEMORY)) ? RunStatus.MEMOUT : RunStatus.UNKNOWN;
  }

  private static String failure(Meter.Reading reading) {
    String said = reading.stderr().lastLines().strip().replaceAll("\\s*\n\\s*", " ");
    return "no answer, exit code " + reading.exitCode() + (said.isEmpty() ? "" : ": " + said);
  }
}
