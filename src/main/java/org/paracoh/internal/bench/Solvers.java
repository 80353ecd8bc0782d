package org.paracoh.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.paracoh.api.InputException;
import org.paracoh.api.SolverException;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Executables;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.report.Names;

/**
 * The solvers that a benchmark compares.
 *
 * @param path where the only one of them is, if the user said so
 */
public record Solvers(List<SolverKind> kinds, Optional<Path> path) {
  private static final Meter.Limits VERSION_LIMITS = new Meter.Limits(10, Long.MAX_VALUE, false);

  public Solvers {
    if (path.isPresent() && kinds.size() > 1) {
      throw new InputException(
          "--solver-path fits one solver; for several, set PARACOH_CLINGO and PARACOH_WASP");
    }
  }

  Path locate(SolverKind kind) {
    Optional<Path> flag = kinds.contains(kind) ? path : Optional.empty();
    return flag.or(() -> Executables.onPath(Names.of(kind)))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .map(Path::toAbsolutePath)
        .orElseThrow(
            () ->
                new SolverException(
                    Names.of(kind)
                        + " not found"
                        + flag.map(file -> " at " + file).orElse("")
                        + "; paracoh doctor says how to get it"));
  }

  /** Includes clingo, which always grounds. */
  Map<String, String> versions() {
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
    // WASP has no option for it, but starts with a banner.
    List<String> command =
        kind == SolverKind.WASP
            ? List.of(program.toString())
            : List.of(program.toString(), "--version");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Meter.measure(command, Subprocess.Feeder.NOTHING, out, VERSION_LIMITS, new Stop());
    String line = out.toString(UTF_8).strip().lines().findFirst().orElse("unknown version");
    return line + ", build " + Digest.ofBuild(program);
  }
}
