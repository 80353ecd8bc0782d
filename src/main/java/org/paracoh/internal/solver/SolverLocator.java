package org.paracoh.internal.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.paracoh.api.Options;
import org.paracoh.api.SolverException;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Executables;

/** Finds a solver: by the flag, the environment, the installation's solvers folder, then PATH. */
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
    String home = System.getProperty("paracoh.home");
    Path bundled = home == null ? null : Path.of(home, "solvers", name(kind)).toAbsolutePath();
    return bundled != null && Files.exists(bundled)
        ? Optional.of(bundled)
        : Executables.onPath(name(kind));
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
  public static Path clingo(Options options) {
    return require(SolverKind.CLINGO, clingoFlag(options));
  }

  public static Optional<Path> clingoFlag(Options options) {
    return options.solver() == SolverKind.CLINGO ? options.solverPath() : Optional.empty();
  }

  public static String howToGet(SolverKind kind) {
    String get =
        kind == SolverKind.CLINGO
            ? "Install it with 'apt install gringo', 'brew install clingo' or 'conda install -c conda-forge clingo'"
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
