package org.paracoh.internal.solver;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.paracoh.api.InputException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.format.AspifWriter;

/** clingo as a solver alone: aspif in, JSON out. */
final class ClingoSolver implements Solver {
  /** Without these, clasp adds or loses answer sets of some disjunctive programs. */
  static final List<String> FOR_DISJUNCTIONS = List.of("--eq=0", "--no-gamma");

  private static final int INTERRUPTED = 1;
  private static final int SATISFIABLE = 10;
  private static final int EXHAUSTED = 20;
  private static final int MOST_THREADS = 8;

  private final Clingo clingo;
  private final SearchOptions searchOptions;

  ClingoSolver(Clingo clingo, SearchOptions searchOptions) {
    this.clingo = clingo;
    this.searchOptions = searchOptions;
  }

  @Override
  public String name() {
    return "clingo";
  }

  @Override
  public boolean offers(Goal.Kind kind) {
    return kind != Goal.Kind.MINIMAL_FROM_ABOVE;
  }

  @Override
  public boolean countsConflicts() {
    return true;
  }

  @Override
  public Outcome solve(Task task, Stop stop, Predicate<BitSet> answers) {
    ClingoOutput output = new ClingoOutput(task.shown(), answers);
    Subprocess.Feeder feeder = stdin -> write(task, stdin);
    Subprocess.Exit exit =
        task.goal().kind() == Goal.Kind.OPTIMIZE
            ? Subprocess.runQuietSolver(command(task), stop, feeder, output::read)
            : Subprocess.runSolver(command(task), stop, feeder, output::read);
    if (exit.abandoned()) {
      return Outcome.STOPPED;
    }
    Goal goal = task.goal();
    int code = goal.conflicts() > 0 ? exit.code() & ~INTERRUPTED : exit.code();
    boolean found = output.answers() > 0;
    boolean mayStop =
        goal.conflicts() > 0 || (goal.models() > 0 && output.answers() >= goal.models());
    boolean consistent =
        switch (output.result()) {
          case "UNSATISFIABLE" -> !found && code == EXHAUSTED;
          case "SATISFIABLE", "OPTIMUM FOUND" ->
              found && (code == SATISFIABLE + EXHAUSTED || (code == SATISFIABLE && mayStop));
          case "UNKNOWN" -> !found && code == 0 && mayStop;
          default -> false;
        };
    if (!consistent || exit.unreadable().isPresent() || !exit.tookInput()) {
      if (exit.stderr().text().contains("weight too large")) {
        throw new InputException(
            InputException.Kind.TOO_LARGE,
            "the weights of the weak constraints overflow: on one priority, those with the same condition add up to over "
                + Integer.MAX_VALUE);
      }
      searchOptions.blameFor(exit.stderr());
      Subprocess.ruleOutInterrupt(stop);
      throw SolverFault.of(
          name(),
          exit,
          "it reported '" + output.result() + "' after " + output.answers() + " answers");
    }
    return code >= EXHAUSTED && code == exit.code() ? Outcome.EXHAUSTED : Outcome.STOPPED;
  }

  private List<String> command(Task task) {
    Goal goal = task.goal();
    boolean streams = goal.models() != 1 && goal.kind() != Goal.Kind.DESCEND;
    List<String> command = streams ? clingo.unbuffered() : clingo.command();
    long models = goal.models() > Integer.MAX_VALUE ? 0 : goal.models();
    command.addAll(List.of("--mode=clasp", "--outf=2", "--fast-exit", "--models=" + models));
    if (task.disjunctive()) {
      command.addAll(FOR_DISJUNCTIONS);
    }
    if (goal.cores() > 1) {
      // Threads that split the search lose models before clasp 3.3.9; competing ones do not.
      command.add("--parallel-mode=" + Math.min(goal.cores(), MOST_THREADS) + ",compete");
      command.addAll(List.of("--opt-strategy=bb", "--sat-prepro=no"));
    }

    command.addAll(
        switch (goal.hint()) {
          case NONE -> List.of();
          case OTHERS_TRUE -> List.of("--sign-def=pos");
          case OTHERS_FALSE -> List.of("--sign-def=neg");
          case TIGHTEST_FIRST -> List.of("--heuristic=berkmin");
          case CORES -> List.of("--opt-strategy=usc");
          case LEAPS -> List.of("--opt-heuristic=model");
        });
    if (goal.conflicts() > 0) {
      command.add("--solve-limit=" + Math.min(goal.conflicts(), Integer.MAX_VALUE));
    }
    goal.ceiling().ifPresent(most -> command.add("--opt-mode=opt," + most));
    command.addAll(
        switch (goal.kind()) {
          case ENUMERATE -> List.of();
          // Where a process can only be killed, every improvement has to be printed as it comes.
          case OPTIMIZE ->
              ProcessHandle.current().supportsNormalTermination()
                  ? List.of("--quiet=1")
                  : List.of();
          case PROJECT -> List.of("--project=project");
          case MINIMAL_FROM_BELOW, MINIMAL_FROM_ABOVE, MANY_TRUE -> List.of("--heuristic=Domain");
          case EVERY_MINIMAL -> List.of("--heuristic=Domain", "--enum-mode=domRec");
          case DESCEND -> List.of("--opt-heuristic=sign", "--quiet=1");
          case BRAVE -> List.of("--enum-mode=brave", "--quiet=1");
          case CAUTIOUS -> List.of("--enum-mode=cautious", "--quiet=1");
        });
    searchOptions.addTo(command, goal.kind());
    return command;
  }

  private static void write(Task task, OutputStream stdin) throws IOException {
    Goal goal = task.goal();
    AspifWriter writer = new AspifWriter(stdin);
    try {
      task.rules().accept(writer);
      writer.minimize(
          goal.kind() == Goal.Kind.DESCEND
              ? List.of(CostLevel.counting(goal.atoms()))
              : goal.costs());
      if (goal.kind() == Goal.Kind.PROJECT) {
        writer.project(goal.atoms());
      } else if (goal.kind() != Goal.Kind.DESCEND) {
        writeOrder(goal, writer);
      }
      for (int atom : task.shown()) {
        writer.showNumber(atom);
      }
      writer.finish();
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }

  /** In each rank, the goal's atoms are decided before the others. */
  private static void writeOrder(Goal goal, AspifWriter writer) {
    int[] ranks = goal.ranks();
    BitSet first = new BitSet();
    for (int literal : goal.atoms()) {
      int atom = Math.abs(literal);
      first.set(atom);
      writer.decideAt(
          atom,
          ranks.length == 0 ? 1 : level(ranks[atom]) + 1,
          goal.kind() == Goal.Kind.MANY_TRUE && literal > 0);
    }

    for (int atom = 1; atom < ranks.length; atom++) {
      if (ranks[atom] != 0 && !first.get(atom)) {
        writer.decideAt(atom, level(ranks[atom]));
      }
    }
  }

  /** clasp's levels have 16 bits. */
  private static int level(int rank) {
    return 2 * Math.min(rank, Goal.RANKS);
  }
}
