package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.Cancellation;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.Place;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Suspect;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.AnyClingo;

/** What a report says must be so, and what casts doubt on it must reach every format. */
@AnyClingo
class TrueClaimsTest {
  private static final String AMPLE = "--explain-time=200";
  private static final String FORCED =
      "jar(fig;jam). shelf(1;2).\nput(J,S) :- jar(J), shelf(S).\n:- put(fig,S), put(jam,S).\n";

  @TempDir Path folder;

  private static String explain(String program) {
    return CliRun.fed(program, "explain", "--verbose", AMPLE).exits(1).out();
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 4900})
  void aDeepFactHasItsVerdict(int depth) {
    String fact = "p(" + "f(".repeat(depth) + "1" + ")".repeat(depth + 1) + ".";
    CliRun.fed(fact, "check").exits(0);
    assertThat(CliRun.fed(fact + " :- p(X).", "check").exits(1).out()).endsWith("INCOHERENT\n");
    assertThat(CliRun.fed(fact + " :- p(X).", "explain").exits(1).out()).endsWith("INCOHERENT\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain",
        "explain --format=json",
        "check",
        "check --format=json",
        "check --format=sarif",
        "check --format=junit",
        "check --format=github"
      })
  void aFunctionThatNoScriptDefinesIsAWarning(String command) {
    String program =
        "n(1). #const p = 2.\n:- n(X), @odd(X) = 1.\n:~ n(X). [X@p] #minimize { X@p : n(X) }.";
    assertThat(CliRun.fed(program, (Object[]) command.split(" ")).exits(0).out())
        .contains("no script defines @odd")
        .doesNotContain("defines @p");
  }

  @Test
  void aspifOfSeveralStepsSaysWhichWasJudged() throws IOException {
    JsonNode report =
        CliRun.fed(
                "asp 1 0 0 incremental\n1 0 1 1 0 0\n0\n1 0 0 0 1 1\n0\n",
                "explain",
                "--format=json")
            .exits(1)
            .json();
    assertThat(report.at("/warnings/0/message").asText()).contains("step 2 of 2");
    assertThat(report.at("/warnings/0/line").asInt()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--each", "--no-explain", "--answer=absent.txt"})
  void theReportIsWrittenWhenNothingCanBeChecked(String option) throws IOException {
    Path report = folder.resolve("r.sarif");
    Path instance = Files.writeString(folder.resolve("a.lp"), "a.");
    CliRun.of("check", option, "--with", folder.resolve("missing.lp"), instance, "--output", report)
        .exits(2);
    assertThat(
            new ObjectMapper()
                .readTree(report.toFile())
                .at("/runs/0/results/0/message/text")
                .asText())
        .contains("no such file");
  }

  @Test
  void theLikeliestCauseLeadsTheAlert() throws IOException {
    JsonNode alert =
        CliRun.fed(FORCED, "check", AMPLE, "--format=sarif")
            .exits(1)
            .json()
            .at("/runs/0/results/0");
    assertThat(alert.at("/message/text").asText()).startsWith("[<stdin>:2](1): likeliest cause: ");
    assertThat(alert.at("/relatedLocations/0/id").asInt()).isEqualTo(1);
    assertThat(alert.at("/relatedLocations/0/physicalLocation/region/startLine").asInt())
        .isEqualTo(2);
    assertThat(alert.at("/properties/mistake").asText()).isEqualTo("rule-for-choice");
  }

  @Test
  void factsOfOnePredicateStandAtTheirOwnLines() {
    assertThat(explain("n(1..2).\nn(3..8).\nn(9).\n:- 9 { n(X) }."))
        .contains(":1: n(1) n(2)\n", ":2: 6 facts of n/1", ":3: n(9)\n", "any one of these facts");
  }

  @Test
  void theRepairIsASmallestOne() throws IOException {
    for (String hub : List.of("a", "z")) {
      String program = "on(%1$s; m1; m2; m3).\n:- on(%1$s), on(X), X != %1$s.".formatted(hub);
      assertThat(
              CliRun.fed(program, "explain", AMPLE, "--format=json")
                  .exits(1)
                  .json()
                  .get("repair")
                  .findValuesAsText("atom"))
          .containsExactly("on(" + hub + ")");
    }
  }

  @Test
  void noFactOfATrustedFileIsBlamed() throws IOException {
    Path rules =
        Files.writeString(folder.resolve("rules.lp"), "on(hub). :- on(hub), on(X), X != hub.");
    Path data = Files.writeString(folder.resolve("data.lp"), "on(1..2).");
    JsonNode report =
        CliRun.of("explain", AMPLE, "--format=json", "--trust", rules, rules, data).exits(1).json();
    assertThat(report.get("repair").findValuesAsText("atom")).containsExactly("on(1)", "on(2)");
    assertThat(report.get("facts").findValuesAsText("file")).containsOnly(data.toString());
    CliRun.of("explain", "--trust", folder.resolve("other.lp"), rules, data)
        .fails(2, "other.lp", "no file of the program");
  }

  @Test
  void factsAndRulesAreOneConflictOnlyIfTheyFailForOneReason() {
    String text =
        explain(
            """
        1 { go(J,M) : van(M) } 1 :- job(J).
        :- room(M,C), #sum { S,J : go(J,M), size(J,S) } > C.
        :- go(d,v1).
        van(v1;v2). job(a;b;c;d). room(v1,10). room(v2,10).
        size(a,6). size(b,5). size(c,4). size(d,3).
        :- not go(a,v2).
        :- not go(c,v2).
        """);
    assertThat(
            text.contains("facts and")
                && text.contains("size(a,6)")
                && !text.contains(":- not go(a,v2)."))
        .as(text)
        .isFalse();
  }

  @Test
  void aPatchThatIsAGuessSaysSoAndImpossibleDataGetsNone() throws IOException {
    Path patch = folder.resolve("fix.diff");
    Path program = Files.writeString(folder.resolve("p.lp"), "a.\n");
    Edit edit = new Edit(new Place(program.toString(), 1, 1, "a.", ""), "b.");
    Causes guess =
        Causes.NONE.withSuspects(
            List.of(Suspect.of(edit.place(), "why", false, List.of(edit), Map.of())));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            "",
            Map.of(),
            new Cancellation());
    PatchFile.write(patch, guess, console);
    assertThat(patch).isNotEmptyFile();
    assertThat(err.toString(UTF_8)).contains("holds a guess");
    PatchFile.write(patch, guess.withDataAtFault(true), console);
    assertThat(patch).isEmptyFile();
  }

  /** The stand-in crashes at its n-th call, and is the real clingo at all others. */
  @Test
  void aCrashAtAnyOneCallIsReportedAsACrash() throws Exception {
    String script =
        """
        n=1; until mkdir call$n 2>/dev/null; do n=$((n+1)); done
        if [ $n = %d ]; then : > crashed; ulimit -c 0; kill -SEGV $$; fi
        exec '%s' "$@"
        """;
    Random random = new Random(27);
    int stride = Integer.getInteger("paracoh.rounds", 1) > 1 ? 1 : 4;
    int crashes = 0;
    for (int call = 1; ; call += 1 + random.nextInt(stride)) {
      Path own = Files.createDirectory(folder.resolve("run" + call));
      Path solver = StandIn.script(own, script.formatted(call, StandIn.real(SolverKind.CLINGO)));
      CliRun run =
          CliRun.fed(
              FORCED,
              crashes % 2 == 0 ? "explain" : "check",
              AMPLE,
              "-t1",
              "--solver-path",
              solver);
      if (!Files.exists(own.resolve("crashed"))) {
        break;
      }
      crashes++;
      assertThat(run.out() + run.err())
          .as("call %d", call)
          .contains("signal 11")
          .doesNotContain("out of time", "internal error");
    }
    assertThat(crashes).isGreaterThan(3);
  }
}
