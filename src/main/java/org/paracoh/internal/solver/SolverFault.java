package org.paracoh.internal.solver;

import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Subprocess;

/** Describes a solver's failure. */
public final class SolverFault {
  private static final int OUT_OF_MEMORY = 33;
  private static final int SIGNALLED = 128;

  private SolverFault() {}

  /** {@code problem} says what is wrong with the output, if the exit does not. */
  public static SolverException of(String solver, Subprocess.Exit exit, String problem) {
    int code = exit.code();
    boolean killedByUs = exit.killed() && code == SIGNALLED + 9;
    String what;
    if (code == OUT_OF_MEMORY || exit.stderr().text().contains("bad_alloc")) {
      what = "ran out of memory";
    } else if (code > SIGNALLED && !killedByUs) {
      what = "was ended by signal " + (code - SIGNALLED);
    } else if (exit.unreadable().isPresent()) {
      what =
          "gave no complete answer"
              + (killedByUs ? "" : " (exit code " + code + ")")
              + ": "
              + exit.unreadable().get();
    } else if (!exit.tookInput()) {
      what = "stopped reading its input (exit code " + code + ")";
    } else {
      what = "failed with exit code " + code + (problem.isEmpty() ? "" : ": " + problem);
    }
    return new SolverException(solver + " " + what + exit.stderr().lastLines());
  }
}
