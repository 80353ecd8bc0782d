package org.paracoh.internal.solver;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Predicate;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Stop;

/** An answer set solver, run as one subprocess a call. */
public interface Solver {
  /** How a call ended. */
  enum Outcome {
    /** There is nothing more to find. */
    EXHAUSTED,
    /** It had found enough, or spent its effort. */
    STOPPED
  }

  static Solver of(SolverKind kind, Path executable) {
    return switch (kind) {
      case CLINGO -> new ClingoSolver(executable);
      case WASP -> new WaspSolver(executable);
    };
  }

  String name();

  boolean offers(Goal.Kind kind);

  /** Whether it heeds {@link Goal#conflicts}. */
  boolean countsConflicts();

  /**
   * Runs a task, and hands over the true shown atoms of each answer until told false.
   *
   * @throws SolverException if the solver fails, even after it gave answers
   */
  Outcome solve(Task task, Stop stop, Predicate<BitSet> answers);
}
