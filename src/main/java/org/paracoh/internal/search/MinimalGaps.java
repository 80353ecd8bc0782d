package org.paracoh.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paracoh.api.Algorithm;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/** Finds the minimal gaps one after another, each once. */
public final class MinimalGaps {
  private static final long BATCH_CONFLICTS = 20_000;
  private static final long LARGEST_BATCH = 4096;

  private final Scope scope;
  private final Set<BitSet> known = new LinkedHashSet<>();
  private final Deque<Candidate> waiting = new ArrayDeque<>();
  private boolean batches;

  /** {@code first} has a minimal gap, which is not found again. */
  public MinimalGaps(Scope scope, Candidate first) {
    // A gap that is minimal among those with no known one inside is minimal outright.
    this.scope =
        scope
            .incoherent()
            .reportingTo(candidate -> {})
            .restricted(query -> known.forEach(query::block));
    known.add(first.gap());
    batches =
        scope.search().options().algorithm() == Algorithm.AUTO
            && scope.search().solver().offers(Goal.Kind.EVERY_MINIMAL);
  }

  /** Empty once it is proved that there is no other. */
  public Optional<Candidate> next(Stop stop) {
    if (known.contains(scope.floor())) {
      return Optional.empty();
    }
    if (waiting.isEmpty() && batches && !fetchBatch(stop)) {
      return Optional.empty();
    }
    if (!waiting.isEmpty()) {
      return Optional.of(waiting.remove());
    }
    batches = false;
    Optional<Candidate> found = scope.minimal(stop);
    if (found.isPresent() && !known.add(found.get().gap())) {
      throw scope.search().wrongAnswer("it gave a gap again that was ruled out");
    }
    return found;
  }

  /** Returns false if nothing is left. Only a call without an answer is trusted to say so. */
  private boolean fetchBatch(Stop stop) {
    SolverQuery query = scope.query();
    long size = Math.min(LARGEST_BATCH, 16L * known.size());
    List<Candidate> found = new ArrayList<>();
    Solver.Outcome outcome =
        query.run(
            Goal.over(Goal.Kind.EVERY_MINIMAL, query.gapAtoms(), size).within(BATCH_CONFLICTS),
            stop,
            found::add);
    for (Candidate candidate : found) {
      if (known.add(candidate.gap())) {
        waiting.add(scope.search().checked(candidate));
      }
    }
    return !found.isEmpty() || outcome != Solver.Outcome.EXHAUSTED;
  }
}
