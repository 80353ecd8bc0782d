package org.paracoh.internal.bench.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.report.Names;
import org.paracoh.internal.run.SolverVersion;
import org.paracoh.internal.solver.SolverLocator;

/**
 * The solvers that a benchmark compares.
 *
 * @param path where the only one of them is, if the user said so
 */
public record Solvers(List<SolverKind> kinds, Optional<Path> path) {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  public Solvers {
    if (path.isPresent() && kinds.size() > 1) {
      throw new InputException(
          "--solver-path fits one solver; for several, set PARACOH_CLINGO and PARACOH_WASP");
    }
  }

  Path locate(SolverKind kind) {
    return SolverLocator.require(kind, kinds.contains(kind) ? path : Optional.empty());
  }

  /** Includes clingo, which always grounds. */
  public Map<String, String> versions() {
    Map<String, String> versions = new TreeMap<>();
    for (SolverKind kind : SolverKind.values()) {
      if (kind == SolverKind.CLINGO || kinds.contains(kind)) {
        versions.put(Names.of(kind), version(kind));
      }
    }
    return versions;
  }

  private String version(SolverKind kind) {
    Path program = locate(kind);
    Options options = Options.builder().timeLimit(PATIENCE).build();
    return SolverVersion.of(kind, program, options) + ", build " + Digest.ofBuild(program);
  }
}
