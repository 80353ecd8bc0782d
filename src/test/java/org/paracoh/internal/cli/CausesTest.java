package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.StandIn;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.LargeProblems;
import org.paracoh.testing.RealSolvers;

/** What explain says of the cause, for each kind of mistake. */
@Timeout(120)
@AnyClingo
class CausesTest {
  private static final String SHELVES =
      """
      jar(fig; jam; oil; tea). shelf(1; 2).
      apart(fig,jam). apart(jam,oil).
      put(fig,1).
      put(oil,2).
      put(tea,1).
      1 { put(J,S) : shelf(S) } 1 :- jar(J).
      :- apart(J,K), put(J,S), put(K,S).
      """;
  private static final String FORCED =
      """
      jar(fig; jam; oil). shelf(1; 2).
      apart(fig, jam).
      put(J, S) :- jar(J), shelf(S).
      % Strong smells stay apart.
      :- apart(J, K), put(J, S), put(K, S).
      """;

  /** So much that no result depends on the machine. A later value overrides it. */
  private static final String AMPLE = "--explain-time=200";

  @TempDir Path folder;

  private static String explain(String program, String... options) {
    return CliRun.fed(
            program,
            Stream.concat(Stream.of("explain", "--verbose", AMPLE), Stream.of(options)).toArray())
        .exits(1)
        .out();
  }

  private static JsonNode json(String program, String... options) throws IOException {
    return CliRun.fed(
            program,
            Stream.concat(Stream.of("explain", "--format=json", AMPLE), Stream.of(options))
                .toArray())
        .exits(1)
        .json();
  }

  @ParameterizedTest
  @EnumSource
  void theFactsThatClash(SolverKind solver) throws IOException {
    StandIn.real(solver);
    String choice = "--solver=" + SolverLocator.name(solver);
    JsonNode report = json(SHELVES, "--facts", "put/2", choice);
    assertThat(report.get("facts").findValuesAsText("atom"))
        .containsExactly("put(fig,1)", "put(oil,2)");
    assertThat(report.get("facts").findValuesAsText("line")).containsExactly("3", "4");
    assertThat(report.get("factsMinimal").asBoolean()).isTrue();
    assertThat(report.get("repair")).hasSize(1);
    assertThat(explain(SHELVES, "--facts", "put/2", choice))
        .contains("dropping either of these facts");
  }

  @Test
  void fewerFactsCanBeTheTrouble() throws IOException {
    // Deleting facts one by one would end at none, since the program needs one of them.
    assertThat(json("u. v. w.\n:- u, v.\n:- not u, not v.").get("facts").findValuesAsText("atom"))
        .containsExactly("u", "v");
    assertThat(explain("u. :- u. :- not u."))
        .contains("no choice of facts helps")
        .doesNotContain("Repair");
  }

  @Test
  void manyFactsFold() {
    assertThat(explain("item(1..9). :- 9 { item(X) }."))
        .contains("9 facts of item/1, such as item(1) item(2) item(3)");
  }

  @Test
  void whereOptionalFactsBlowUpSomeStay() throws IOException {
    JsonNode report =
        json(
            "w(1..12). u. v.\ntotal(S) :- S = #sum { 2**X : w(X) }.\n:- u, v.", "--max-atoms=1000");
    assertThat(report.get("facts").findValuesAsText("atom")).containsExactly("u", "v");
    assertThat(report.get("factPredicates").toString()).isEqualTo("[\"u/0\",\"v/0\"]");
    assertThat(report.get("caveats").toString()).contains("only those of u/0, v/0");
  }

  @Test
  void aSideEffectComesAfterItsCause() {
    String text =
        explain(
            """
        k(1..3).
        set(2,1,3). set(2,2,3).
        cell(R,C,V) :- set(R,C,V).
        1 { cell(R,C,V) : k(V) } 1 :- k(R), k(C).
        :- cell(R,C,V), cell(R,D,V), C < D.
        :- cell(R,C,V), cell(S,C,V), R < S.
        """);
    int cause = text.indexOf("<stdin>:5:1: error");
    assertThat(text)
        .containsSubsequence("<stdin>:5:1: error", "set(2,1,3) is a fact", "set(2,2,3) is a fact")
        .doesNotContain("<stdin>:4:1: error");
    assertThat(text.substring(0, cause)).doesNotContain("<stdin>:4:");
  }

  @Test
  void whyAnAtomHolds() throws IOException {
    JsonNode steps =
        json("rain. cold.\nwet :- rain.\nice :- wet, cold.\n:- ice.").at("/violated/0/because");
    assertThat(steps.findValuesAsText("atom")).containsExactly("ice", "wet", "rain", "cold");
    assertThat(steps.findValuesAsText("line")).containsExactly("3", "2", "1", "1");
    assertThat(steps.findValuesAsText("holds")).containsOnly("true");
  }

  @Test
  void aDerivationDoesNotGoRoundInACircle() throws IOException {
    assertThat(
            json("e(2,1; 1,2; 0,1). r(0).\nr(Y) :- r(X), e(X,Y).\n:- r(2).")
                .at("/violated/0/because")
                .findValuesAsText("atom"))
        .containsExactly("r(2)", "r(1)", "r(0)", "e(0,1)", "e(1,2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      hen :- egg.|egg :- hen.|:- not hen.                          @ the loop of lines 1 and 2 has no outside support
      n(1). ok(X) :- n(X), X > 1.|:- n(X), not ok(X).              @ it needs X > 1, but has X=1
      n(1). ok :- n(X), not off(X).|off(1).|:- not ok.             @ it needs not off(1)
      ok :- rdy.|ready.|:- not ok.                                 @ no rule or fact derives rdy/0
      '#const m = 4. s(1;2).|m { t(X) : s(X) } m.'                 @ must be at least 4; at most 2 can be reached
      t(1..3).|{ t(1..3) } 2.                                      @ too many: the count is 3, but must be at most 2
      '#sum { 7 : u; 7 : v } = 14.'                                @ at most 7 can be reached, since equal tuples count once
      t(1..last).|{ go(T) } :- t(T).|:- not go(_).                 @ <stdin>:1:1: likeliest cause: last has no value; give it one with -c last=N or #const
      n(1..200).|1 { pick(7) } 1.|:- n(200).                       @ Nearest solution:|  pick(7)|  and 200 input facts
      u :- v : u.|v :- u, not v.                                   @ <stdin>:1:1: no diagnosis could believe
      """)
  void says(String program, String words) {
    assertThat(explain(program.replace('|', '\n'))).contains(words.replace('|', '\n'));
  }

  @Test
  void aRecursiveConditionStillHasSuspects() throws IOException {
    assertThat(json("u :- v : u.\nv :- u, not v.").get("suspects").findValuesAsText("line"))
        .contains("1", "2");
  }

  @Test
  void onlyTheWarningsThatBearOnTheFailureAreShown() {
    CliRun run = CliRun.fed("other :- unrelated.\nok :- missing.\n:- not ok.", "explain").exits(1);
    assertThat(run.out()).contains("warning: no rule or fact derives missing/0");
    assertThat((run.out() + run.err()).lines().filter(line -> line.contains("unrelated")))
        .allMatch(line -> line.endsWith("is a file missing?"));
  }

  @Test
  void aRuleThatShouldBeAChoiceIsMendedByThePatch() throws Exception {
    for (String saved : List.of(FORCED, FORCED.replace("\n", "\r\n"), "\uFEFF" + FORCED.strip())) {
      Path file = Files.writeString(folder.resolve("my jars.lp"), saved);
      Path patch = folder.resolve("fix.diff");
      String text = CliRun.of("explain", "--verbose", file, "--patch", patch).exits(1).out();
      assertThat(text)
          .startsWith(file + ":3:1: likeliest cause")
          .contains(
              "a choice was probably meant",
              "3 + 1 { put(J, S) : shelf(S) } 1 :- jar(J).",
              "error: Strong smells stay apart.");
      assertThat(file).hasContent(saved);
      assertThat(
              new ProcessBuilder("git", "apply", "-p" + (folder.getNameCount() + 1), "fix.diff")
                  .directory(folder.toFile())
                  .start()
                  .waitFor())
          .isZero();
      CliRun.of("check", file).exits(0);
    }
  }

  @Test
  void aPatchNeverReplacesAnInputAndIsEmptyWithoutAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("p.lp"), FORCED);
    CliRun.of("explain", file, "--patch", file).fails(2, "also an input");
    Path patch = Files.writeString(folder.resolve("fix.diff"), "old");
    assertThat(CliRun.fed(FORCED, "explain", "--patch", patch).exits(1).err())
        .contains("no plain text file");
    assertThat(patch).isEmptyFile();
  }

  @Test
  void whyNotWorksOnACoherentProgram() {
    String program = "{ u; v }. w :- u, v.\n:- u, v.\nx :- y.";
    assertThat(explain(program, "--why-not", "w"))
        .contains("<stdin>:2:1")
        .endsWith("NO ANSWER SET HAS w\n");
    assertThat(explain(program, "--why-not", "x")).contains("x is absent: it needs y");
    assertThat(CliRun.fed(program, "explain", "--why-not", "u").exits(0).out())
        .isEqualTo("AN ANSWER SET HAS u\n");
    CliRun.fed(program, "explain", "--why-not", "p(X)").fails(2, "--why-not", "ground atom");
    CliRun.fed(program, "explain", "--facts", "p").fails(2, "NAME/ARITY");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asp 1 0 0\n1 0 1 2 0 0\n1 0 1 3 0 0\n1 0 1 4 0 1 2\n1 0 0 0 2 4 3\n4 1 u 1 2\n4 1 v 1 3\n4 1 w 1 4\n0\n",
        "\n1 2 0 0\n1 3 0 0\n1 4 1 0 2\n1 1 2 0 4 3\n0\n2 u\n3 v\n4 w\n0\nB+\n0\nB-\n1\n0\n1\n"
      })
  void aGroundFileHasFactsAndDerivations(String program) throws IOException {
    JsonNode report = json(program);
    assertThat(report.get("facts").findValuesAsText("line")).containsExactly("2", "3");
    assertThat(report.at("/violated/0/because").findValuesAsText("atom"))
        .containsExactly("w", "u", "v");
    assertThat(report.at("/suspects/0/line").asInt()).isEqualTo(5);
  }

  @Test
  void runningOutOfTimeChangesNoVerdict() throws IOException {
    for (String seconds : List.of("0", "0.001")) {
      JsonNode report = json(FORCED, "--explain-time", seconds);
      assertThat(report.get("violated")).hasSize(2);
      assertThat(report.has("limit")).isFalse();
    }
  }

  @Test
  void aChangeWithAnEndlessGroundingCostsOnlyItsOwnTrial() throws IOException {
    JsonNode report = json("n(0).\nn(X+1) :- n(X), X < 3.\n:- not n(4).");
    assertThat(report.get("suspects").findValuesAsText("replacement")).isNotEmpty();
  }

  @Test
  void aLiteralThatCallsAScriptHasItsBindings() throws IOException {
    assumeTrue(RealSolvers.clingo("", "--version").contains("with Python"));
    JsonNode report =
        json("#script (python)\ndef same(x):\n  return x\n#end.\nn(1;2).\n:- n(X), @same(X) > 1.");
    assertThat(report.at("/violated/0/bindings/X").asText()).isEqualTo("2");
  }

  @Test
  void aTerminalGetsTheStoryFirst() {
    String text =
        CliRun.on(new ByteArrayInputStream(FORCED.getBytes(UTF_8)), "1", "explain").exits(1).out();
    assertThat(text)
        .containsOnlyOnce("No answer set, because")
        .containsSubsequence("No answer set, because", "likeliest cause", "INCOHERENT");
  }

  @Test
  void checkCarriesItAllIntoItsReports() throws IOException {
    Path file = Files.writeString(folder.resolve("p.lp"), FORCED);
    JsonNode results =
        CliRun.of("check", file, "--format=sarif").exits(1).json().at("/runs/0/results");
    assertThat(results.get(0).get("relatedLocations").findValuesAsText("startLine"))
        .contains("2", "3");
    JsonNode replacement = results.findValue("fixes").at("/0/artifactChanges/0/replacements/0");
    assertThat(replacement.get("deletedRegion").toString())
        .isEqualTo("{\"startLine\":3,\"startColumn\":1,\"endLine\":3,\"endColumn\":31}");
    assertThat(replacement.at("/insertedContent/text").asText()).startsWith("1 { put(J, S)");
    assertThat(CliRun.of("check", file, "--format=github").exits(1).out())
        .containsPattern("line=3,col=1,title=paracoh suspect::likeliest cause")
        .contains("paracoh facts::");
    assertThat(CliRun.of("check", file, "--format=junit").exits(1).out())
        .contains("likeliest cause", "No answer set, because", "Strong smells stay");
    assertThat(
            CliRun.of("check", file, "--format=json")
                .exits(1)
                .json()
                .at("/suspects/0/line")
                .asInt())
        .isEqualTo(3);
  }

  @Test
  void amongTenThousandFactsThoseThatClashAreNamed() throws IOException {
    LargeProblems.Problem problem = new LargeProblems(1).packages();
    Path[] files = problem.writeTo(folder);
    assertThat(
            CliRun.of("explain", files[0], files[1], "--format=json", AMPLE)
                .exits(1)
                .json()
                .get("facts")
                .findValuesAsText("atom"))
        .containsExactlyInAnyOrderElementsOf(problem.clash());
  }
}
