package org.paracoh.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/** The models that share one minimal gap: those of least cost, if the program has costs. */
public final class GapModels {
  private static final long SPARE_REPEATS = 1000;

  private final Search search;
  private final BitSet gap;
  private final Optional<ModelCheck.Test> test;
  private final List<Consumer<SolverQuery>> objections = new ArrayList<>();
  private final Set<BitSet> passedInputs = new HashSet<>();
  private final @Nullable Candidate best;

  /** Optimizes first, if there are costs, and reports each improvement. */
  public GapModels(
      Search search,
      Candidate found,
      ModelCheck check,
      Consumer<Candidate> improvements,
      Stop stop) {
    this.search = search;
    gap = found.gap();
    test = check.forGap(gap);
    boolean hasCosts =
        search.program().costs().stream().anyMatch(level -> level.literals().length > 0);
    Optional<Candidate> next = hasCosts ? cheapest(improvements, stop) : Optional.of(found);
    if (next.isEmpty()) {
      throw search.lostAnswer();
    }
    while (next.isPresent() && !passes(next.get(), stop)) {
      next = hasCosts ? cheapest(improvements, stop) : ofAnyCost().first(stop);
    }
    best = next.orElse(null);
  }

  private Optional<Candidate> cheapest(Consumer<Candidate> improvements, Stop stop) {
    AtomicReference<Candidate> cheapest = new AtomicReference<>();
    search.options().observer().phase("optimizing");
    SolverQuery query = ofAnyCost();
    query.run(
        Goal.optimize(query.costs()),
        stop,
        better -> {
          cheapest.set(search.checked(better));
          if (test.isEmpty()) {
            improvements.accept(better);
          }
          return true;
        });
    return Optional.ofNullable(cheapest.get());
  }

  /** Whether a candidate is a model. If not, later queries leave it out. */
  boolean passes(Candidate candidate, Stop stop) {
    BitSet inputs = Bits.common(candidate.here(), testInputs());
    if (test.isEmpty() || passedInputs.contains(inputs)) {
      return true;
    }
    Optional<Consumer<SolverQuery>> objection = test.get().objection(candidate, stop);
    objection.ifPresentOrElse(objections::add, () -> passedInputs.add(inputs));
    return objection.isEmpty();
  }

  private BitSet testInputs() {
    return test.map(ModelCheck.Test::inputs).orElseGet(BitSet::new);
  }

  /** Whether, of the candidates with this gap, some may be models and others not. */
  boolean needsTests() {
    return !testInputs().isEmpty();
  }

  /** One of the models; empty if the check leaves none. */
  public Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  private SolverQuery ofAnyCost() {
    SolverQuery query = search.at(gap);
    objections.forEach(objection -> objection.accept(query));
    return query;
  }

  SolverQuery query() {
    return ofAnyCost().costAtMost(requireNonNull(best).cost(search.program()));
  }

  /**
   * Hands over up to {@code most} models (0 for all), and tells whether there is no other. They may
   * lack the true atoms that are not {@code read}.
   */
  public boolean forEach(long most, BitSet read, Consumer<Candidate> models, Stop stop) {
    if (best == null) {
      return true;
    }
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
    if (needsTests() || (project && !search.solver().offers(Goal.Kind.PROJECT))) {
      return forEachMerged(best, Bits.of(projection), most, read, models, stop);
    }
    return forEachShown(
        best,
        project ? Goal.over(Goal.Kind.PROJECT, projection, most) : Goal.enumerate(most),
        read,
        models,
        stop);
  }

  /**
   * The checked model comes first. Of the others the solver prints only the atoms that are read,
   * since hidden ones can be nearly all of its work. It lists that first model too, or one that
   * looks the same.
   */
  private boolean forEachShown(
      Candidate first, Goal goal, BitSet read, Consumer<Candidate> models, Stop stop) {
    BitSet telling = goal.kind() == Goal.Kind.PROJECT ? Bits.of(goal.atoms()) : read;
    BitSet likeFirst = Bits.common(first.here(), telling);
    models.accept(first);
    AtomicLong count = new AtomicLong(1);
    AtomicBoolean metFirst = new AtomicBoolean();
    AtomicBoolean more = new AtomicBoolean();
    Solver.Outcome outcome =
        query()
            .runShowing(
                Bits.union(read, telling),
                goal,
                stop,
                model -> {
                  if (!metFirst.get() && Bits.common(model.here(), telling).equals(likeFirst)) {
                    metFirst.set(true);
                  } else if (count.getAndIncrement() == goal.models()) {
                    more.set(true);
                  } else {
                    models.accept(model);
                  }
                  return !more.get();
                });
    if (!metFirst.get() && !more.get()) {
      throw search.lostAnswer();
    }
    return outcome == Solver.Outcome.EXHAUSTED;
  }

  /**
   * For candidates that need a test, or a solver without projection. A call is given up once it
   * lists mostly repeats and failures, and the next one rules those out.
   */
  private boolean forEachMerged(
      Candidate first,
      BitSet projection,
      long most,
      BitSet read,
      Consumer<Candidate> models,
      Stop stop) {
    BitSet shown = Bits.union(Bits.union(read, projection), testInputs());
    Set<BitSet> listed = new LinkedHashSet<>(List.of(Bits.common(first.here(), projection)));
    models.accept(first);
    Solver.Outcome outcome = Solver.Outcome.STOPPED;
    while (outcome != Solver.Outcome.EXHAUSTED && listed.size() != most) {
      SolverQuery query = query();
      for (BitSet model : listed) {
        Rule same = new Rule();
        projection.stream().forEach(atom -> same.when(model.get(atom) ? atom : -atom));
        query.add(same);
      }
      AtomicLong wasted = new AtomicLong();
      int known = objections.size();
      outcome =
          query.runShowing(
              shown,
              Goal.enumerate(0),
              stop,
              model -> {
                BitSet projected = Bits.common(model.here(), projection);
                if (!listed.contains(projected) && passes(model, stop)) {
                  listed.add(projected);
                  models.accept(model);
                  return listed.size() != most;
                }
                return objections.size() == known
                    && wasted.incrementAndGet() < SPARE_REPEATS + listed.size();
              });
    }
    return outcome == Solver.Outcome.EXHAUSTED;
  }
}
