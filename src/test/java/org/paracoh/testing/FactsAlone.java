package org.paracoh.testing;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.facts.FactSearch;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.paper.Minimize;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.SolverLocator;

/** The search for clashing facts, with no time limit, no diagnosis and no suspects. */
public final class FactsAlone {
  private FactsAlone() {}

  /** For a program without an answer set. */
  public static Optional<FactConflict> of(String program, Options options) {
    Solver solver =
        Solver.of(options.solver(), SolverLocator.require(options.solver(), Optional.empty()));
    try (Stop stop = new Stop()) {
      Grounder grounder =
          Grounder.read(List.of(Input.text(program)), options, Grounder.Purpose.EXPLAIN, stop);
      GroundProgram plain = grounder.ground(Request.plain(), stop).program();
      Optional<Definitions> definitions =
          grounder.source().map(source -> new Definitions(source, options, grounder.horizon()));
      FactSearch search =
          new FactSearch(
              new Failure(
                  options,
                  grounder,
                  plain,
                  definitions,
                  Optional.empty(),
                  Map.of(),
                  Duration.ZERO,
                  Set.of(),
                  Set.of(),
                  Set.of(),
                  Budget.of(Duration.ofHours(1), options)),
              ground ->
                  new Search(
                      ground,
                      Semantics.SEMI_EQUILIBRIUM,
                      Minimize::search,
                      solver,
                      options,
                      new AtomicLong()));
      search.run(Duration.ofHours(1), stop);
      return search.result();
    }
  }
}
