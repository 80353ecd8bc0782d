package org.paracoh.internal.search;

import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;

/** Algorithm 3 of Amendola et al. (AAAI 2017): demand a smaller gap until there is none. */
final class Minimize {
  private Minimize() {}

  static Optional<Candidate> search(Scope scope, Stop stop) {
    Instance program = scope.instance();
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
