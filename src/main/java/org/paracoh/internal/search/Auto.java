package org.paracoh.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.solver.Goal;

/** The tuned path. */
final class Auto {
  private static final int SMALL_PROGRAM = 3000;
  private static final long STRIDE = 2000;

  private final Scope scope;
  private final Standing standing;

  private Auto(Scope scope) {
    this.scope = scope;
    standing = new Standing(scope);
  }

  static Optional<Candidate> search(Scope scope, Stop stop) {
    Auto auto = new Auto(scope);
    auto.run(stop);
    return auto.standing.verdict().join();
  }

  private void run(Stop stop) {
    Search search = scope.search();
    if (standing.isOpen()
        && search.program().rules().size() < SMALL_PROGRAM
        && search.solver().countsConflicts()) {
      Instance all = scope.instance();
      Instance.Attempt attempt =
          all.attempt(
              scope.believable().isEmpty()
                  ? Goal.enumerate(1)
                  : Goal.over(Goal.Kind.DESCEND, all.gapAtoms(), 0).within(500),
              stop);
      attempt.found().ifPresent(standing::offer);
      if (attempt.exhausted()) {
        standing.settle(attempt.found());
      }
    }
    if (standing.isOpen()) {
      List<Consumer<Stop>> lanes = new ArrayList<>();
      for (String lane : System.getProperty("lanes", "pb,a").split(",", -1)) {
        lanes.add(
            s -> {
              for (int c : lane.chars().toArray()) {
                if (standing.isOpen()) {
                  switch (c) {
                    case 'p' -> plain(s);
                    case 'b' -> below(s);
                    default -> above(s);
                  }
                }
              }
            });
      }
      Race.run(lanes, standing, search.options().observer(), stop);
    }
  }

  private void plain(Stop stop) {
    if (!standing.isIncoherent()) {
      scope
          .instance(scope.floor())
          .first(stop)
          .ifPresentOrElse(standing::offer, standing::proveIncoherent);
    }
  }

  private void below(Stop stop) {
    Instance all = scope.instance();
    standing.settle(
        all.attempt(Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, all.gapAtoms(), 1), stop).found());
  }

  private void above(Stop stop) {
    if (scope.search().solver().offers(Goal.Kind.MINIMAL_FROM_ABOVE)) {
      Instance all = scope.instance();
      standing.settle(
          all.attempt(Goal.over(Goal.Kind.MINIMAL_FROM_ABOVE, all.gapAtoms(), 1), stop).found());
    }
    while (standing.isOpen()) {
      Optional<Candidate> best = standing.best();
      Instance instance =
          best.isEmpty()
              ? scope.instance()
              : scope.instance(best.get().gap()).below(best.get().gap());
      Instance.Attempt attempt =
          instance.attempt(
              Goal.over(Goal.Kind.DESCEND, instance.gapAtoms(), 0).within(STRIDE), stop);
      if (attempt.found().isEmpty() && !attempt.exhausted()) {
        attempt = instance.attempt(Goal.over(Goal.Kind.DESCEND, instance.gapAtoms(), 1), stop);
      }
      attempt.found().ifPresent(standing::offer);
      if (attempt.exhausted()) {
        standing.settle(attempt.found().or(() -> best));
      }
    }
  }
}
