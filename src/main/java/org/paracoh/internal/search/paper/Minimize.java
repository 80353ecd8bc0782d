package org.paracoh.internal.search.paper;

import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;

/** Algorithm 3 of Amendola et al. (AAAI 2017): demand a smaller gap until there is none. */
public final class Minimize {
  private Minimize() {}

  public static Optional<Candidate> search(Scope scope, Stop stop) {
    SolverQuery program = scope.query();
    Optional<Candidate> model = program.first(stop).map(scope::report);
    while (model.isPresent() && !model.get().gap().isEmpty()) {
      Optional<Candidate> smaller = program.below(model.get().gap()).first(stop).map(scope::report);
      if (smaller.isEmpty()) {
        break;
      }
      model = smaller;
    }
    return model;
  }
}
