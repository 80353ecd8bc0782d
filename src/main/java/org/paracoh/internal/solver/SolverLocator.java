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
    return find(name(kind), flag)
        .or(() -> kind == SolverKind.CLINGO ? PythonWithClingo.FOUND : Optional.empty());
  }

  static Optional<Path> find(String name, Optional<Path> flag) {
    String variable = System.getenv(variable(name));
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
    return Optional.ofNullable(System.getProperty("paracoh.home")).stream()
        .flatMap(
            home ->
                Stream.of("", ".exe")
                    .map(suffix -> Path.of(home, "solvers", name + suffix).toAbsolutePath()))
        .filter(Files::exists)
        .findFirst()
        .or(() -> Executables.onPath(name));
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
    return require(name(kind), find(kind, flag), source(kind));
  }

  /** {@code source} says where to get it. */
  static Path require(String name, Optional<Path> found, String source) {
    Path path =
        found.orElseThrow(
            () -> new SolverException(name + " was not found. " + howToGet(name, source)));
    if (!Files.isRegularFile(path)) {
      throw new SolverException(name + " was not found: there is no file " + path);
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
    return howToGet(name(kind), source(kind));
  }

  private static String howToGet(String name, String source) {
    return source + "; put it on PATH or in solvers/, or set " + variable(name) + ".";
  }

  private static String source(SolverKind kind) {
    return kind == SolverKind.CLINGO
        ? "Install it with 'conda install -c conda-forge clingo', 'pip install clingo', 'brew install clingo' or 'apt install gringo'"
        : "Build it from https://github.com/alviano/wasp";
  }

  public static String name(SolverKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String variable(String name) {
    return "PARACOH_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
