package org.paracoh.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.paracoh.Paracoh;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Result;
import org.paracoh.api.SolverException;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Status;
import org.paracoh.internal.report.Names;
import org.paracoh.internal.run.SolverVersion;
import org.paracoh.internal.solver.ClingoVersion;
import org.paracoh.internal.solver.SolverLocator;

/** Shows which solvers were found, and tries each on a tiny program. */
final class DoctorCommand implements Command {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  @Override
  public String name() {
    return "doctor";
  }

  @Override
  public String summary() {
    return "Show the solvers found, their versions, and how to get what is missing";
  }

  @Override
  public String usage() {
    return "[options]";
  }

  @Override
  public String examples() {
    return """
        paracoh doctor
        paracoh doctor --solver wasp --solver-path ~/bin/wasp
        """;
  }

  @Override
  public List<Option> options() {
    return List.of(Flags.SOLVER, Flags.SOLVER_PATH);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (!arguments.operands().isEmpty()) {
      throw new InputException("doctor takes no file, but got " + arguments.operands().get(0));
    }
    Options given = Flags.options(arguments, console, Observer.NONE).build();
    console.print("paracoh " + Cli.version() + " on Java " + Runtime.version() + "\n");
    boolean usable = true;
    for (SolverKind kind : SolverKind.values()) {
      Optional<Path> flag = kind == given.solver() ? given.solverPath() : Optional.empty();
      String where = "";
      String report;
      try {
        Path path = SolverLocator.require(kind, flag);
        where = path + ": ";
        report = examine(kind, path, console);
      } catch (SolverException e) {
        boolean needed = kind == SolverKind.CLINGO || kind == given.solver();
        report = (needed ? "UNUSABLE: " : "optional: ") + where + e.getMessage();
        usable &= !needed;
      }
      console.print(
          String.format(
              Locale.ROOT, "%-7s %s\n", SolverLocator.name(kind), Names.printable(report)));
    }
    return usable ? ExitCode.SUCCESS : ExitCode.SOLVER_FAILED;
  }

  private static String examine(SolverKind kind, Path path, Console console) {
    Options options =
        Options.builder()
            .solver(kind)
            .solverPath(path)
            .timeLimit(PATIENCE)
            .cancellation(console.cancellation())
            .build();
    Result result =
        new Paracoh(options)
            .solve(
                Input.text(
                    kind == SolverKind.CLINGO ? "a :- not a." : "asp 1 0 0\n1 0 1 1 0 1 -1\n0\n"));
    if (result.status() != Status.PARACOHERENT) {
      throw new SolverException(
          "it did not solve a one-line program: " + result.limit().orElse("its answer is wrong"));
    }
    String version = SolverVersion.of(kind, path, options);
    boolean old = ClingoVersion.in(version).filter(ClingoVersion::isOld).isPresent();
    return "ok: "
        + version
        + " at "
        + path
        + (old
            ? "\n        old: it rejects 1 <= X <= 2 and other syntax of clingo 5.6; for 5.8, run: conda install -c conda-forge clingo"
            : "");
  }
}
