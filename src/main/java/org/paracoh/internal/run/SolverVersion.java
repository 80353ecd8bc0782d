package org.paracoh.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.paracoh.api.Options;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.process.Supervisor;
import org.paracoh.internal.program.format.SmodelsWriter;
import org.paracoh.internal.solver.Clingo;

/** Asks a solver what it is. */
public final class SolverVersion {
  private static final int BANNER_BYTES = 8192;

  private SolverVersion() {}

  public static String of(SolverKind kind, Path path, Options options) {
    AtomicReference<String> said = new AtomicReference<>("");
    Supervisor.run(
        options,
        Deadline.of(options),
        stop ->
            said.set(
                kind == SolverKind.CLINGO
                    ? new Clingo(path).banner(stop)
                    : waspBanner(path, stop)));
    String banner = requireNonNull(said.get());
    return banner.lines().findFirst().orElse("an unknown version")
        + (kind == SolverKind.CLINGO ? scripts(new Clingo(path), banner) : "");
  }

  private static String scripts(Clingo clingo, String banner) {
    List<String> languages =
        Stream.of("Python", "Lua")
            .filter(
                language ->
                    banner.contains("with " + language)
                        || (language.equals("Python") && clingo.isPython()))
            .toList();
    return languages.isEmpty()
        ? " (runs no #script)"
        : " (#script in " + String.join(" and ", languages) + ")";
  }

  /** WASP has no option for its version, but prints it before it solves. */
  private static String waspBanner(Path path, Stop stop) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Subprocess.run(
        List.of(path.toString()),
        stop,
        stdin -> new SmodelsWriter(stdin).finish(),
        stdout -> {
          said.write(stdout.readNBytes(BANNER_BYTES));
          return true;
        });
    return said.toString(UTF_8);
  }
}
