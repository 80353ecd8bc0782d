package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.StandIn;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.testing.AnyClingo;

/** What a failing solver prints is never read as a result. */
@Timeout(60)
@EnabledOnOs(OS.LINUX)
@AnyClingo
class SolverFaultTest {
  /** Ground, so that the stand-in is only ever called to solve. */
  private static final String ODD_LOOP = "asp 1 0 0\n1 0 1 1 0 1 -1\n4 1 a 1 1\n0\n";

  private static final String READ = "cat > /dev/null\n";

  @TempDir Path folder;

  private CliRun run(SolverKind kind, String script, String program, String... words)
      throws IOException {
    List<String> all = new ArrayList<>(List.of(words));
    all.add("--solver=" + SolverLocator.name(kind));
    all.add("--solver-path=" + StandIn.script(folder, script));
    return CliRun.fed(program, all.toArray());
  }

  private static String noModel(SolverKind kind) {
    return kind == SolverKind.CLINGO
        ? "echo '{\"Result\": \"UNSATISFIABLE\"}'; code=20\n"
        : "echo INCOHERENT; code=0\n";
  }

  private static String oddLoopAmong(int pairs) {
    StringBuilder rules = new StringBuilder("asp 1 0 0\n1 0 1 1 0 1 -1\n4 1 a 1 1\n");
    for (int atom = 2; atom < 2 * pairs; atom += 2) {
      rules.append("1 0 1 " + atom + " 0 1 -" + (atom + 1) + "\n");
      rules.append("1 0 1 " + (atom + 1) + " 0 1 -" + atom + "\n");
    }
    return rules + "0\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"clingo", "wasp"})
  void missingOrNotExecutable(String solver) throws IOException {
    Path path = folder.resolve("solver");
    CliRun.fed(ODD_LOOP, "--solver", solver, "--solver-path", path)
        .fails(4, "not found", "" + path);
    Files.createFile(path);
    CliRun.fed(ODD_LOOP, "--solver", solver, "--solver-path", path).fails(4, "not executable");
  }

  @ParameterizedTest
  @EnumSource
  @AnyClingo
  void aCrashIsExitFourInEveryCommand(SolverKind kind) throws IOException {
    for (String command : List.of("solve", "check", "explain", "query --cautious")) {
      run(
              kind,
              READ + "echo last words >&2; ulimit -c 0; kill -SEGV $$",
              ODD_LOOP,
              command.split(" "))
          .fails(4, "signal 11", "last words");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aVerdictDoesNotCountIfTheSolverIsThenKilled(SolverKind kind) throws IOException {
    run(kind, READ + noModel(kind) + "kill -KILL $$", ODD_LOOP, "check").fails(4, "signal 9");
  }

  @ParameterizedTest
  @EnumSource
  void outOfMemory(SolverKind kind) throws IOException {
    String death = kind == SolverKind.CLINGO ? "exit 33" : "echo std::bad_alloc >&2; exit 134";
    run(kind, READ + death, ODD_LOOP).fails(4, "ran out of memory");
  }

  @ParameterizedTest
  @EnumSource
  @AnyClingo
  void theMemoryLimitCoversTheSolver(SolverKind kind) throws Exception {
    String hog = "(head -c 300000000 /dev/zero; sleep 60) | tail -n 1";
    assertThat(run(kind, READ + hog, ODD_LOOP, "--memory-limit=60M", "-t1").exits(3).err())
        .contains("--memory-limit");
    StandIn.assertAllEnded(folder);
  }

  @ParameterizedTest
  @EnumSource
  @AnyClingo
  void aFloodOnStderrIsCutToItsLastLines(SolverKind kind) throws IOException {
    CliRun run = run(kind, "yes noise | head -c 20000000 >&2; echo the end >&2; exit 7", ODD_LOOP);
    run.fails(4, "exit code 7", "the end");
    assertThat(run.err()).hasSizeLessThan(1000);
  }

  @ParameterizedTest
  @EnumSource
  void aFloodOnStderrDoesNotBlockAnAnswer(SolverKind kind) throws IOException {
    String script = "yes | head -c 1000000 >&2; exec '" + StandIn.real(kind) + "' \"$@\"";
    assertThat(run(kind, script, ODD_LOOP).exits(0).out()).contains("Believed: a\n");
  }

  @ParameterizedTest
  @EnumSource
  void aVerdictOnPartOfTheProgramDoesNotCount(SolverKind kind) throws IOException {
    run(kind, "exec <&-\n" + noModel(kind) + "exit $code", oddLoopAmong(20_000), "check")
        .fails(4, "stopped reading");
  }

  @ParameterizedTest
  @EnumSource
  @AnyClingo
  void aSolverThatHangsEndsAtTheTimeLimit(SolverKind kind) throws Exception {
    // On a busy machine, a short limit may come before the solver has started.
    for (double limit = 0.25; !Files.exists(folder.resolve("hangs")); limit *= 2) {
      CliRun run =
          run(kind, ": > hangs; exec sleep 60", oddLoopAmong(5000), "--time-limit=" + limit);
      assertThat(run.exits(3).err()).contains("--time-limit");
    }
    StandIn.assertAllEnded(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CLINGO | {\"Call\": [{\"Witnesses\": [{\"Value\": [ | 10 | cut off",
        "CLINGO | {\"Result\": \"UNSATISFIABLE\", \"Mod | 20 | cut off",
        "CLINGO | | 20 | cut off",
        "CLINGO | UNSATISFIABLE | 20 | not JSON",
        "CLINGO | {\"Result\": \"SATISFIABLE\"} | 10 | 0 answers",
        "CLINGO | {\"Result\": \"UNSATISFIABLE\"} | 1 | exit code 1",
        "CLINGO | {\"Value\": [\"999\"]} | 10 | not given",
        "WASP | {1, | 0 | cut off",
        "WASP | INCOHER | 0 | no verdict",
        "WASP | | 0 | no verdict",
        "WASP | {999} | 0 | not given"
      })
  @AnyClingo
  void halfOrForeignOutput(SolverKind kind, String output, int code, String message)
      throws IOException {
    String script = READ + "printf %s '" + (output == null ? "" : output) + "'; exit " + code;
    run(kind, script, ODD_LOOP, "check").fails(4, message);
  }

  @Test
  @AnyClingo
  void ourOwnKillIsNotBlamedOnASignal() throws IOException {
    CliRun run = run(SolverKind.CLINGO, READ + "exec sleep 60 >&-", ODD_LOOP, "check");
    run.fails(4, "cut off");
    assertThat(run.err()).doesNotContain("signal");
  }

  @ParameterizedTest
  @EnumSource
  void aModelThatBreaksTheRulesIsNoAnswer(SolverKind kind) throws IOException {
    String empty =
        kind == SolverKind.CLINGO
            ? "echo '{\"Value\": [], \"Result\": \"SATISFIABLE\"}'; exit 30"
            : "echo '{}'";
    for (String command : List.of("solve", "check")) {
      run(kind, READ + empty, ODD_LOOP, command).fails(4, "rule");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBestCandidateSurvivesACrash(SolverKind kind) throws IOException {
    String script =
        """
        [ ! -e found ] || { echo gave up >&2; exit 70; }
        '%s' "$@" > out; code=$?
        ! grep -q '"Value"\\|^{.*}' out || : > found
        cat out; exit $code
        """
            .formatted(StandIn.real(kind));
    CliRun run = run(kind, script, ODD_LOOP, "-a", "minimize", "--format=json").exits(4);
    assertThat(run.err()).contains("gave up");
    assertThat(run.json().get("status").asText()).isEqualTo("unknown");
    assertThat(run.strings("/models/0/believed")).containsExactly("a");
    assertThat(run.json().at("/models/0/minimal").asText()).isEqualTo("false");
  }

  @Test
  void aGrounderThatStopsHalfWayIsNoProgram() throws IOException {
    run(SolverKind.CLINGO, READ + "printf 'asp 1 0 0\\n1 0 1 1 0 0\\n'", "a. :- a.", "check")
        .fails(4, "grounding", "cut off");
  }

  @Test
  void doctorTriesTheSolver() throws IOException {
    assertThat(CliRun.of("doctor").exits(0).out())
        .containsPattern("clingo +ok: clingo version 5\\.")
        .contains(StandIn.real(SolverKind.CLINGO).toString());
    Path broken = StandIn.script(folder, "echo no libclingo >&2; exit 127");
    assertThat(CliRun.of("doctor", "--solver-path", broken).exits(4).out())
        .contains("UNUSABLE", "no libclingo");
    assertThat(CliRun.of("doctor", "--solver=wasp", "--solver-path", folder).exits(4).out())
        .containsPattern("wasp +UNUSABLE");
  }

  @Test
  void doctorKnowsWasp() {
    StandIn.real(SolverKind.WASP);
    assertThat(CliRun.of("doctor", "--solver=wasp").exits(0).out())
        .containsPattern("wasp +ok: WASP 2");
  }

  @Test
  @AnyClingo
  void anEndlessLineFromWaspIsNotKept() throws IOException {
    run(SolverKind.WASP, READ + "yes | tr -d '\\n'", ODD_LOOP, "check")
        .fails(4, "longer than any answer");
  }

  @Test
  void solversAreAskedToUseHugePages() throws IOException {
    assumeTrue(System.getenv("GLIBC_TUNABLES") == null, "the user's setting stays");
    run(SolverKind.CLINGO, READ + "echo $GLIBC_TUNABLES >&2; exit 7", ODD_LOOP, "check")
        .fails(4, "glibc.malloc.hugetlb=1");
  }
}
