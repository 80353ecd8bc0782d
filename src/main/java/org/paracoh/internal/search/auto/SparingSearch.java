package org.paracoh.internal.search.auto;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.paracoh.api.Options;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Race;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/** Looks for a candidate that believes as few of some atoms as it can, and any of the others. */
public final class SparingSearch {
  /** Past this, any candidate will do. */
  public static final long CONFLICTS = Tuning.SPARING_CONFLICTS;

  private SparingSearch() {}

  /** Empty if the scope has no candidate. */
  public static Optional<Candidate> find(Scope scope, BitSet spared, Stop stop) {
    SearchState state = new SearchState(scope);
    // Where there is no classical model, that shows far sooner.
    Consumer<Stop> refuting =
        lane -> {
          if (state.isOpen() && state.best().isEmpty()) {
            new FirstCandidate(scope, state).refuteClassically(CONFLICTS, lane);
          }
        };
    Consumer<Stop> finding =
        lane -> {
          if (state.isOpen()) {
            state.settle(sparing(scope.query(), spared, lane));
          }
        };
    Options options = scope.search().options();
    Race.run(
        options.threads() > 1 ? List.of(refuting, finding) : List.of(refuting.andThen(finding)),
        state::isOpen,
        options.observer(),
        stop);
    return state.verdict();
  }

  private static Optional<Candidate> sparing(SolverQuery query, BitSet spared, Stop stop) {
    int[] atoms = spared.stream().map(query::gap).filter(atom -> atom != 0).toArray();
    if (atoms.length > 0) {
      SolverQuery.Attempt least =
          query.attempt(Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, atoms, 1).within(CONFLICTS), stop);
      if (least.found().isPresent() || least.refuted()) {
        return least.found();
      }
    }
    return query.first(stop);
  }
}
