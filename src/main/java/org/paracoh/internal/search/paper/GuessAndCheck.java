package org.paracoh.internal.search.paper;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/** Algorithm 2 of Amendola et al. (AAAI 2017): go through answer sets until one has no better. */
public final class GuessAndCheck {
  private GuessAndCheck() {}

  public static Optional<Candidate> search(Scope scope, Stop stop) {
    SolverQuery program = scope.query();
    AtomicReference<Candidate> guess = new AtomicReference<>();
    Solver.Outcome outcome =
        program.run(
            Goal.enumerate(0),
            stop,
            next -> {
              guess.set(scope.report(scope.search().checked(next)));
              return !next.gap().isEmpty()
                  && program.copy().below(next.gap()).first(stop).isPresent();
            });
    if (outcome == Solver.Outcome.EXHAUSTED && guess.get() != null) {
      throw scope.search().wrongAnswer("it listed answer sets, but none with a minimal gap");
    }
    return Optional.ofNullable(guess.get());
  }
}
