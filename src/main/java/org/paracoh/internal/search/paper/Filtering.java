package org.paracoh.internal.search.paper;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.solver.Goal;

/** Algorithm 1 of Amendola et al. (AAAI 2017): go through all answer sets, and keep the best. */
public final class Filtering {
  private Filtering() {}

  public static Optional<Candidate> search(Scope scope, Stop stop) {
    AtomicReference<Candidate> kept = new AtomicReference<>();
    scope
        .query()
        .run(
            Goal.enumerate(0),
            stop,
            next -> {
              Candidate best = kept.get();
              if (best == null || Bits.isStrictSubset(next.gap(), best.gap())) {
                kept.set(scope.report(scope.search().checked(next)));
              }
              return !next.gap().isEmpty();
            });
    return Optional.ofNullable(kept.get());
  }
}
