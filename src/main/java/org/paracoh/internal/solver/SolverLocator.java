package org.paracoh.internal.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.paracoh.api.Options;
import org.paracoh.api.SolverException;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Executables;
import org.paracoh.internal.process.Stop;

/**
 * Finds a solver: by the flag, the environment, the installation's solvers folder, then PATH. Last
 * for clingo comes a Python on PATH with its module.
 */
public final class SolverLocator {
  private SolverLocator() {}

  /** Empty if there is none. A path that the user gave is returned whether or not it is usable. */
  public static Optional<Path> find(SolverKind kind, Optional<Path> flag) {
    String variable = System.getenv(variable(kind));
    Optional<Path> given =
        flag.isPresent() || variable == null || variable.isEmpty()
            ? flag
            : Optional.of(Path.of(variable));
    if (given.isPresent()) {
      Path path = given.get();
      // PATH comes first, since the working folder may be somebody else's checkout.
      boolean bareName = path.getParent() == null;
      return Optional.of(
          (bareName ? Executables.onPath(path.toString()).orElse(path) : path).toAbsolutePath());
    }
    Optional<Path> executable =
        Optional.ofNullable(System.getProperty("paracoh.home")).stream()
            .flatMap(
                home ->
                    Stream.of("", ".exe")
                        .map(
                            suffix ->
                                Path.of(home, "solvers", name(kind) + suffix).toAbsolutePath()))
            .filter(Files::exists)
            .findFirst()
            .or(() -> Executables.onPath(name(kind)));
    return executable.isEmpty() && kind == SolverKind.CLINGO ? PythonWithClingo.FOUND : executable;
  }

  /** Looked for once, and only when needed. */
  private static final class PythonWithClingo {
    static final Optional<Path> FOUND =
        Stream.of("python3", "python")
            .flatMap(name -> Executables.onPath(name).stream())
            .filter(python -> new Clingo(python).version(new Stop()).isPresent())
            .findFirst();
  }

  public static Path require(SolverKind kind, Optional<Path> flag) {
    Path path =
        find(kind, flag)
            .orElseThrow(
                () -> new SolverException(name(kind) + " was not found. " + howToGet(kind)));
    if (!Files.isRegularFile(path)) {
      throw new SolverException(name(kind) + " was not found: there is no file " + path);
    }
    if (!Files.isExecutable(path)) {
      throw new SolverException(path + " is not executable; run chmod +x on it");
    }
    return path;
  }

  /** The clingo that grounds, whichever solver searches. */
  public static Clingo clingo(Options options) {
    return new Clingo(require(SolverKind.CLINGO, clingoFlag(options)));
  }

  public static Optional<Path> clingoFlag(Options options) {
    return options.solver() == SolverKind.CLINGO ? options.solverPath() : Optional.empty();
  }

  public static String howToGet(SolverKind kind) {
    String get =
        kind == SolverKind.CLINGO
            ? "Install it with 'conda install -c conda-forge clingo', 'pip install clingo', 'brew install clingo' or 'apt install gringo'"
            : "Build it from https://github.com/alviano/wasp";
    return get + "; put it on PATH or in solvers/, or set " + variable(kind) + ".";
  }

  public static String name(SolverKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String variable(SolverKind kind) {
    return "PARACOH_" + kind.name();
  }
}
