package org.paracoh.internal.search;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/** The models that share one minimal gap: those of least cost, if the program has costs. */
public final class GapModels {
  private static final long MERGED_BATCH = 1000;

  private final Search search;
  private final Candidate best;

  /** Optimizes first, if there are costs, and reports each improvement. */
  public GapModels(Search search, Candidate found, Consumer<Candidate> improvements, Stop stop) {
    this.search = search;
    AtomicReference<Candidate> cheapest = new AtomicReference<>();
    if (search.program().costs().stream().anyMatch(level -> level.literals().length > 0)) {
      search.options().observer().phase("optimizing");
      SolverQuery query = search.at(found.gap());
      query.run(
          Goal.optimize(query.costs()),
          stop,
          better -> {
            cheapest.set(search.checked(better));
            improvements.accept(better);
            return true;
          });
      if (cheapest.get() == null) {
        throw lostModel();
      }
    }
    best = cheapest.get() == null ? found : cheapest.get();
  }

  /** One of the models. */
  public Candidate best() {
    return best;
  }

  SolverQuery query() {
    return search.at(best.gap()).costAtMost(best.cost(search.program()));
  }

  /** Hands over up to {@code most} models (0 for all), and tells whether there is no other. */
  public boolean forEach(long most, Consumer<Candidate> models, Stop stop) {
    GroundProgram program = search.program();
    // clasp can list an answer set of a disjunctive program twice, unless it projects.
    boolean project =
        search.options().project()
            || (program.disjunctive() && search.solver().offers(Goal.Kind.PROJECT));
    int[] projection =
        Bits.members(
            Bits.minus(
                search.options().project() ? program.projection() : program.atoms().ordinary(),
                program.atoms().facts()));
    if (most == 1 || (project && projection.length == 0)) {
      models.accept(best);
      return most != 1;
    }
    if (project && !search.solver().offers(Goal.Kind.PROJECT)) {
      return forEachMerged(projection, most, models, stop);
    }
    AtomicLong count = new AtomicLong();
    Solver.Outcome outcome =
        query()
            .run(
                project ? Goal.over(Goal.Kind.PROJECT, projection, most) : Goal.enumerate(most),
                stop,
                model -> {
                  models.accept(search.checked(model));
                  return count.incrementAndGet() <= most || most == 0;
                });
    if (count.get() == 0) {
      throw lostModel();
    }
    return outcome == Solver.Outcome.EXHAUSTED;
  }

  /** Projection for a solver that has none: merge a batch, rule it out, and go on. */
  private boolean forEachMerged(
      int[] projection, long most, Consumer<Candidate> models, Stop stop) {
    SolverQuery query = query();
    BitSet projected = Bits.of(projection);
    long count = 0;
    for (boolean exhausted = false; !exhausted; ) {
      Map<BitSet, Candidate> batch = new LinkedHashMap<>();
      exhausted =
          Solver.Outcome.EXHAUSTED
              == query.run(
                  Goal.enumerate(MERGED_BATCH),
                  stop,
                  model -> {
                    batch.putIfAbsent(Bits.common(model.here(), projected), model);
                    return true;
                  });
      for (Candidate model : batch.values()) {
        models.accept(search.checked(model));
        if (++count == most) {
          return false;
        }
        Rule same = new Rule();
        for (int atom : projection) {
          same.when(model.here().get(atom) ? atom : -atom);
        }
        query.add(same);
      }
    }
    return true;
  }

  private SolverException lostModel() {
    return search.wrongAnswer("it found no answer set where another call found one");
  }
}
