package org.paracoh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.ProgramFormat;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RealSolvers;

/** The examples of Amendola et al. (AAAI 2017). */
class PaperExamplesTest {
  private static final String RUNNING = "b :- not a. c :- not b. a :- c. d :- not d.";
  private static final String AGAINST_WEAK = "b :- not a. c :- a. d :- b, not d.";

  static Stream<Object[]> algorithmsAndSolvers() {
    return Stream.of(Algorithm.values())
        .flatMap(
            algorithm ->
                Stream.of(SolverKind.values()).map(solver -> new Object[] {algorithm, solver}));
  }

  @ParameterizedTest
  @MethodSource("algorithmsAndSolvers")
  void theRunningExampleHasTwoModels(Algorithm algorithm, SolverKind solver) {
    for (Semantics semantics : BruteForce.paperSemantics()) {
      Options.Builder options =
          RealSolvers.options(solver).algorithm(algorithm).semantics(semantics);
      assertThat(solve(options, RUNNING)).hasSize(1).isSubsetOf(Pair.all("b / d", "a c / d"));
      assertThat(solve(options.models(0), RUNNING))
          .containsExactlyInAnyOrderElementsOf(Pair.all("b / d", "a c / d"));
    }
  }

  @Test
  void theKappaTransformationHasThreeAnswerSets() {
    assertThat(answerSets(Semantics.SEMI_STABLE, ""))
        .containsExactlyInAnyOrder(
            Set.of("k(a)", "k(b)", "k(d)", "gap(a)", "gap(b)", "gap(d)"),
            Set.of("lambda", "b", "k(b)", "k(d)", "gap(d)"),
            Set.of("lambda", "a", "c", "k(a)", "k(d)", "gap(d)"));
  }

  @Test
  void theHtTransformationHasThreeAnswerSets() {
    assertThat(answerSets(Semantics.SEMI_EQUILIBRIUM, ""))
        .containsExactlyInAnyOrder(
            Set.of("k(a)", "k(b)", "k(d)", "gap(a)", "gap(b)", "gap(d)"),
            Set.of("lambda", "b", "k(b)", "k(d)", "gap(d)"),
            Set.of("lambda", "a", "c", "k(a)", "k(c)", "k(d)", "gap(d)"));
  }

  @Test
  void theConstraintsForAModelLeaveTheSmallerGaps() {
    assertThat(answerSets(Semantics.SEMI_STABLE, ":- gap(a), gap(b), gap(d). :- gap(c)."))
        .hasSize(2);
    assertThat(answerSets(Semantics.SEMI_STABLE, ":- gap(d). :- gap(a). :- gap(b). :- gap(c)."))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void weakFindsOnlyTheSmallerOfTwoModelsFirst(SolverKind solver) {
    assertThat(solve(RealSolvers.options(solver).algorithm(Algorithm.WEAK), AGAINST_WEAK))
        .isEqualTo(Pair.all("b / d"));
    assertThat(solve(RealSolvers.options(solver).models(0), AGAINST_WEAK))
        .containsExactlyInAnyOrderElementsOf(Pair.all("b / d", "/ a c"));
  }

  @Test
  void theBarberIsBelievedToShaveHimself() {
    assertThat(
            solve(
                Options.builder().models(0),
                "man(joe; paul). shaves(joe, X) :- man(X), not shaves(X, X). #show shaves/2."))
        .isEqualTo(Pair.all("shaves(joe,paul) / shaves(joe,joe)"));
  }

  private static List<Pair> solve(Options.Builder options, String program) {
    return Pair.all(new Paracoh(options.build()).solve(Input.text(program)));
  }

  private static List<Set<String>> answerSets(Semantics semantics, String extra) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Paracoh(Options.builder().semantics(semantics).rewriting(Rewriting.EPISTEMIC).build())
        .transform(ProgramFormat.TEXT, out, Input.text(RUNNING));
    return RealSolvers.answerSets(
            out.toString(UTF_8) + extra + "#show k/1. #show lambda : lambda(_).")
        .stream()
        .map(Map.Entry::getKey)
        .toList();
  }
}
