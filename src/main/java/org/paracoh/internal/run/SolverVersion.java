package org.paracoh.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.paracoh.api.Options;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.format.SmodelsWriter;
import org.paracoh.internal.process.Subprocess;

/** Asks a solver what it is. */
public final class SolverVersion {
  private static final int BANNER_BYTES = 8192;

  private SolverVersion() {}

  public static String of(SolverKind kind, Path path, Options options) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();

    // WASP has no option for its version, but prints it before it solves.
    List<String> command =
        kind == SolverKind.CLINGO
            ? List.of(path.toString(), "--version")
            : List.of(path.toString());
    Supervisor.run(
        options,
        Deadline.of(options),
        stop ->
            Subprocess.run(
                command,
                stop,
                stdin -> new SmodelsWriter(stdin).finish(),
                stdout -> {
                  said.write(stdout.readNBytes(BANNER_BYTES));
                  return true;
                }));
    String text = said.toString(UTF_8);
    List<String> languages =
        Stream.of("Python", "Lua").filter(language -> text.contains("with " + language)).toList();
    String scripts =
        kind != SolverKind.CLINGO
            ? ""
            : languages.isEmpty()
                ? " (runs no #script)"
                : " (#script in " + String.join(" and ", languages) + ")";
    return text.lines().findFirst().orElse("an unknown version") + scripts;
  }
}
