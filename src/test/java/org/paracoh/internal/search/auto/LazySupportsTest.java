package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.reduce.LazySupports;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.TinyProgram;

/** Programs most of whose rules are disjunctions over a few atoms. */
class LazySupportsTest {
  private final Stop stop = new Stop();

  @ParameterizedTest
  @EnumSource
  void leavingOutSupportsChangesNoModel(SolverKind kind) {
    AtomicInteger lazy = new AtomicInteger();
    RandomPrograms.seeds(520, 80)
        .forEach(
            seed -> {
              Semantics semantics = Semantics.values()[seed % 2];
              TinyProgram tiny = RandomPrograms.rich(seed);
              // Copies that never fire make every disjunction's head a crowded one.
              String copies =
                  tiny.rules().stream()
                      .map(rule -> rule.text(tiny.names()))
                      .filter(text -> text.contains("|"))
                      .map(text -> text.split(":-|\\.", -1)[0] + " :- never(1..200).")
                      .collect(Collectors.joining());
              Scope scope =
                  Unions.scope(
                      List.of(tiny), copies + "{ never(1..200) }. :- never(I).", semantics, kind);
              lazy.addAndGet(LazySupports.of(scope.search().program()).free().isEmpty() ? 0 : 1);
              Optional<Candidate> found = Auto.search(scope, stop);

              assertThat(found.stream().map(model -> Unions.masks(tiny, scope, model)))
                  .as(tiny.text())
                  .hasSize(Math.min(1, BruteForce.masks(tiny, semantics).size()))
                  .isSubsetOf(BruteForce.masks(tiny, semantics));
            });
    assertThat(lazy).hasValueGreaterThan(5);
  }

  /** With both atoms free, the solver would take them both. */
  @Test
  void anUnfoundedAnswerIsNoAnswerSet() {
    String program = "{ on(1..9) }. a | b :- on(I), on(J). c :- a, b. :- not c.";
    Scope scope = Unions.scope(List.of(), program, Semantics.SEMI_STABLE, SolverKind.CLINGO);
    assertThat(LazySupports.of(scope.search().program()).free().cardinality()).isEqualTo(2);
    assertThat(Auto.search(scope, stop).orElseThrow().gapSize()).isEqualTo(1);
  }
}
