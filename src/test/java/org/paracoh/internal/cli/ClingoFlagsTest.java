package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.Paracoh;
import org.paracoh.api.ClingoSettings;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.TinyProgram;

/** The flags that people type for clingo, and slips of the finger. */
class ClingoFlagsTest {
  private static final String COSTS = "1 { a; b; c } 1. :~ c. [1]";

  private static CliRun run(String program, String words) {
    return CliRun.fed(program, (Object[]) words.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "-W none,false",
    "-Wnone,false",
    "--warn=no-atom-undefined,false",
    "--warn no-other,true",
    "-W none -W atom-undefined,true"
  })
  void warningsAreGringos(String words, boolean warns) {
    assertThat(run("a(X) :- b(X).", words).exits(0).err().contains("does not occur"))
        .isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-cn=3 | -c n=3",
        "--parallel-mode=1 | -t 1",
        "-t 1,split | -t 1",
        "--outf=2 | --format json",
        "--outf 0 | --format text",
        "--enum-mode=brave 0 | query --brave",
        "-e cautious | query --cautious",
        "query --enum-mode=brave | query --brave",
        "--enum-mode=bt 0 | -n 0",
        "--opt-mode=opt | -n 1",
        "--opt-mode=optN | -n 0",
        "--quiet=0 2 | -n 2",
        "explain 2 | explain -n 2",
        "check --outf=2 | check --format json"
      })
  void eachMeansWhatOursDoes(String habit, String ours) {
    String program = "#const n = 2. p(n). a :- not b. b :- not a. :- a, b. c :- not c.";
    CliRun expected = run(program, ours);
    assertThat(run(program, habit).exits(expected.code()).out())
        .isNotEmpty()
        .isEqualTo(expected.out());
  }

  @Test
  void quietCountsModelsAndKeepsTheCost() throws IOException {
    assertThat(run(COSTS, "-q 0").exits(0).out())
        .isEqualTo("COHERENT\n\nModels       : 2\nOptimization: 0\n");
    assertThat(run(COSTS, "-q1 0").exits(0).out())
        .startsWith("Answer: 2\n")
        .containsOnlyOnce("Answer");
    assertThat(run(COSTS, "-q --outf=2").exits(0).json().get("models")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"semi-equilibrium", "split"})
  void costsMayBeIgnored(String semantics) throws IOException {
    assertThat(
            run(COSTS, "--opt-mode=ignore --outf=2 0 -s " + semantics)
                .exits(0)
                .json()
                .get("models"))
        .hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--slover=wasp | did you mean --solver?",
        "-stats2 | --semantics takes",
        "--time 3 | did you mean --time-limit?",
        "explian | did you mean explain?",
        "chek x.lp | did you mean check?",
        "check -q | check --no-explain",
        "explain --enum-mode=brave | query --brave",
        "--text | paracoh transform",
        "--outf=1 | --format json",
        "--opt-mode=enum | --opt-mode=ignore",
        "-e domRec | brave, cautious",
        "-W typo | atom-undefined",
        "--solver-option=--eq=0 | could change a result",
        "--solver-option=--models=3 | could change a result",
        "--configuration=my.cfg | one of auto",
        "--heuristic=guess | clingo refused --heuristic=guess"
      })
  void aRefusalNamesTheWay(String words, String advice) {
    run("a.", words).fails(2, advice);
  }

  @Test
  void searchOptionsReachOnlyTheCallsThatTheyCannotHarm(@TempDir Path folder) throws IOException {
    Path solver =
        StandIn.script(
            folder, "echo \"$*\" >> calls; exec '" + StandIn.real(SolverKind.CLINGO) + "' \"$@\"");
    CliRun.fed(
            "a :- not b. b :- not c. c :- not a.",
            "0",
            "--solver-path",
            solver,
            "--solver-option=--seed=1",
            "--seed=2",
            "--opt-heuristic=model")
        .exits(0);
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .anyMatch(call -> call.contains("--seed=2") && call.contains("--opt-heuristic=sign"))
        .anyMatch(call -> call.contains("Domain"))
        .noneMatch(
            call ->
                call.contains("--seed=1") || (call.contains("Domain") && call.contains("--seed")));
  }

  @Test
  void searchOptionsChangeNoModel() {
    List<String> words =
        List.of(
            "--configuration=trendy",
            "--configuration=crafty",
            "--configuration=frumpy",
            "--configuration=jumpy",
            "--opt-strategy=usc",
            "--rand-freq=0.5",
            "--heuristic=berkmin");
    RandomPrograms.seeds(900, 42)
        .forEach(
            seed -> {
              TinyProgram program = RandomPrograms.withCosts(seed);
              Options options =
                  Options.builder()
                      .models(0)
                      .clingo(
                          new ClingoSettings(
                              List.of(words.get(seed % words.size())), List.of(), false))
                      .build();
              assertThat(Pair.all(new Paracoh(options).solve(Input.text(program.text()))))
                  .as(program.text())
                  .containsExactlyInAnyOrderElementsOf(
                      BruteForce.models(program, options.semantics()));
            });
  }

  @Test
  void theHelpListsThemForCompletion() {
    assertThat(CliRun.of("--help").out())
        .contains(
            "-W, --warn KIND",
            "-q, --quiet[=N]",
            "--parallel-mode",
            "--opt-mode",
            "--enum-mode",
            "--outf",
            "--solver-option");
  }
}
