package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.api.Cancellation;
import org.paracoh.api.SolverKind;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RealSolvers;

/** relax as a planner runs it. */
class RelaxCommandTest {
  static final String ROTA = "test-instances/cafe/rota.lp";
  static final String WEEK = "test-instances/cafe/week.lp";

  /** One is left over. A solver cannot see that in its lifetime, and halves satisfy a count. */
  private static final String ODD_ONE_OUT =
      """
      person(1..41).
      { pair(A,B) } :- person(A), person(B), A < B.
      % paracoh: soften
      :- person(P), #count { A : pair(A,P); B : pair(P,B) } != 1.
      """;

  @TempDir private Path folder;

  static CliRun cafe(Object... flags) {
    return CliRun.of(Stream.concat(Stream.of("relax", ROTA, WEEK), Stream.of(flags)).toArray());
  }

  /** The text with single blanks, and without the answer sets. */
  private static String concessions(String program, Object... flags) {
    Object[] words = Stream.concat(Stream.of("relax", "-q"), Stream.of(flags)).toArray();
    return CliRun.fed(program, words).exits(0).out().replaceAll(" +", " ");
  }

  @ParameterizedTest
  @EnumSource(
      value = SolverKind.class,
      names = {"CLINGO", "WASP"})
  void theWaysComeByPriceAndThenByCost(SolverKind kind) {
    RealSolvers.options(kind);
    String out =
        cafe("--drop=away/2=5", "--soften=rota.lp:7=8", "-n0", "-q", "--solver", kind)
            .exits(0)
            .out();
    assertThat(out.replace("test-instances/cafe/", ""))
        .isEqualTo(
            """
            Way 1: price 5, the cheapest
              drop away(ben,2)   week.lp:10   5
            Optimization: 0

            Way 2: price 5, as cheap
              drop away(ada,2)   week.lp:9   5
            Optimization: 1

            Way 3: price 8
              violate "The morning of day 2 needs 2 on duty": 1 short of 2   rota.lp:7   8
            Optimization: 0

            Way 4: price 8
              violate "The evening of day 2 needs 1 on duty": 1 short of 1   rota.lp:7   8
            Optimization: 3

            Every other way has all the concessions of one above.
            RELAXED
            """);
  }

  @Test
  @AnyClingo
  void theJsonHasTheDocumentedKeys() throws IOException {
    CliRun run = cafe("--drop=away/2=5", "--soften=rota.lp:7=8", "-n3", "--format=json").exits(0);
    JsonNode json = run.json();
    assertThat(Stream.of("status", "lowerBound", "exhausted").map(key -> json.get(key).asText()))
        .containsExactly("relaxed", "5", "false");
    assertThat(json.at("/ways/0/dropped/0").toString())
        .isEqualTo(
            """
            {"atom":"away(ben,2)","file":"%s","line":10,"column":1,"endLine":10,"endColumn":13,\
            "rule":"away(ben,2).","price":5}"""
                .formatted(WEEK));
    JsonNode third = json.at("/ways/2");
    assertThat(
            Stream.of("price", "cheapest", "ranked", "cost", "optimal")
                .map(key -> third.get(key).toString()))
        .containsExactly("8", "false", "true", "[0]", "true");
    assertThat(
            Stream.of("line", "bindings", "amount", "price", "value", "bound")
                .map(key -> third.at("/violated/0/" + key).toString()))
        .containsExactly("7", "{\"D\":\"2\",\"S\":\"morning\",\"K\":\"2\"}", "1", "8", "1", "2");
    assertThat(run.strings("/ways/0/true")).hasSize(9).contains("work(ben,2,morning)");
  }

  @Test
  void theGuideShowsTheRealFilesAndOutput() throws IOException {
    String guide = Files.readString(Path.of("docs/guides/impossible-data.md"));
    assertThat(guide).contains(Files.readString(Path.of(ROTA)), Files.readString(Path.of(WEEK)));
    List<MatchResult> examples =
        Pattern.compile("\\$ paracoh relax rota.lp week.lp (.*)\n(Way [^`]*)")
            .matcher(guide)
            .results()
            .toList();
    assertThat(examples).hasSize(3);
    for (MatchResult example : examples) {
      String out = cafe((Object[]) example.group(1).split(" ")).exits(0).out();
      assertThat(out.replace("test-instances/cafe/", "")).isEqualTo(example.group(2));
    }
  }

  @Test
  void aCoherentProgramCostsNothingAndGetsItsOptimum() {
    assertThat(
            CliRun.fed("f. 1 { a; b } 1 :- f. :- not f. :~ a. [2] :~ b. [1]", "relax", "--drop=f/0")
                .exits(0)
                .out())
        .isEqualTo(
            "Nothing has to give: the program has an answer set.\nOptimization: 1\nb f\nCOHERENT\n");
  }

  @Test
  void everyKindOfBoundGivesByTheUnit() {
    assertThat(
            concessions(
                """
                item(a,300; b,400).
                % paracoh: soften
                900 #sum { W,I : take(I) : item(I,W) }.
                % paracoh: soften 2
                { z(1..3) } = 5.
                x(I) | y(I) :- item(I,_). :- y(_).
                % At most {M} may be marked.
                % paracoh: soften 10*M+10
                :- M = 0..1, #count { I : x(I) } > M.
                % paracoh: soften 7
                :- #count { I : item(I,_) } < 8.
                """))
        .isEqualTo(
            """
            Way 1: price 251, the cheapest
             violate 900 #sum { W,I : take(I) : item(I,W) }.: 200 short of 900 <stdin>:3 200
             violate { z(1..3) } = 5.: 2 short of 5 <stdin>:5 4
             violate "At most 0 may be marked": 2 over 0 <stdin>:9 20
             violate "At most 1 may be marked": 1 over 1 <stdin>:9 20
             violate :- #count { I : item(I,_) } < 8. <stdin>:11 7
            RELAXED
            """);
  }

  @Test
  @AnyClingo
  void aCountInAVariableGetsAWarningUnlessThePriceUsesIt() {
    String program = "{ a(1..2) }.\n:- N = #count { X : a(X) }, N < 5.";
    assertThat(CliRun.fed(program, "relax", "--soften=-:2").exits(0).err())
        .contains("<stdin>:2:1: warning: a violation here costs the same whatever its size");
    CliRun byHand = CliRun.fed(program, "relax", "--soften=-:2=5-N").exits(0);
    assertThat(byHand.err()).isEmpty();
    assertThat(byHand.out()).contains("price 3,", "with N=2");
  }

  @Test
  @AnyClingo
  void aLongListIsSummedUp() {
    assertThat(concessions("p(1..9). q(1..2).\n:- p(X).\n:- q(X).", "--soften=-:2=3", "--drop=q/1"))
        .contains(" in all: 2 for dropped facts, 27 for <stdin>:2\n");
  }

  @Test
  @AnyClingo
  void aFlagOverridesAComment() {
    String program = "% paracoh: drop a/0=5\na.\n% paracoh: soften 7\n:- a.";
    assertThat(concessions(program)).contains("drop a <stdin>:2 5");
    assertThat(concessions(program, "--soften=-:4=3")).contains("violate :- a. <stdin>:4 3");
    assertThat(concessions(program, "--drop=a/0=9")).contains("violate :- a. <stdin>:4 7");
  }

  @Test
  @AnyClingo
  void withNothingNamedAnyFactOutsideATrustedFileMayGo() throws IOException {
    Path firm = Files.writeString(folder.resolve("firm.lp"), "p(1). :- p(1), p(2).");
    Path loose = Files.writeString(folder.resolve("loose.lp"), "p(2).");
    CliRun any = CliRun.of("relax", firm, loose, "-n0").exits(0);
    assertThat(any.out()).contains("drop p(1)", "drop p(2)");
    assertThat(any.err()).contains("any fact may be dropped");
    assertThat(concessions("", firm, loose, "-n0", "--trust", firm, "--drop=p/1"))
        .contains("drop p(2)")
        .doesNotContain("p(1)");
    Files.writeString(loose, "% paracoh: trust\np(2).");
    assertThat(concessions("", firm, loose, "-n0")).contains("drop p(1)").doesNotContain("p(2)");
  }

  @Test
  void constantsAndPartsAreTaken() {
    String program = "#const n=2. p(1..n).\n#program cap(k).\n:- p(X), X > k.";
    assertThat(concessions(program, "-c", "n=4", "--part=cap(2)", "--soften=-:3=X*k"))
        .contains("price 14,", "with k=2, X=3 <stdin>:3 6", "with k=2, X=4 <stdin>:3 8");
  }

  @Test
  void anIncrementalProgramIsRelaxedAtItsLastStep() {
    String program =
        """
        #include <incmode>.
        at(0). wall(2).
        #program step(t).
        at(t) :- at(t-1), not wall(t).
        #program check(t).
        :- query(t), not at(3).
        """;
    CliRun run = CliRun.fed(program, "relax", "--drop=wall/1", "-c", "imax=4").exits(0);
    assertThat(run.out()).contains("drop wall(2)", "Horizon: 3");
    assertThat(run.err()).contains("only ways out at step 3, its last, are considered");
  }

  @Test
  void anExternalGoesWithTheFactOfItsCondition() {
    assertThat(concessions("on(1..2). #external lit(X) : on(X). [true] :- lit(2).", "--drop=on/1"))
        .contains("price 1,", "drop on(2)");
  }

  @Test
  @AnyClingo
  void theCostsCanBeIgnored() {
    assertThat(concessions("a. :- a. { b }. :~ b. [1]", "--drop=a/0", "--opt-mode=ignore"))
        .isEqualTo("Way 1: price 1, the cheapest\n drop a <stdin>:1 1\nRELAXED\n");
  }

  @Test
  @AnyClingo
  void countingProvesAPriceThatNoSearchCould() {
    String hotel =
        """
        guest(1..30). room(1..27).
        1 { in(G,R) : room(R) } 1 :- guest(G).
        :- in(G,R), in(H,R), G < H.
        """;
    assertThat(concessions(hotel, "--drop=guest/1", "-n2"))
        .contains("Way 1: price 3, the cheapest", "Way 2: price 3, as cheap");
    assertThat(
            CliRun.fed(hotel + "vip. :- vip.", "relax", "--drop=vip/0", "--explain-time=0")
                .exits(1)
                .out())
        .endsWith("NO WAY\n");
  }

  @Test
  @AnyClingo
  void aHardPartWithoutAnAnswerSetIsExplained() throws IOException {
    String program =
        "wish(1). need(2).\n{ on(1..2) }.\n:- wish(X), on(X).\n:- need(X), not on(X).\n:- on(2).\n:- on(1).";
    CliRun text = CliRun.fed(program, "relax", "--drop=wish/1", "--soften=-:6").exits(1);
    assertThat(text.out())
        .startsWith("There is no way out")
        .contains("need(2)", "<stdin>:4", "<stdin>:5")
        .doesNotContain("<stdin>:6")
        .endsWith("NO WAY\n");
    JsonNode json = CliRun.fed(program, "relax", "--soften=-:6", "--outf=2").exits(1).json();
    assertThat(json.get("status").asText()).isEqualTo("no-way");
    assertThat(json.get("ways")).isEmpty();
    assertThat(json.at("/explanation/conflict").findValuesAsText("line")).containsExactly("4", "5");
  }

  @Test
  @AnyClingo
  void aTerminalShowsThePriceAndCtrlCPrintsTheBestWay() throws IOException {
    Path program = Files.writeString(folder.resolve("pairs.lp"), ODD_ONE_OUT);
    Cancellation ctrlC = new Cancellation();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(UTF_8).contains("best price 1, lower bound 0")) {
              ctrlC.cancel();
            }
          }
        };
    Console terminal =
        new Console(
            InputStream.nullInputStream(),
            out,
            new PrintStream(err, true, UTF_8),
            "2",
            Map.of(),
            ctrlC);
    assertThat(Cli.run(List.of("relax", "-t1", program.toString()), terminal)).isEqualTo(3);
    assertThat(out.toString(UTF_8))
        .startsWith("Way 1: price 1, the best found so far\n")
        .contains("pair(")
        .endsWith("Lower bound: 0\nUNKNOWN\n");
    assertThat(err.toString(UTF_8)).endsWith("paracoh: interrupted\n");
  }

  @Test
  @AnyClingo
  void aLimitBeforeAnyWayLeavesItUnknown() throws IOException {
    JsonNode json =
        CliRun.fed(ODD_ONE_OUT, "relax", "--max-rules=50", "--format=json").exits(3).json();
    assertThat(json.get("status").asText()).isEqualTo("unknown");
    assertThat(json.get("ways")).isEmpty();
  }
}
