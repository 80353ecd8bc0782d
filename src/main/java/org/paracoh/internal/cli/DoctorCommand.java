package org.paracoh.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.paracoh.api.TheorySolver;
import org.paracoh.api.Verdict;
import org.paracoh.internal.report.Names;
import org.paracoh.internal.run.SolverVersion;
import org.paracoh.internal.solver.ClingoVersion;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.solver.Theories;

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
    return List.of(Flags.ANY_SOLVER, Flags.SOLVER_PATH);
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
      usable &=
          report(
              SolverLocator.name(kind),
              kind == SolverKind.CLINGO || kind == given.solver(),
              () -> SolverLocator.require(kind, flag),
              path -> examine(kind, path, console),
              console);
    }
    for (TheorySolver.Kind kind : TheorySolver.Kind.values()) {
      Optional<TheorySolver> named = given.theorySolver().filter(solver -> solver.kind() == kind);
      usable &=
          report(
              Theories.name(kind),
              named.isPresent(),
              () -> Theories.require(named.orElse(new TheorySolver(kind))),
              path -> examine(kind, path, console),
              console);
    }
    return usable ? ExitCode.SUCCESS : ExitCode.SOLVER_FAILED;
  }

  /** False if the solver is needed and unusable. */
  private static boolean report(
      String name,
      boolean needed,
      Supplier<Path> locator,
      Function<Path, String> examiner,
      Console console) {
    String where = "";
    String report;
    boolean usable = true;
    try {
      Path path = locator.get();
      where = path + ": ";
      report = examiner.apply(path);
    } catch (SolverException e) {
      report = (needed ? "UNUSABLE: " : "optional: ") + where + e.getMessage();
      usable = !needed;
    }
    console.print(String.format(Locale.ROOT, "%-7s %s\n", name, Names.printable(report)));
    return usable;
  }

  private static String examine(TheorySolver.Kind kind, Path path, Console console) {
    Options options =
        Options.builder()
            .theorySolver(new TheorySolver(kind, Optional.of(path)))
            .timeLimit(PATIENCE)
            .cancellation(console.cancellation())
            .build();
    String atom = kind == TheorySolver.Kind.CLINGCON ? "&sum" : "&diff";
    Input impossible = Input.text(atom + " { x - 0 } <= -1. " + atom + " { 0 - x } <= -1.");
    try {
      if (new Paracoh(options).check(Duration.ZERO, impossible).verdict() != Verdict.INCOHERENT) {
        throw new SolverException("it did not refute a one-line program");
      }
    } catch (InputException e) {
      throw new SolverException(
          "it does not know " + atom + ", so it is no " + Theories.name(kind));
    }
    return "ok: " + SolverVersion.of(SolverKind.CLINGO, path, options) + " at " + path;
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
