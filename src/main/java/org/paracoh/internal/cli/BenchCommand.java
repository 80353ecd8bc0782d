package org.paracoh.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Grounding;
import org.paracoh.api.InputException;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.bench.Benchmark;
import org.paracoh.internal.bench.plan.JavaCommand;
import org.paracoh.internal.bench.plan.Peer;
import org.paracoh.internal.bench.plan.Plan;
import org.paracoh.internal.bench.plan.Settings;
import org.paracoh.internal.bench.plan.Solvers;
import org.paracoh.internal.bench.plan.Suite;
import org.paracoh.internal.bench.report.Results;
import org.paracoh.internal.bench.slurm.Slurm;
import org.paracoh.internal.bench.store.Invocation;
import org.paracoh.internal.bench.store.Redo;
import org.paracoh.internal.process.Executables;
import org.paracoh.internal.report.Names;

/** paracoh bench: times a suite of instances. */
final class BenchCommand implements Command {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);
  private static final long DEFAULT_MEMORY_LIMIT = 4L << 30;

  /** Apart, so that the other commands never build them. */
  private static final class BenchFlags {
    static final Option OUT =
        Arguments.valued(
            null, "out", "DIR", "the folder for the results; the same command again resumes");
    static final Option SEMANTICS =
        Arguments.valued(
            "s",
            "semantics",
            "LIST",
            "semi-equilibrium, semi-stable, split; default the first two");
    static final Option ALGORITHM =
        Arguments.valued(
            "a",
            "algorithm",
            "LIST",
            Arguments.spelled(List.of(Algorithm.values())) + "; default auto");
    static final Option SOLVER = Arguments.valued(null, "solver", "LIST", "clingo (default), wasp");
    static final Option SOLVER_PATH =
        Arguments.valued(null, "solver-path", "FILE", "where the one solver is");
    static final Option PEER =
        Arguments.valued(
            null,
            "peer",
            "NAME=COMMAND",
            "also time this tool; {files} and {semantics} are filled in; may be repeated");
    static final Option PEER_EXPECT =
        Arguments.valued(
            null,
            "peer-expect",
            "NAME=PATTERN",
            "count a run of this peer as solved only if a line of its output has the pattern");
    static final Option NO_BASELINE =
        Arguments.flag(null, "no-baseline", "do not time clingo's plain verdict");
    static final Option TIME_LIMIT =
        Arguments.valued(null, "time-limit", "SECONDS", "wall time for each run; default 30");
    static final Option MEMORY_LIMIT =
        Arguments.valued(
            null, "memory-limit", "SIZE", "memory for all processes of a run; default 4G");
    static final Option JOBS =
        Arguments.valued("j", "jobs", "N", "runs at a time; default 1, and unbounded on Slurm");
    static final Option THREADS =
        Arguments.valued("t", "threads", "N", "cores for each run; default all, and 1 on Slurm");
    static final Option GROUNDING =
        Arguments.valued(null, "grounding", "MODE", "auto, exact or simplified, as in solve");
    static final Option REWRITING =
        Arguments.valued(null, "rewriting", "KIND", "compact or epistemic, as in solve");
    static final Option KEEP_OUTPUT =
        Arguments.flag(
            null, "keep-output", "keep each run's output, with all atoms, in DIR/output");
    static final Option REDO =
        Arguments.valued(
            null, "redo", "LIST", "repeat saved runs: changed (instance or peer command), errors");
    static final Option SLURM =
        Arguments.flag(
            null, "slurm", "submit the runs as job arrays; the same command later collects them");
    static final Option SBATCH =
        Arguments.valued(
            null,
            "sbatch",
            "OPTION",
            "an option for sbatch, as in --sbatch=--partition=long; may be repeated");
    static final List<Option> ALL =
        List.of(
            OUT,
            SEMANTICS,
            ALGORITHM,
            SOLVER,
            SOLVER_PATH,
            PEER,
            PEER_EXPECT,
            NO_BASELINE,
            TIME_LIMIT,
            MEMORY_LIMIT,
            JOBS,
            THREADS,
            GROUNDING,
            REWRITING,
            KEEP_OUTPUT,
            REDO,
            SLURM,
            SBATCH);

    private BenchFlags() {}
  }

  @Override
  public String name() {
    return "bench";
  }

  @Override
  public String summary() {
    return "Time algorithms, solvers and other tools on a suite of instances";
  }

  @Override
  public String usage() {
    return "SUITE --out DIR [options]";
  }

  @Override
  public String examples() {
    return """
        paracoh bench test-instances/suite --out results -a auto,minimize --time-limit 3
        paracoh bench suite --out results -s semi-stable --peer mine='./my-solver {files}'
        paracoh bench suite --out results --time-limit 1200 --slurm
        """;
  }

  @Override
  public List<Option> options() {
    return BenchFlags.ALL;
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.operands().size() != 1) {
      throw new InputException("bench takes one suite folder; see paracoh bench --help");
    }
    Path out =
        arguments
            .path(BenchFlags.OUT)
            .filter(path -> !path.toString().isEmpty())
            .orElseThrow(() -> new InputException("bench needs --out DIR for its results"));
    Optional<Long> jobs = arguments.number(BenchFlags.JOBS, 1, 100_000);
    Set<Redo> redo = Set.copyOf(list(arguments, BenchFlags.REDO, Redo.values(), List.of()));
    if (arguments.has(BenchFlags.SBATCH) && !arguments.has(BenchFlags.SLURM)) {
      throw new InputException("--sbatch needs --slurm");
    }
    Plan plan = plan(arguments);
    Slurm slurm =
        arguments.has(BenchFlags.SLURM)
            ? new Slurm(Executables::onPath, jobs, arguments.all(BenchFlags.SBATCH))
            : null;
    Invocation invocation = Invocation.of(plan, commandLine(arguments), Cli.version());
    Results results;
    try (Benchmark benchmark = new Benchmark(plan, invocation, out, console::say)) {
      results =
          slurm != null
              ? benchmark.runOn(slurm, redo)
              : benchmark.runHere(jobs.orElse(1L).intValue(), redo, console.cancellation());
    }
    return conclude(results, out, console);
  }

  private static int conclude(Results results, Path out, Console console) {
    console.print(results.summary());
    console.say(
        "wrote "
            + out.resolve("results.csv")
            + " and "
            + out.resolve("report.html")
            + ", with SVG plots and LaTeX tables beside them");
    results.disagreements().forEach(console::say);
    if (results.errors() > 0) {
      console.say(
          "runs that failed: "
              + results.errors()
              + "; the column note says why, and --redo errors repeats them");
    }
    if (results.pending() > 0) {
      console.say("runs not finished: " + results.pending() + "; repeat the command to go on");
      return ExitCode.UNDECIDED;
    }
    if (!results.disagreements().isEmpty()) {
      return ExitCode.NEGATIVE;
    }
    return results.errors() > 0 ? ExitCode.SOLVER_FAILED : ExitCode.SUCCESS;
  }

  private static Plan plan(Arguments arguments) {
    Settings settings = settings(arguments);
    return new Plan(
        Suite.read(Arguments.path(arguments.operands().get(0))),
        list(
            arguments,
            BenchFlags.SEMANTICS,
            Semantics.values(),
            List.of(Semantics.SEMI_EQUILIBRIUM, Semantics.SEMI_STABLE)),
        list(arguments, BenchFlags.ALGORITHM, Algorithm.values(), List.of(Algorithm.AUTO)),
        new Solvers(
            list(arguments, BenchFlags.SOLVER, SolverKind.values(), List.of(SolverKind.CLINGO)),
            arguments.path(BenchFlags.SOLVER_PATH)),
        Peer.parse(arguments.all(BenchFlags.PEER), arguments.all(BenchFlags.PEER_EXPECT)),
        !arguments.has(BenchFlags.NO_BASELINE),
        settings,
        JavaCommand.of(Main.class));
  }

  private static Settings settings(Arguments arguments) {
    Duration time = arguments.seconds(BenchFlags.TIME_LIMIT).orElse(DEFAULT_TIME_LIMIT);
    long memory = arguments.bytes(BenchFlags.MEMORY_LIMIT).orElse(DEFAULT_MEMORY_LIMIT);
    if (time.isZero() || memory == 0) {
      throw new InputException(
          (time.isZero() ? "--time-limit" : "--memory-limit") + " must be above 0 in a benchmark");
    }
    Optional<Long> threads = arguments.number(BenchFlags.THREADS, 1, 1024);
    // Slurm must be told how many cores to grant, and a run must not take more.
    if (threads.isEmpty() && arguments.has(BenchFlags.SLURM)) {
      threads = Optional.of(1L);
    }
    return new Settings(
        time.toNanos() / 1e9,
        memory,
        threads.orElse(null),
        arguments
            .choice(BenchFlags.GROUNDING, List.of(Grounding.values()))
            .map(Names::of)
            .orElse(null),
        arguments
            .choice(BenchFlags.REWRITING, List.of(Rewriting.values()))
            .map(Names::of)
            .orElse(null),
        arguments.has(BenchFlags.KEEP_OUTPUT));
  }

  /** The constants named by an option that takes commas and may be repeated. */
  private static <E extends Enum<E>> List<E> list(
      Arguments arguments, Option option, E[] allowed, List<E> fallback) {
    List<E> named =
        arguments.all(option).stream()
            .flatMap(value -> Arrays.stream(value.split(",", -1)))
            .map(word -> Arguments.constant(option.getLongOpt(), word, List.of(allowed)))
            .distinct()
            .toList();
    return named.isEmpty() ? fallback : named;
  }

  /** A command that means the same as the one given. */
  private static List<String> commandLine(Arguments arguments) {
    List<String> words = new ArrayList<>(List.of("paracoh", "bench"));
    words.addAll(arguments.operands());
    for (Option option : BenchFlags.ALL) {
      String name = "--" + option.getLongOpt();
      if (option.hasArg()) {
        arguments.all(option).forEach(value -> words.add(name + "=" + value));
      } else if (arguments.has(option)) {
        words.add(name);
      }
    }
    return words;
  }
}
