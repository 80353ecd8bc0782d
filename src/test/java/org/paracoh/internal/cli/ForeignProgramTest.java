package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.StandIn;

/** Somebody else's program runs no code, and its text stays text. */
@Timeout(60)
@EnabledOnOs(OS.LINUX)
class ForeignProgramTest {
  private static final String SCRIPT = "#script (python)\npass\n#end.\n";
  private static final String NASTY = "\033[2J\u009b ##[error]x ##vso[task.x] <b>&]]>";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "solve --no-scripts",
        "explain --no-scripts",
        "transform --no-scripts",
        "query --brave --no-scripts"
      })
  void scriptsAreRefusedThroughIncludesBeforeAnySolverStarts(String command) throws IOException {
    Path inner =
        Files.write(folder.resolve("inner.gz"), SavedFilesTest.Form.GZIP.save("a.\n" + SCRIPT));
    Path main = Files.writeString(folder.resolve("main.lp"), "#include \"inner.gz\".");
    Stream<Object> rest = Stream.of(main, "--solver-path", StandIn.script(folder, "exit 1"));
    CliRun.of(Stream.concat(Stream.of(command.split(" ")), rest).toArray())
        .fails(2, inner + ":2:1", "#script", "refused");
    assertThat(folder.resolve("pids")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%* %* *% *% ",
        "% comment\r",
        "p(\"\\\\\"). ",
        "p(\"%\"). ",
        "p(\"broken\n",
        "a :- b ",
        "#const n=1. [",
        ":~ a. [1] "
      })
  void noPrefixHidesAScript(String prefix) throws IOException {
    CliRun.fed(prefix + SCRIPT, "check", "--solver-path", StandIn.script(folder, "exit 1"))
        .fails(2, "<stdin>:");
    assertThat(folder.resolve("pids")).doesNotExist();
  }

  @Test
  void theWordInACommentOrAStringIsNoScript() {
    assertThat(CliRun.fed("p(\"#script (lua)\"). %* " + SCRIPT + "*%", "check").exits(0).out())
        .isEqualTo("COHERENT\n");
  }

  @Test
  void allowedScriptsRunAndTheirPrintingIsNoResult() {
    assumeTrue(CliRun.of("doctor").out().contains("Python"), "this clingo has no Python");
    String program = "#script (python)\ndef f():\n  print('0')\n  return 1\n#end.\np(@f()).";
    program = program.replace("return 1", "import clingo; return clingo.Number(1)");
    assertThat(CliRun.fed(program).exits(0).out()).isEqualTo("Answer: 1\np(1)\nCOHERENT\n");
    CliRun.fed(program + ":- p(1).", "check", "--allow-scripts", "--no-explain").exits(1);
  }

  @Test
  void anExternalFunctionReachesNoInterpreterWithoutAScript() throws IOException {
    Path marker = folder.resolve("ran");
    Path lua = Files.writeString(folder.resolve("x.lua"), "io.open('" + marker + "', 'w')");
    CliRun.fed("p(@dofile(\"" + lua + "\")). p(@open(\"" + marker + "\", \"w\")).", "check")
        .exits(0);
    assertThat(marker).doesNotExist();
  }

  @Test
  void noUserTextReachesASolversCommandLine() throws IOException {
    Path solver =
        StandIn.script(
            folder, "echo \"$@\" >> words; exec '" + StandIn.real(SolverKind.CLINGO) + "' \"$@\"");
    Path file =
        Files.writeString(folder.resolve("--mine $(touch x).lp"), "p(k,\"--mine\"). a :- not a.");
    assertThat(CliRun.of(file, "-c", "k=mine", "--solver-path", solver).exits(0).out())
        .contains("p(mine,\"--mine\")");
    assertThat(folder.resolve("words")).content().contains("--mode").doesNotContain("mine");
  }

  @Test
  void aConstantCannotCarryStatements() {
    CliRun.fed("p(k).", "check", "-c", "k=1. " + SCRIPT).fails(2, "-c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "solve --format=json",
        "query --brave",
        "explain",
        "explain --format=json",
        "check --each",
        "check --each --format=json",
        "check --each --format=sarif",
        "check --each --format=junit",
        "check --each --format=github"
      })
  void namesAndAtomsSteerNeitherATerminalNorARunner(String command) throws IOException {
    Path file = folder.resolve("x\n::warning::y\r\033[2J##[error].lp");
    Files.writeString(file, "p(\"" + NASTY + "\").\nq(X) :- p(X), not q(X).\nr :- unknown.");
    CliRun run = CliRun.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file)).toArray());
    assertThat(run.code()).isBetween(0, 1);
    assertThat(run.out()).contains("[2J");
    assertThat(run.out() + run.err())
        .doesNotContain("\033", "\u009b", "\r", "##[", "##vso[")
        .doesNotContainPattern("(?m)^\\s*::warning");
  }

  @Test
  void jsonStillHoldsTheExactText() throws IOException {
    String atom = "p(\"" + NASTY + " ### #\")";
    assertThat(CliRun.fed(atom + ".", "--format=json").strings("/models/0/true"))
        .containsExactly(atom);
  }

  @Test
  void errorsAndTransformOnATerminalAreEscapedToo() {
    assertThat(CliRun.of("gone\033[2J\n::error::x").exits(2).err())
        .doesNotContain("\033", "\n::error");
    InputStream program = new ByteArrayInputStream(("p(\"" + NASTY + "\").").getBytes(UTF_8));
    assertThat(CliRun.on(program, "1", "transform").exits(0).out())
        .contains("\\x1b[2J")
        .doesNotContain("\033");
  }
}
