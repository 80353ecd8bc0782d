package org.paracoh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Reasoning;
import org.paracoh.api.Result;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Status;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RealSolvers;

/** On a coherent program, models, costs and consequences are clingo's own. */
class CoherentProgramsTest {
  static Stream<String> programs() {
    return Stream.of(
        "",
        "n(1..4). 1 { p(X) : n(X) } 2. q :- #count{ X : p(X) } = 2.",
        "{ p(1..3) }. s(S) :- S = #sum{ X : p(X) }. l(M) :- M = #min{ X : p(X) }. h(M) :- M = #max{ X : p(X) }.",
        "n(1..3). 2 <= #sum{ X : p(X) : n(X) } <= 3. 1 = #count{ X : q(X) : n(X) }. #min{ X : r(X) : n(X) } = 2. #max{ X : s(X) : n(X) } 1.",
        "{ p(1..2); q(1..2) }. all :- q(X) : p(X).",
        "{ c(1..2) }. a(X) : c(X) ; b.",
        "a :- not not a. b :- not a. not c :- a. { c }.",
        "{ e(1..2, 1..2) }. sink(X) :- X = 1..2, not e(X, _).",
        "{ p(a; b, c; (1..2, x)) }. :- p(a), p(b, c).",
        "{ s(\"a \\\"q\\\" \\\\ , {x} é % .\"); -t((1, \"\\n\")); t((1, \"\\n\")) }.",
        "#const n = 2. #defined u/1. { p(1..n) }. v :- u(1).",
        "#external a. #external b. [true] #external c. [free] #external d. [false] #external e. [release] x :- a. y :- b. z :- c. w :- not d.",
        "#external a. [true] a :- b. #external c. [free] c :- d. { d }.",
        "n(1..2). #external p(X) : n(X). [free] q(X) :- n(X), not p(X).",
        "{ a; b; -b }. #show. #show x : a. #show x : b. #show (1, 2) : not a. #show 7. #show -b/0.",
        "{ p(1..2); a }. #show p/1. #show p(1) : a. #show a/0.",
        "{ p(1..3) }. #show q(X) : p(X), not p(X + 1).",
        "{ p(1..3) }. :- not p(_). #minimize{ X@2 : p(X) }. #maximize{ 1@1, X : not p(X), X = 1..3 }.",
        "{ a; b; c }. :~ a. [-2@1] :~ not b. [3@1] :~ a, b. [2@1, x] :~ c. [0@5]",
        "a. :~ a. [4@0] { b }.",
        "{ a; b }. #heuristic a. [1, true] #heuristic b : a. [2@1, level]",
        "{ q }. p(1) :- #sum{ 1 : p(1); -1 : p(2); 1, x : q } >= 0. p(2) :- p(1). p(1) :- p(2).",
        "{ c }. a :- b : a. b :- c.",
        "a. #program other. b. :- a. #program base. { c }.",
        "{a; c} :- c. {d}. c :- d.",
        "{c}. b :- 2 #sum{ 1,0 : b; 1,1 : c } 2, c.",
        "a; na. x; y; z; b; c :- a. a :- b. a :- c.",
        "%* a. %* nested. *% \n b. *% c. % d.\n { e }.");
  }

  static Stream<Object[]> programsAndSolvers() {
    return programs()
        .flatMap(
            program ->
                Stream.of(SolverKind.values()).map(solver -> new Object[] {program, solver}));
  }

  @ParameterizedTest
  @MethodSource("programsAndSolvers")
  void modelsAndCostsAreClingos(String program, SolverKind solver) {
    Options.Builder options = RealSolvers.options(solver).models(0);
    var expected = RealSolvers.answerSets(program);
    assertThat(expected).isNotEmpty();
    for (Options.Builder variant :
        List.of(
            options,
            options.build().toBuilder().grounding(Grounding.EXACT).algorithm(Algorithm.MINIMIZE),
            options.build().toBuilder()
                .grounding(Grounding.EXACT)
                .semantics(Semantics.SEMI_STABLE))) {
      Result result = new Paracoh(variant.build()).solve(Input.text(program));
      assertThat(result.status()).isEqualTo(Status.COHERENT);
      assertThat(
              result.models().stream()
                  .map(model -> Map.entry(Pair.of(model).holding(), model.cost())))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void consequencesAreClingos(String program) {
    List<Set<String>> models =
        RealSolvers.answerSets(program).stream().map(Map.Entry::getKey).toList();
    Set<String> brave = new HashSet<>();
    Set<String> cautious = new HashSet<>(models.get(0));
    models.forEach(brave::addAll);
    models.forEach(cautious::retainAll);
    assertThat(new Paracoh().query(Reasoning.BRAVE, Input.text(program)).trueAtoms())
        .containsExactlyInAnyOrderElementsOf(brave);
    assertThat(new Paracoh().query(Reasoning.CAUTIOUS, Input.text(program)).trueAtoms())
        .containsExactlyInAnyOrderElementsOf(cautious);
  }

  @ParameterizedTest
  @MethodSource("programs")
  void gringosGroundFilesGiveTheSameModels(String program) {
    List<Set<String>> expected =
        RealSolvers.answerSets(program).stream().map(Map.Entry::getKey).toList();
    for (String format : List.of("intermediate", "smodels")) {
      String ground =
          RealSolvers.clingo(
              program.replaceAll("#heuristic.*", ""), "--mode=gringo", "--output=" + format);
      assertThat(
              Pair.all(new Paracoh(Options.builder().models(0).build()).solve(Input.text(ground)))
                  .stream()
                  .map(Pair::holding))
          .as(ground)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }
}
