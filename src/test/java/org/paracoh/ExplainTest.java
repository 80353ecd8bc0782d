package org.paracoh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.api.Belief;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.report.DotGraph;
import org.paracoh.internal.report.ExplanationText;

/** Each kind of cause, and where it is said to lie. */
class ExplainTest {
  @TempDir Path folder;

  @Test
  void anOddLoopIsTracedAcrossIncludesCommentsAndStrings() throws IOException {
    Files.writeString(
        folder.resolve("more.lp"), "s(\"é. % no\"). %* a.\n b. *% q(X) :-\n  n(X), p(X).\n");
    Path main =
        Files.writeString(
            folder.resolve("main.lp"),
            "n(7). #include \"more.lp\". x(\"é\"). p(X) :- n(X), not q(X).\n");
    Belief belief =
        new Paracoh(Options.builder().explainTime(Duration.ZERO).build())
            .explain(Input.file(main))
            .diagnoses()
            .get(0)
            .believed()
            .get(0);
    assertThat(belief.atom()).isEqualTo("q(7)");
    assertThat(belief.place().position()).isEqualTo(main + ":1:35");
    assertThat(belief.bindings()).isEqualTo(Map.of("X", "7"));
    assertThat(
            belief.cycle().stream()
                .map(step -> step.reads() + step.negated() + step.place().position()))
        .containsExactly(
            "p(7)false" + folder.resolve("more.lp") + ":2:8", "q(7)true" + main + ":1:35");
  }

  @Test
  void aConsequenceNamesTheBeliefItFollows() {
    List<Belief> beliefs = first("n(1). a(X) :- n(X), not a(X).\nb(X + 1) :- a(X).").believed();
    assertThat(beliefs.get(1))
        .matches(
            belief ->
                belief.atom().equals("b(2)")
                    && belief.place().line() == 2
                    && belief.cycleLength() == 0);
    assertThat(beliefs.get(1).follows()).contains("a(1)");
    assertThat(beliefs.get(1).bindings()).isEqualTo(Map.of("X", "1"));
  }

  @Test
  void aLoopThroughAnAggregateIsTraced() {
    Belief belief = first("n(1). ok.\np(X) :- n(X), #count{ Y : p(Y) } < 1.").believed().get(0);
    assertThat(belief.place().line()).isEqualTo(2);
    assertThat(belief.cycle())
        .singleElement()
        .matches(step -> step.negated() && step.reads().equals("p(1)"));
  }

  @Test
  void theRuleThatAppliesIsBlamedAndNotItsTwin() {
    assertThat(
            first("big(2). small(1).\na(X) :- big(X), not a(X), off.\na(X) :- small(X), not a(X).")
                .believed()
                .get(0)
                .place()
                .line())
        .isEqualTo(3);
  }

  @Test
  void everyInstanceOfAConstraintHasItsBindings() {
    List<Violation> violated = first("n(1..300; \"é,\"). :- n(X), not m(X, _).").violated();
    assertThat(violated).hasSize(301);
    assertThat(violated.stream().map(violation -> violation.bindings().get("X")))
        .contains("1", "300", "\"é,\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      n(1). 2 { p(X) } :- n(X).                        @ BOUND
      n(1). 5 <= #sum{ X : p(X) : n(X) } :- n(1).      @ BOUND
      n(1). not n(X) :- n(X).                          @ CONSTRAINT
      n(1). X > 1 :- n(X).                             @ CONSTRAINT
      n(1). #false :- n(_).                            @ CONSTRAINT
      n(1). p(X) : m(X) :- n(1).                       @ RULE
      n(1). -n(1).                                     @ CLASH
      n(1). -n(X) :- n(X), a. a :- b. a :- c. b; c.    @ CLASH
      """)
  void theSecondStatementIsViolated(String program, Violation.Kind kind) {
    Diagnosis diagnosis = first(program);
    assertThat(diagnosis.violated())
        .singleElement()
        .matches(violation -> violation.kind() == kind && violation.place().column() == 7);
    assertThat(diagnosis.conflict()).containsExactly(diagnosis.violated().get(0).place());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      colour(1). :- not color(1).                 @ no rule derives color/1; did you mean colour/1?
      at(1,2). :- not at(1).                      @ no rule derives at/1; did you mean at/2?
      :- not zebra.                               @ no rule derives zebra/0
      node(1). ok :- nodes(1). :- not ok.         @ no rule derives nodes/1, which the rule for ok/0 at <text>:1:10 needs; did you mean node/1?
      p(1). #const h = 2. :- not p(h).            @ h is set to 2 at <text>:1:7
      """)
  void hints(String program, String hint) {
    assertThat(first(program).violated().get(0).hints()).containsExactly(hint);
  }

  @Test
  void aGroundFileIsExplainedByItsRules() {
    Diagnosis diagnosis =
        first(
            "asp 1 0 0\n1 0 1 1 0 1 -1\n1 0 1 2 0 0\n1 0 0 1 1 2 2 1 3 1\n4 1 a 1 1\n4 1 b 1 2\n0\n");
    assertThat(diagnosis.believed().get(0).place())
        .isEqualTo(new Place("<text>", 2, 1, "a :- not a.", ""));
    assertThat(diagnosis.violated().get(0).place())
        .isEqualTo(new Place("<text>", 4, 1, ":- 1 <= #sum{1,0 : b; 1,1 : _atom(3)}.", ""));
  }

  @Test
  void theTextFoldsInstancesAndTheGraphQuotesNames() {
    Explanation explanation =
        new Paracoh(Options.builder().explainTime(Duration.ZERO).build())
            .explain(Input.text("n(1..300). a(\"\\\"\") :- not a(\"\\\"\").\n:- n(X)."));
    assertThat(ExplanationText.of(explanation, false))
        .contains("violated 300 times", "with X=3\n", "and 297 more")
        .doesNotContain("X=4", "\033");
    assertThat(ExplanationText.of(explanation, true)).contains("\033[1;31merror:");
    assertThat(DotGraph.of(explanation))
        .contains("label=\"a(\\\"\\\\\\\"\\\")\"", "n0 -> n0", "label=conflict");
  }

  private static Diagnosis first(String program) {
    return new Paracoh(Options.builder().explainTime(Duration.ZERO).build())
        .explain(Input.text(program))
        .diagnoses()
        .get(0);
  }
}
