package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.RealSolvers;
import org.zeroturnaround.exec.ProcessExecutor;

/** Real Python applications. They are skipped unless a Python with clingo lies beside clingo. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class CaptureTest {
  @TempDir Path folder;
  private Path python;

  @BeforeEach
  void theApplications() throws Exception {
    python = StandIn.real(SolverKind.CLINGO).resolveSibling("python3");
    assumeTrue(
        Files.isExecutable(python) && runs("-c 'import clingo'"),
        "no Python with the module clingo");
    FileUtils.copyDirectory(new File(getClass().getResource("capture").toURI()), folder.toFile());
  }

  private boolean runs(String arguments) throws Exception {
    return new ProcessExecutor("sh", "-c", "'" + python + "' " + arguments).execute().getExitValue()
        == 0;
  }

  private CliRun capture(String subfolder, String arguments) {
    String script = "cd '%s' && exec '%s' %s </dev/null >'%s' 2>&1";
    return CliRun.of(
        "capture",
        "-o",
        folder.resolve("out"),
        "--",
        "sh",
        "-c",
        script.formatted(folder.resolve(subfolder), python, arguments, folder.resolve("printed")));
  }

  private String printed() throws IOException {
    return Files.readString(folder.resolve("printed"));
  }

  private List<String> saved() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  /** The rules of the conflict, the facts that clash, and the story. */
  private String causes(int call) throws IOException {
    JsonNode report =
        CliRun.of(
                "explain",
                "--format",
                "json",
                "--explain-time",
                "600",
                folder.resolve("out/solve-" + call + ".lp"))
            .exits(1)
            .json();
    return report.get("conflict").findValuesAsText("rule")
        + " "
        + report.get("facts").findValuesAsText("atom")
        + " "
        + report.path("story").findValues("facts");
  }

  @Test
  void multiShot() throws IOException {
    assertThat(capture("apps", "planner.py").exits(3).err())
        .contains("14 solve calls", "11 were saved", "solve-14.lp");
    assertThat(printed()).isEqualTo("no plan\n");
    assertThat(causes(3)).contains("wall(C)", "not at(4,", "last(3)");
  }

  @Test
  void clingoMain() throws IOException {
    capture("apps", "command.py").exits(20);
    assertThat(causes(1)).contains("> room", "anvil", "hammer");
  }

  @Test
  void handles() throws IOException {
    assertThat(capture("apps", "handles.py").exits(0).err())
        .contains("1 solve call", "handles.py:11");
    assertThat(printed()).isEqualTo("1\nUNSAT\n");
    assertThat(causes(1)).contains(":- rain, picnic.", "assumed(rain,true)", "assumed(kite,true)");
  }

  @Test
  void severalControls() throws IOException {
    capture("apps", "stages.py").exits(0);
    assertThat(printed()).isEqualTo("[True, False, True]\n");
    assertThat(saved()).containsExactly("solve-1.lp");
    assertThat(causes(1)).contains("pitch(U,P)");
  }

  @Test
  void underPytest() throws Exception {
    assumeTrue(runs("-c 'import pytest'"), "pytest was not found");
    assertThat(capture("apps", "-m pytest -q").exits(1).err())
        .contains("1 solve call", "test_there_is_a_dish[True]");
    assertThat(printed()).contains("1 failed, 1 passed");
    assertThat(causes(1)).contains(":- vegan, dish(_).", "[vegan]");
  }

  @Test
  void withoutItsAssumptionTheSavedProgramHasTheApplicationsAnswerSets() throws IOException {
    capture("", "forms.py").exits(0);
    Path top = folder.resolve("out/solve-1.lp");
    Files.writeString(top, Files.readString(top).replace("assumed(absent,true).", ""));
    List<String> lines =
        RealSolvers.clingo("", top.toString(), "0", "-V0", "--opt-mode=enum,999,999,999")
            .lines()
            .toList();
    // The tables of the context's functions are new atoms.
    Predicate<String> table =
        Pattern.compile("(twice_value|seven_value|upto|label)\\(.*").asMatchPredicate();
    List<String> answers = new ArrayList<>();
    for (int at = 0; at + 1 < lines.size(); at += 2) {
      answers.add(
          Stream.of(lines.get(at).split(" "))
                  .filter(table.negate())
                  .sorted()
                  .collect(Collectors.joining(" "))
              + lines.get(at + 1).replace("Optimization:", ""));
    }
    assertThat(answers)
        .hasSizeGreaterThan(5)
        .containsExactlyInAnyOrderElementsOf(printed().lines().toList());
  }

  @Test
  void whatDoesNotFailAgainIsNeverPresentedAsTheFailure() throws IOException {
    CliRun run = capture("", "styles.py order propagator weight_rule bound").exits(7);
    assertThat(run.err())
        .contains(
            "reads late/0",
            "the propagator registered at",
            "what the backend added",
            "a bound on the cost")
        .doesNotContain("To see why");
    assertThat(saved()).hasSize(4).allMatch(name -> name.endsWith(".not-reproduced.lp"));
  }

  @Test
  void theBackendAndTheSyntaxTreeAreRecordedAndAnEarlierCaptureGoes() throws IOException {
    capture("", "styles.py order");
    CliRun run =
        capture("", "styles.py assumptions backend syntax_tree order_beside_another_cause")
            .exits(7);
    assertThat(saved()).containsExactly("solve-1.lp", "solve-2.lp", "solve-3.lp", "solve-4.lp");
    assertThat(run.err()).containsOnlyOnce("Take care").doesNotContain("Not confirmed");
  }

  @Test
  void aFaultOfTheRecorderDoesNotBreakTheApplication() throws IOException {
    capture("", "styles.py lost_recorder").exits(7);
    assertThat(printed()).isEqualTo("UNSAT\n");
  }

  @Test
  void aPythonThatIgnoresTheRecorderIsNamed() {
    assertThat(capture("", "-I styles.py order").exits(7).err())
        .contains("nothing was saved", "python -I");
    CliRun.of("capture", "-o", folder, "--", folder.resolve("absent")).fails(2, "cannot run");
  }
}
