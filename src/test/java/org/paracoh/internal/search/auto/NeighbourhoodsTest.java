package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paracoh.internal.search.auto.Unions.believingAll;
import static org.paracoh.internal.search.auto.Unions.scope;
import static org.paracoh.internal.search.auto.Unions.withModels;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.search.reduce.Reduced;
import org.paracoh.internal.search.reduce.Residual;
import org.paracoh.internal.solver.Goal;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.TinyProgram;

/** Steps and proofs that see only a part of the program. */
class NeighbourhoodsTest {
  private static final String LOOPS =
      "i(1..1200). a(I) :- go(I), not b(I). b(I) :- i(I), not c(I). c(I) :- i(I), not a(I). #show.";

  private final Stop stop = new Stop();

  /** A neighbourhood holds half of the atoms at most, so it cuts through rules of every kind. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void everyStepEndsAtACandidate(Semantics semantics) {
    AtomicInteger gains = new AtomicInteger();
    RandomPrograms.halved(500, 60)
        .forEach(
            seed -> {
              List<TinyProgram> parts = withModels(RandomPrograms::rich, seed, 1, semantics);
              TinyProgram tiny = parts.get(0);
              Scope scope = believingAll(scope(parts, semantics, SolverKind.CLINGO));
              Candidate start = scope.start().orElseThrow();
              NeighbourhoodSearch search =
                  new NeighbourhoodSearch(
                      scope, new SearchState(scope), start, scope.believable(), seed);
              for (int step = 0; step < 3; step++) {
                search.step(Tuning.NEIGHBOURHOOD_CONFLICTS, stop);
                Candidate found = scope.search().checked(search.current());
                assertThat(BruteForce.candidates(tiny, semantics))
                    .as(tiny.text())
                    .contains(Unions.masks(tiny, scope, found));
              }
              gains.addAndGet(start.gapSize() - search.current().gapSize());
            });
    assertThat(gains).hasValueGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void stepsKeepToTheRestrictionsOfTheScope(Semantics semantics) {
    Scope open =
        scope(List.of(), "i(1..40). a(I) :- i(I), not b(I).", semantics, SolverKind.CLINGO);
    BitSet demanded = Bits.of(open.believable().stream().limit(7).toArray());
    Scope scope = believingAll(open.restricted(query -> demanded.stream().forEach(query::require)));
    SearchState state = new SearchState(scope);
    new NeighbourhoodSearch(scope, state, scope.start().orElseThrow(), scope.believable(), 1)
        .improve(Tuning.NEIGHBOURHOOD_CONFLICTS, new GapCount(scope, state), stop);
    assertThat(state.best().orElseThrow().gap()).isEqualTo(demanded);
  }

  /** Two beliefs are the least here, so a step that may keep only one has no answer to bring. */
  @ParameterizedTest
  @CsvSource({"1,false", "2,true"})
  void aDescentKeepsToItsCeiling(int most, boolean answered) {
    SolverQuery query =
        scope(List.of(), "a :- not a. b :- not b.", Semantics.SEMI_STABLE, SolverKind.CLINGO)
            .query();
    SolverQuery.Attempt attempt =
        query.attempt(Goal.over(Goal.Kind.DESCEND, query.gapAtoms(), 0).atMost(most), stop);
    assertThat(attempt.exhausted()).isTrue();
    assertThat(attempt.found().isPresent()).isEqualTo(answered);
  }

  @Test
  void aChainOfCopiesIsSentAsOneAtom() {
    String program = "{ on }. r(0) :- on. r(I+1) :- r(I), I < 50. r(25) :- r(40).";
    SolverQuery query = scope(List.of(), program, Semantics.SEMI_STABLE, SolverKind.CLINGO).query();
    Reduced left = new Residual(query.index()).reduce();
    // r(25) has two rules, so the chain is cut there.
    assertThat(left.atomCount()).isEqualTo(2);
    assertThat(left.expand(Bits.upTo(2)).cardinality()).isEqualTo(52);
    assertThat(left.expand(new BitSet()).cardinality()).isZero();
  }

  /** Windows cut through these parts, as there are more believed atoms than one holds. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void whatIsProvedLocallyIsInEverySmallerGap(Semantics semantics) {
    RandomPrograms.halved(510, 2)
        .forEach(
            seed -> {
              List<TinyProgram> parts = withModels(RandomPrograms::rich, seed, 500, semantics);
              Scope scope = believingAll(scope(parts, semantics, SolverKind.CLINGO));
              BitSet gap = scope.start().orElseThrow().gap();
              BitSet needed = LocalProofs.needed(scope, gap, stop);
              assertThat(needed.cardinality()).isPositive();
              Unions.assertNeeded(parts, scope, gap, needed);
            });
  }

  /** The last loop has a way out, which only a window that frees its border can leave open. */
  @Test
  void anAtomWithARuleOutsideTheWindowMayHold() {
    String program =
        "{ s(1..3000) }. out :- s(I), s(I+1), I > 2900. :- s(I), I != 2950, I != 2951. a :- not a, not out.";
    Scope scope = scope(List.of(), program, Semantics.SEMI_STABLE, SolverKind.CLINGO);
    BitSet gap =
        Bits.of(
            scope.believable().stream()
                .filter(atom -> scope.search().program().atoms().name(atom).equals("a"))
                .toArray());
    assertThat(gap.cardinality()).isEqualTo(1);
    assertThat(LocalProofs.needed(scope, gap, stop).isEmpty()).isTrue();
  }

  /** The solver gives up on the whole program, so the gap is found and proved from its parts. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "go(I) :- i(I). any :- a(I). :- not any.",
        "{ on }. :- not on. go(I) :- i(I), on.",
        "go(I) :- i(I). :- a(I), a(I+1), b(I+1).",
        "go(1). go(I+1) :- a(I), i(I+1). go(I+1) :- b(I), i(I+1). go(I+1) :- c(I), i(I+1)."
      })
  @AnyClingo
  void oddLoopsInOneComponentAreSettledPieceByPiece(String tie) {
    Scope easy = scope(List.of(), LOOPS + tie, Semantics.SEMI_EQUILIBRIUM, SolverKind.CLINGO);
    Scope scope =
        Unions.givingUpOn(task -> task.atoms() > 8000, easy)
            .startingFrom(believingAll(easy).start().orElseThrow());
    SearchState state = new SearchState(scope);
    Unions.run(scope, state, step -> List.of("neighbourhoods", "strides").contains(step.name()));
    assertThat(state.verdict().orElseThrow().gapSize()).isEqualTo(1200);
  }
}
