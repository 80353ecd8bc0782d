package org.paracoh.internal.solver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.format.SmodelsWriter;

/** WASP: smodels in, text out. */
final class WaspSolver implements Solver {
  private static final int OPTIMUM = 30;

  private final Path executable;

  WaspSolver(Path executable) {
    this.executable = executable;
  }

  @Override
  public String name() {
    return "wasp";
  }

  @Override
  public boolean offers(Goal.Kind kind) {
    return switch (kind) {
      case ENUMERATE, OPTIMIZE, MINIMAL_FROM_BELOW, MINIMAL_FROM_ABOVE -> true;
      default -> false;
    };
  }

  @Override
  public boolean countsConflicts() {
    return false;
  }

  @Override
  public Outcome solve(Task task, Stop stop, Predicate<BitSet> answers) {
    Goal goal = task.goal();
    WaspOutput output = new WaspOutput(task.shown(), answers);
    Subprocess.Exit exit =
        Subprocess.runSolver(command(goal), stop, stdin -> write(task, stdin), output::read);
    if (exit.abandoned()) {
      return Outcome.STOPPED;
    }
    boolean found = output.answers() > 0;
    boolean optimizing = goal.kind() == Goal.Kind.OPTIMIZE;
    boolean consistent =
        found != output.incoherent()
            && (exit.code() == 0 || (optimizing && exit.code() == OPTIMUM))
            && (!optimizing || !found || output.optimum());
    if (!consistent || exit.unreadable().isPresent() || !exit.tookInput()) {
      Subprocess.ruleOutInterrupt(stop);
      throw SolverFault.of(
          name(), exit, "it gave no verdict that fits its " + output.answers() + " answers");
    }
    return goal.models() > 0 && output.answers() >= goal.models()
        ? Outcome.STOPPED
        : Outcome.EXHAUSTED;
  }

  private List<String> command(Goal goal) {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    String predicate = "--minimize-predicates=" + WaspOutput.MINIMIZED;
    command.addAll(
        switch (goal.kind()) {
          case ENUMERATE -> List.of("-n" + (goal.models() > Integer.MAX_VALUE ? 0 : goal.models()));
          case OPTIMIZE -> List.of();
          case MINIMAL_FROM_BELOW -> List.of(predicate, "--minimization-algorithm=preferences");
          case MINIMAL_FROM_ABOVE ->
              List.of(predicate, "--minimization-algorithm=guess-check-minimize");
          default -> throw new IllegalArgumentException("WASP does not offer " + goal.kind());
        });
    return command;
  }

  private static void write(Task task, OutputStream stdin) throws IOException {
    SmodelsWriter writer = new SmodelsWriter(stdin);
    BitSet minimized = Bits.of(task.goal().atoms());
    try {
      WaspDialect.write(task, writer);
      writer.minimize(task.goal().costs());
      for (int atom : task.shown()) {
        writer.show(
            atom, ((minimized.get(atom) ? WaspOutput.MINIMIZED : "") + atom).getBytes(US_ASCII));
      }
      writer.finish();
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }
}
