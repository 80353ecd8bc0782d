package org.paracoh.internal.gaps;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Model;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.api.Violation;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.trace.Tracer;
import org.paracoh.internal.gaps.split.SplitSearch;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.MinimalGaps;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;

/** The minimal sets of beliefs and violations under the split semantics. */
final class SplitGaps implements Gaps {
  /**
   * How long the lines of one model's violations may take, so that a run past its limit still ends.
   */
  private static final Duration TRACING_TIME = Duration.ofSeconds(2);

  private final Stages stages;
  private final boolean needsAll;
  private final BiConsumer<Integer, Supplier<Model>> progress;
  private @Nullable Gap first;
  private @Nullable MinimalGaps more;

  SplitGaps(Stages stages, boolean needsAll, BiConsumer<Integer, Supplier<Model>> progress) {
    this.stages = stages;
    this.needsAll = needsAll;
    this.progress = progress;
  }

  @Override
  public Optional<Gap> next(Stop stop) {
    if (first != null && more != null) {
      return more.next(stop).map(first::with);
    }
    Gap found = amongAll(stop).orElseThrow();
    first = found;
    more = new MinimalGaps(found.scope(), found.candidate());
    return Optional.of(found);
  }

  @Override
  public Optional<Gap> amongAll(Stop stop) {
    Grounded grounded =
        stages.ground(Request.traced(stages.policy().forSplit(), Semantics.SPLIT), stop);
    Constraints constraints = new Constraints(grounded);
    Function<GroundProgram, Search> searches =
        program -> stages.search(program, Semantics.SEMI_EQUILIBRIUM);
    SplitSearch search = new SplitSearch(constraints, searches);
    Tracer tracer = new Tracer(constraints, stages.definitions());
    BiFunction<Scope, Candidate, Gap> gap =
        (scope, candidate) ->
            new Gap(
                scope,
                candidate,
                search.check(),
                grounded.program().atoms().count(),
                model -> violations(tracer, model));
    Optional<SplitSearch.Start> start =
        search.first(
            needsAll,
            (program, candidate) -> {
              // Before the excuses come in, a candidate's gap does not count its violations.
              int uncounted =
                  program.atoms().count() == grounded.program().atoms().count()
                      ? constraints.violatedBy(candidate).cardinality()
                      : 0;
              progress.accept(
                  candidate.gapSize() + uncounted,
                  () ->
                      gap.apply(new Scope(searches.apply(program), BitSet::new), candidate)
                          .model(candidate, false, false));
            },
            stop);
    if (search.withholdsBeliefs()
        && (start.isEmpty() || (needsAll && !start.get().candidate().gap().isEmpty()))) {
      grounded.withProgram(constraints.rules()).requireAllBeliefs(Semantics.SEMI_EQUILIBRIUM);
    }
    SplitSearch.Start found =
        start.orElseThrow(
            () ->
                new SolverException(
                    "the solver found no model of a program without constraints, which always has one"));
    return Optional.of(gap.apply(found.scope(), found.candidate()));
  }

  private static List<Violation> violations(Tracer tracer, Candidate model) {
    try (Stop brief = new Stop()) {
      brief.signalAfter(TRACING_TIME);
      return tracer.violations(model, brief);
    }
  }
}
