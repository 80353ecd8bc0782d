package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Explanation;
import org.paracoh.api.Verdict;

/** The reports of {@code check}, over one program or many. */
public record CheckReport(
    List<Checked> programs,
    boolean each,
    Algorithm algorithm,
    boolean stats,
    boolean verbose,
    String version) {
  /** The formats. */
  public enum Format {
    TEXT,
    JSON,
    SARIF,
    JUNIT,
    GITHUB
  }

  public Checked.Outcome worst() {
    return programs.stream()
        .map(Checked::outcome)
        .max(Comparator.naturalOrder())
        .orElse(Checked.Outcome.PASSED);
  }

  public void write(Format format, OutputStream out) throws IOException {
    switch (format) {
      case TEXT -> out.write(text().getBytes(UTF_8));
      case JSON -> json(out);
      case SARIF -> Sarif.write(programs, version, out);
      case JUNIT -> JunitXml.write(programs, verbose, out);
      case GITHUB -> out.write(GithubReport.log(this).getBytes(UTF_8));
    }
    out.flush();
  }

  String text() {
    return programs.stream()
            .map(program -> text(program, each, false, verbose))
            .collect(Collectors.joining())
        + summary();
  }

  public static String text(Checked program, boolean each, boolean colour, boolean verbose) {
    String why = program.explainedWith().isEmpty() ? program.details(colour, verbose) : "";
    if (!each) {
      return why
          + program
              .explanation()
              .map(
                  explanation ->
                      ResultText.horizon(explanation.statistics())
                          + ExplanationText.verdict(explanation)
                          + "\n")
              .orElse("");
    }
    String heading =
        (program.outcome() == Checked.Outcome.PASSED
                ? "ok"
                : program.outcome().name().replace('_', ' '))
            + " "
            + Names.oneLine(program.name());
    return program.explanation().isEmpty()
        ? heading + "\n" + Names.printable(program.error()).indent(2)
        : heading
            + ": "
            + Names.oneLine(program.headline() + ownValues(program))
            + "\n"
            + (why.isEmpty() ? "" : why + "\n");
  }

  /** Where a shared cause strikes in this instance. */
  private static String ownValues(Checked program) {
    return program.explainedWith().flatMap(first -> program.explanation()).stream()
        .flatMap(explanation -> explanation.diagnoses().stream())
        .flatMap(diagnosis -> diagnosis.violated().stream())
        .findFirst()
        .map(violation -> Remark.with(violation.bindings()))
        .filter(values -> !values.isEmpty())
        .map(values -> " (here " + values + ")")
        .orElse("");
  }

  /** The last line of a run over many programs. */
  public String summary() {
    StringJoiner counts =
        new StringJoiner(", ", Remark.count(programs.size(), "file") + " checked: ", "\n");
    for (Checked.Outcome outcome : Checked.Outcome.values()) {
      if (count(outcome) > 0) {
        counts.add(count(outcome) + " " + Names.of(outcome).replace('-', ' '));
      }
    }
    return each ? counts.toString() : "";
  }

  private long count(Checked.Outcome outcome) {
    return programs.stream().filter(program -> program.outcome() == outcome).count();
  }

  private void json(OutputStream out) {
    Json json = Json.report(out);
    if (!each) {
      fields(json, programs.get(0)).finish();
      return;
    }
    List<Verdict> verdicts =
        programs.stream()
            .map(program -> program.explanation().map(Explanation::verdict).orElse(Verdict.UNKNOWN))
            .toList();
    json.put(
        "status",
        verdicts.contains(Verdict.INCOHERENT)
            ? Verdict.INCOHERENT
            : verdicts.contains(Verdict.UNKNOWN) ? Verdict.UNKNOWN : Verdict.COHERENT);
    json.put("outcome", worst())
        .objects("results", programs, program -> fields(json.put("file", program.name()), program))
        .object("summary");
    Arrays.stream(Checked.Outcome.values())
        .forEach(outcome -> json.put(Names.of(outcome), count(outcome)));
    json.end().finish();
  }

  private Json fields(Json json, Checked program) {
    json.put("outcome", program.outcome());
    program
        .gated()
        .ifPresent(
            gated -> {
              json.put("expected", gated.expected().verdict());
              if (!gated.expected().because().isEmpty()) {
                json.strings("expectedBecause", gated.expected().because());
              }
              gated.witness().ifPresent(atoms -> json.strings("witness", atoms));
            });
    program.peers().ifPresent(peers -> json.strings("sameCause", peers.sameCause()));
    return program.explanation().isPresent()
        ? ExplanationJson.write(json, program.explanation().get(), algorithm, stats)
        : json.put("status", Verdict.UNKNOWN).put("error", program.error());
  }
}
