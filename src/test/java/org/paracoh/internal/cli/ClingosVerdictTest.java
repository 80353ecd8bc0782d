package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.Paracoh;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.RealSolvers;

/** Programs on which an edit, a reader or a message once changed the verdict. */
@Timeout(60)
class ClingosVerdictTest {
  private static final String LAST = "n(1..4). top(X) :- n(X), not n(X+1).";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      :- #count{ Z : 3<=Z<=4, not u(Z) } > 0.                     @ u(3) u(4) @ true
      :- #count{ Z : Z>2, Z<4, not u(Z) } > 0.                    @ u(3)      @ true
      m(-g(5,6)). :- #count{ A : m(-g(A,B)), not u(A) } > 0.      @ u(5)      @ false
      m(-3). :- not u(A) : m(-A).                                 @ u(3)      @ false
      m(1). :- not 1 #count{ A : m(A), u(A), v(A) }.              @ u(1) v(1) @ false
      m(1). :- N = #count{ A : m(A), not u(A) }, N > 0.           @ u(1)      @ false
      """)
  void exactGroundingReachesWhateverGringoBinds(
      String program, String believed, boolean needsNewClingo) {
    assumeTrue(
        !needsNewClingo || RealSolvers.clingo("p(X) :- 0 < X < 2.").contains("p(1)"),
        "clingo is older than 5.6");
    assertThat(CliRun.fed(program, "-s", "semi-stable", "-n0").exits(0).out())
        .contains("Believed: " + believed + "\n");
    assertThat(CliRun.fed(program).exits(0).out()).contains("Believed: " + believed + "\n");
  }

  @Test
  void aGroundingThatIsNotExactProvesNothing() {
    CliRun.fed("m(1). :- m(X), not u((X;_)).").fails(2, "<stdin>:1:7", "cannot all be listed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u(1). #show u/1, v/1.",
        "u(1,2). #show A,B : u(A,B).",
        "u. not not not v :- w.",
        "u. 1 {v} 2 3 :- u.",
        "#show u/01.",
        "#program other. #show A : not u(A)."
      })
  void whatClingoRejectsIsAnError(String program) {
    for (String command : List.of("solve", "check", "explain", "transform")) {
      CliRun.fed(program, command).fails(2, "<stdin>:1:", "error");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      '#external x(1..2). [true] #external x(1). [release] :- not x(1).' @ 1
      '#external x. [release] #external x. [true] :- not x.'             @ 1
      '#external x. [true] x :- x. :- not x.'                            @ 0
      '#external x. [true] x :- not x.'                                  @ 0
      '#external x. [true] {y}. x :- y. :- y, x. :- not x.'              @ 1
      asp 1 0 0|5 1 3|5 1 1|1 0 0 0 1 -1|0                               @ 1
      91 2 1|92 2|91 2 1|1 1 1 1 2|0|0|B+|0|B-|1|0|1                     @ 1
      1 1 1 1 2|0|2 x|0|B+|0|B-|1|0|E|2|0|1                              @ 0
      """)
  void externalsAreReadAsClaspReadsThem(String program, int code) {
    for (String command : List.of("check", "explain")) {
      CliRun.fed(program.replace('|', '\n'), command).exits(code);
    }
  }

  @Test
  void aFileThatIsNamedIsNeverIncluded() throws IOException {
    Path part = Files.writeString(folder.resolve("part.lp"), "x.");
    Path main =
        Files.writeString(
            folder.resolve("main.lp"), ":- not x. #program other. #include \"part.lp\".");
    CliRun.of("check", main, part).exits(0);
    CliRun.of("check", main).exits(1);
  }

  @Test
  void anArityMayBeWrittenInAnyBase() {
    assertThat(CliRun.fed("u(1). v(1,2). w. #show u/0x1. #show v/0b10.").exits(0).out())
        .contains("\nu(1) v(1,2)\n");
  }

  @Test
  void aConstantMayBeAnExtreme() {
    assertThat(CliRun.fed("u(x,y).", "-c", "x=#supremum", "-c", "y=#infimum").exits(0).out())
        .contains("u(#sup,#inf)");
  }

  @Test
  void aspifTwoIsRefusedByName() {
    CliRun.fed("asp 2 0 0\n0\n").fails(2, "<stdin>:1:", "aspif 2");
  }

  @Test
  void aCoherentProgramNeedsNoExactGrounding() {
    CliRun run = CliRun.fed(LAST, "--grounding=exact", "--exact-limit=500").exits(0);
    assertThat(run.out()).contains("top(4)").endsWith("\nCOHERENT\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFlagInAFileNameDecidesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("--exact-limit memory.lp"), "u. ".repeat(1000));
    CliRun run = CliRun.of(file, "--max-source-size=1K", "--format=json").exits(3);
    assertThat(run.err()).doesNotContain("no answer set");
    assertThat(run.json().get("limitKind").asText()).isEqualTo("size");
  }

  @Test
  void anErrorHasItsPlaceWhateverTheFileIsCalled() throws IOException {
    Path file = Files.writeString(folder.resolve("a:7:7: b.lp"), "u.\n v :- w x.");
    assertThatThrownBy(() -> new Paracoh().solve(Input.file(file)))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> {
              assertThat(e.kind()).isEqualTo(InputException.Kind.INVALID);
              assertThat(e.place().orElseThrow().position()).isEqualTo(file + ":2:9");
            });
  }

  @Test
  void aRuleIsNoConstraintAndAHelperHasNoName() {
    CliRun run = CliRun.fed("u. v :- u. u : u :- v.", "explain");
    assertThat(run.code())
        .isEqualTo(RealSolvers.clingo("u. v :- u. u : u :- v.").contains("UNSATISFIABLE") ? 1 : 0);
    assertThat(run.out()).doesNotContain("_atom", "this constraint");
  }

  @Test
  void aPartThatIsNotGroundedGetsAWarning() {
    assertThat(CliRun.fed("u.\n#program later(t). :- u.", "check").exits(0).err())
        .contains("<stdin>:2:1: warning: the part later(t) was not grounded");
  }

  @Test
  void diagnosesAddNoAtomsToTheProgram() throws IOException {
    String program =
        "n(1..30). :- n(X), u. u. a(I) :- I = 1..2, not b(I). b(I) :- I = 1..2, not c(I). c(I) :- I = 1..2, not a(I).";
    assertThat(
            CliRun.fed(program, "explain", "-n0", "--max-atoms=80", "--format=json")
                .exits(1)
                .json()
                .get("alternatives"))
        .hasSize(8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 { u(1..6) } 1. :- u(X).",
        "n(1..3). a(X) :- n(X), not b(X). b(X) :- n(X), not c(X). c(X) :- n(X), not a(X)."
      })
  void fiveDiagnosesTakeTwoGroundings(String program) throws IOException {
    CliRun run =
        CliRun.fed(
                program,
                "explain",
                "-n5",
                "--explain-time=0",
                "--format=json",
                "--solver-path",
                logging())
            .exits(1);
    assertThat(run.json().get("alternatives")).hasSize(4);
    assertThat(calls("--mode=gringo")).isEqualTo(2);
  }

  @Test
  void checkCountsTheCallsOfItsExplanation() throws IOException {
    CliRun run =
        CliRun.fed(
                "{u; v}. :- u. :- v. :- not u, not v.",
                "check",
                "--stats",
                "--format=json",
                "-t1",
                "--solver-path",
                logging())
            .exits(1);
    assertThat(run.json().at("/statistics/solverCalls").asLong())
        .isGreaterThan(1)
        .isEqualTo(calls("--outf=2"));
  }

  private Path logging() throws IOException {
    return StandIn.script(
        folder, "echo \"$*\" >> calls; exec '" + StandIn.real(SolverKind.CLINGO) + "' \"$@\"");
  }

  private long calls(String option) throws IOException {
    return Files.readAllLines(folder.resolve("calls")).stream()
        .filter(line -> line.contains(option))
        .count();
  }
}
