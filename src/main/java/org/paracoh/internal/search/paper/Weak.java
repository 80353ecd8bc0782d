package org.paracoh.internal.search.paper;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Amendola et al. (AAAI 2017): one weak constraint for each gap atom. The smallest gap is minimal.
 */
public final class Weak {
  private Weak() {}

  public static Optional<Candidate> search(Scope scope, Stop stop) {
    SolverQuery program = scope.query();
    if (scope.believable().isEmpty()) {
      return program.first(stop);
    }
    AtomicReference<Candidate> best = new AtomicReference<>();
    program.run(
        Goal.optimize(List.of(CostLevel.counting(program.gapAtoms()))),
        stop,
        better -> {
          best.set(scope.report(scope.search().checked(better)));
          return !better.gap().isEmpty();
        });
    return Optional.ofNullable(best.get());
  }
}
