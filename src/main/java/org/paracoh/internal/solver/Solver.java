package org.paracoh.internal.solver;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Predicate;
import org.paracoh.api.InputException;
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
    return of(kind, executable, SearchOptions.NONE);
  }

  static Solver of(SolverKind kind, Path executable, SearchOptions searchOptions) {
    if (kind != SolverKind.CLINGO && !searchOptions.words().isEmpty()) {
      throw new InputException(
          searchOptions.words().get(0) + " is an option of clingo's, but the solver is WASP");
    }
    return switch (kind) {
      case CLINGO -> new ClingoSolver(new Clingo(executable), searchOptions);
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
