package org.paracoh.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.Paracoh;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Result;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.ground.Loaded;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.rewrite.Believable;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;
import org.paracoh.testing.TinyProgram;

/** The lanes of the tuned path, on programs too large for its single opening call. */
class AutoTest {
  private static final String BALLAST =
      "{ pad(1..3001) }. :- pad(X). #show a/0. #show b/0. #show c/0. #show d/0. #show e/0. #show f/0.";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyShareOfCoresFindsAModel(int threads) {
    RandomPrograms.seeds(400 + threads, 16)
        .forEach(
            seed -> {
              TinyProgram program = RandomPrograms.rich(seed);
              Semantics semantics = Semantics.values()[seed % 2];
              List<Pair> expected = BruteForce.models(program, semantics);
              Result result =
                  new Paracoh(Options.builder().semantics(semantics).threads(threads).build())
                      .solve(Input.text(program.text() + BALLAST));
              assertThat(Pair.all(result))
                  .as(program.text())
                  .hasSize(Math.min(1, expected.size()))
                  .isSubsetOf(expected);
            });
  }

  @Test
  void aLoneOddLoopAmongManyEvenOnesTakesOneCall() {
    String program = "p(X) :- X = 1..2000, not q(X). q(X) :- X = 1..2000, not p(X). a :- not a.";
    Result result = new Paracoh(Options.builder().threads(1).build()).solve(Input.text(program));
    assertThat(result.models().get(0).believed()).containsExactly("a");
    assertThat(result.statistics().solverCalls()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void eachLaneAloneIsRight(SolverKind kind) {
    Options options = RealSolvers.options(kind).build();
    List<BiConsumer<Lanes, Stop>> ways =
        List.of(
            (lanes, stop) -> lanes.above(0, stop),
            Lanes::belowInTurns,
            (lanes, stop) -> {
              lanes.plain(0, stop);
              lanes.focused(0, stop);
              lanes.above(0, stop);
            });
    RandomPrograms.seeds(410, 45)
        .forEach(
            seed -> {
              TinyProgram tiny = RandomPrograms.rich(seed);
              Semantics semantics = Semantics.values()[seed % 2];
              GroundProgram program =
                  ((Loaded.Source)
                          Loaded.read(List.of(Input.text(tiny.text())), options, false, new Stop()))
                      .grounder()
                      .exact(semantics);
              Search search =
                  new Search(
                      program,
                      semantics,
                      Solver.of(kind, SolverLocator.require(kind, Optional.empty())),
                      options,
                      new AtomicLong());
              Scope scope = new Scope(search, () -> Believable.of(program, semantics).atoms());
              Standing standing = new Standing(scope);
              ways.get(seed % 3).accept(new Lanes(scope, standing), new Stop());
              assertThat(standing.isOpen()).isFalse();
              List<Set<String>> gaps =
                  BruteForce.models(tiny, semantics).stream().map(Pair::believed).toList();
              assertThat(
                      standing.verdict().stream()
                          .<Set<String>>map(
                              found ->
                                  new TreeSet<>(AtomOrder.names(program.atoms(), found.gap()))))
                  .as(tiny.text())
                  .hasSize(Math.min(1, gaps.size()))
                  .isSubsetOf(gaps);
            });
  }
}
