package org.paracoh.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Cancellation;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.bench.plan.Peer;
import org.paracoh.internal.bench.plan.Plan;
import org.paracoh.internal.bench.plan.Settings;
import org.paracoh.internal.bench.plan.Solvers;
import org.paracoh.internal.bench.plan.Suite;
import org.paracoh.internal.bench.report.Results;
import org.paracoh.internal.bench.store.Invocation;
import org.paracoh.internal.bench.store.Redo;

/** A suite, a results directory and scripted stand-ins for paracoh and clingo. */
public final class Workbench {
  public static final Settings SETTINGS = new Settings(60, 1L << 30, null, null, null, false);
  static final String PARACOHERENT =
      """
      echo '{"status": "paracoherent", "models": [{"believed": ["a", "b"], "minimal": true}],
        "statistics": {"solverCalls": 3, "atoms": 4, "rules": 5, "rewrittenAtoms": 6,
        "rewrittenRules": 7, "groundingSeconds": 0.25}}'
      """;

  final Path root;
  final Path out;
  final List<String> notes = new CopyOnWriteArrayList<>();
  final Cancellation cancellation = new Cancellation();
  Settings settings = SETTINGS;
  List<Algorithm> algorithms = List.of(Algorithm.AUTO);
  List<Semantics> semantics = List.of(Semantics.SEMI_STABLE);
  List<Peer> peers = List.of();
  boolean baseline;

  /** The stand-in for paracoh notes its arguments, and runs the instance as a shell script. */
  public Workbench(Path root) {
    this.root = root;
    out = root.resolve("out");
    script("paracoh", "echo \"$*\" >>'" + root + "/calls'; for last; do :; done; . \"$last\"");
    script("clingo", "echo 'clingo version 0'; exit 20");
  }

  Path write(String name, String text) {
    try {
      Path file = root.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path script(String name, String body) {
    Path file = write(name, "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  public Path instance(String id, String body) {
    return write("suite/" + id, body);
  }

  Benchmark open() {
    Plan plan =
        new Plan(
            Suite.read(root.resolve("suite")),
            semantics,
            algorithms,
            new Solvers(List.of(SolverKind.CLINGO), Optional.of(root.resolve("clingo"))),
            peers,
            baseline,
            settings,
            List.of(root.resolve("paracoh").toString()));
    return new Benchmark(
        plan, Invocation.of(plan, List.of("paracoh", "bench"), "0"), out, notes::add);
  }

  Results run(Redo... redo) {
    try (Benchmark benchmark = open()) {
      return benchmark.runHere(2, Set.of(redo), cancellation);
    }
  }

  List<String> lines(String name) throws IOException {
    return Files.exists(root.resolve(name)) ? Files.readAllLines(root.resolve(name)) : List.of();
  }

  List<Map<String, String>> rows() throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    return format.parse(new StringReader(Files.readString(out.resolve("results.csv")))).stream()
        .map(CSVRecord::toMap)
        .toList();
  }

  List<String> column(String name) throws IOException {
    return rows().stream().map(row -> row.get(name)).toList();
  }
}
