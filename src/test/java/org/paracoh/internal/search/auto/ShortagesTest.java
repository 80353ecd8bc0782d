package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.Paracoh;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.Model;
import org.paracoh.api.Options;
import org.paracoh.api.Result;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Status;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.search.count.Counting;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;
import org.paracoh.testing.Tally;
import org.paracoh.testing.TinyProgram;

/** Searches that only counting can end: no solver alone refutes 19 things in 18 places. */
class ShortagesTest {
  private static final String PEGS =
      """
      { on(C,1..18) } :- C = 1..21.
      hung(C) :- on(C,P).
      :- C = 1..21, not hung(C).
      :- P = 1..18, 2 { on(C,P) }.
      """;

  /**
   * A rook that takes single steps cannot visit a board of odd side, less a cell of the rarer
   * colour.
   */
  private static final String TOUR =
      """
      cell((X,Y)) :- X = 1..21, Y = 1..21, (X,Y) != (10,11).
      next((X,Y),(X+D,Y)) :- cell((X,Y)), cell((X+D,Y)), D = (-1;1).
      next((X,Y),(X,Y+D)) :- cell((X,Y)), cell((X,Y+D)), D = (-1;1).
      step(A,B) :- next(A,B), not skip(A,B).
      skip(A,B) :- next(A,B), step(A,C), C != B.
      skip(A,B) :- next(A,B), step(C,B), C != A.
      left(A) :- step(A,B).
      seen((1,1)). seen(B) :- seen(A), step(A,B).
      :- cell(A), not left(A).
      :- cell(A), not seen(A).
      """;

  @ParameterizedTest
  @EnumSource
  void theVerdictComesFromCounting(SolverKind kind) {
    assertThat(
            new Paracoh(RealSolvers.options(kind).build())
                .check(Duration.ZERO, Input.text(PEGS))
                .verdict())
        .isEqualTo(Verdict.INCOHERENT);
  }

  @ParameterizedTest
  @CsvSource({
    "CLINGO, SEMI_STABLE, 1",
    "CLINGO, SEMI_EQUILIBRIUM, 2",
    "CLINGO, SPLIT, 1",
    "WASP, SEMI_STABLE, 1",
    "WASP, SPLIT, 2"
  })
  void threeTooManyAreProvedMinimal(SolverKind kind, Semantics semantics, int threads) {
    Result result =
        new Paracoh(RealSolvers.options(kind).semantics(semantics).threads(threads).build())
            .solve(Input.text(PEGS));
    Model model = result.models().get(0);
    assertThat(result.status()).isEqualTo(Status.PARACOHERENT);
    assertThat(model.believed().size() + model.violated().size()).isBetween(1, 3);
  }

  @Test
  void aShortageAmongClassicalModelsLeavesNoModel() {
    Options options = Options.builder().semantics(Semantics.SEMI_EQUILIBRIUM).threads(1).build();
    String program = "1 { on(C,1..18) } 1 :- C = 1..19. :- on(C,P), on(D,P), C < D.";
    assertThat(new Paracoh(options).solve(Input.text(program)).status()).isEqualTo(Status.NO_MODEL);
  }

  @Test
  void aGapIsProvedWhereOnlyALinearProgramSeesTheShortage() {
    String program =
        """
        { on(C,1..17) } 1 :- C = 1..16.
        :- on(C,P), on(D,P), C < D.
        used(P) :- on(_,P).
        :- 15 { used(P) }.
        hung(C) :- on(C,_).
        lost(C) :- C = 1..16, not hung(C), not lost(C).
        """;

    Result result = new Paracoh(Options.builder().threads(1).build()).solve(Input.text(program));

    assertThat(result.status()).isEqualTo(Status.PARACOHERENT);
    assertThat(result.models().get(0).believed()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"15, INCOHERENT, 14", "20, COHERENT, 15"})
  void eachStepOfAnIncrementalProgramIsCounted(int steps, Verdict verdict, int horizon) {
    String program =
        """
        #include <incmode>. #const imax = %d.
        #program step(t). { wash(1..15,t) } 1.
        clean(C,t) :- wash(C,t).
        clean(C,t) :- clean(C,t-1).
        #program check(t). :- query(t), C = 1..15, not clean(C,t).
        """;

    Explanation explanation =
        new Paracoh().check(Duration.ZERO, Input.text(program.formatted(steps)));

    assertThat(explanation.verdict()).isEqualTo(verdict);
    assertThat(explanation.statistics().horizon()).hasValue(horizon);
  }

  @Test
  void aTourOfAnUnevenBoardIsProvedMinimal() {
    Result result = new Paracoh(Options.builder().threads(1).build()).solve(Input.text(TOUR));
    assertThat(result.status()).isEqualTo(Status.PARACOHERENT);
    // Two cells are never left, and one of them is never seen.
    assertThat(result.models().get(0).believed()).hasSize(3);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void whatCountingShowsToBeNeededIsInEverySmallerGap(Semantics semantics) {
    Tally.of(
            RandomPrograms.halved(2400, 8),
            seed -> {
              List<TinyProgram> parts =
                  Unions.withModels(RandomPrograms::rich, seed, 30, semantics);
              Scope scope = Unions.believingAll(Unions.scope(parts, semantics, SolverKind.CLINGO));
              BitSet gap = scope.start().orElseThrow().gap();
              SolverQuery query = scope.query(gap);
              Counting counting = query.counting(new Stop());
              BitSet needed =
                  Bits.of(gap.stream().filter(atom -> counting.proves(query.gap(atom))).toArray());
              Unions.assertNeeded(parts, scope, gap, needed);
              return !needed.isEmpty() && !needed.equals(gap);
            })
        .atLeastPercent(75, true);
  }
}
