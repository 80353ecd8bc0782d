package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.SolverException;
import org.paracoh.api.TheorySolver;
import org.paracoh.internal.solver.Theories;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.GitCheckout;
import org.zeroturnaround.exec.ProcessExecutor;

/** clingo-dl and clingcon. The tests that need one are skipped without it. */
@AnyClingo
class TheorySolversTest {
  private static final String ERRANDS =
      """
      takes(wash,4). takes(dry,3).
      takes(read,1).
      &diff { wash - dry } <= -T :- takes(wash,T).
      &diff { 0 - E } <= 0 :- takes(E,_).
      &diff { E - 0 } <= limit-T :- takes(E,T).
      #const limit = 6.
      """;
  private static final String COINS =
      """
      &dom { 0..4 } = C :- coin(C).
      coin(twos). coin(fours).
      &sum { 2*twos; 4*fours } = limit-1.
      #const limit = 6.
      """;

  @TempDir Path folder;

  private static Path real(TheorySolver.Kind kind) {
    try {
      return Theories.require(new TheorySolver(kind));
    } catch (SolverException e) {
      return Assumptions.abort(Theories.name(kind) + " was not found");
    }
  }

  private static String program(TheorySolver.Kind kind) {
    return kind == TheorySolver.Kind.CLINGO_DL ? ERRANDS : COINS;
  }

  private String printed(TheorySolver.Kind kind, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                real(kind).toString(),
                Files.writeString(folder.resolve("own.lp"), program(kind)).toString()));
    command.addAll(List.of(arguments));
    return new ProcessExecutor(command).readOutput(true).execute().outputUTF8();
  }

  @ParameterizedTest
  @EnumSource
  void withoutItsSolverAProgramIsToldWhichItNeeds(TheorySolver.Kind kind) {
    String name = Theories.name(kind);
    CliRun.fed(program(kind), "check").fails(2, "<stdin>:", "--solver " + name);
    CliRun.fed(program(kind), "solve", "--solver", name).fails(2, "for check and explain");
    CliRun.fed(program(kind), "check", "--solver", name, "--solver-path", folder.resolve("absent"))
        .fails(4, name + " was not found");
    assertThat(CliRun.of("doctor").out()).contains("\n" + name + " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "sarif", "junit", "github"})
  void aTheoryThatWasLeftUnreadIsAWarning(String format) {
    String declared =
        "#theory t { any { - : 1, unary; - : 0, binary, left }; &diff/0 : any, {<=}, any, head }.\n&diff { a - a } <= -1.";
    assertThat(CliRun.fed(declared, "check", "--format", format).exits(0).out())
        .contains("leaves its theory out", "--solver clingo-dl");
  }

  @Test
  void theConflictHasTheoryAtomsAndFacts() throws IOException {
    real(TheorySolver.Kind.CLINGO_DL);
    JsonNode report =
        CliRun.fed(ERRANDS, "explain", "--solver", "clingo-dl", "--format", "json").exits(1).json();
    assertThat(report.get("conflict").findValuesAsText("line"))
        .containsExactly("1", "1", "3", "4", "5");
    assertThat(report.get("facts").toString())
        .contains("takes(wash,4)", "takes(dry,3)")
        .doesNotContain("takes(read,1)");
    assertThat(report.toString()).doesNotContain("uninterpreted");
  }

  @ParameterizedTest
  @EnumSource
  void sourceAndAspifGetTheSolversVerdict(TheorySolver.Kind kind) throws Exception {
    String aspif = printed(kind, "--mode=gringo");
    for (String input : List.of(program(kind), aspif)) {
      CliRun.fed(input, "check", "--solver", Theories.name(kind)).exits(1);
      assertThat(CliRun.fed(input, "check", "--solver-path", real(kind)).exits(1).out())
          .doesNotContain("warning", "uninterpreted");
    }
    assertThat(CliRun.fed(aspif, "check").exits(0).out())
        .contains("--solver " + Theories.name(kind));
    assertThat(
            CliRun.fed(program(kind), "check", "--solver", Theories.name(kind), "-c", "limit=7")
                .exits(0)
                .out())
        .isEqualTo("COHERENT\n");
    CliRun.of("doctor", "--solver", Theories.name(kind)).exits(0);
  }

  @ParameterizedTest
  @EnumSource
  void itsOwnAnswerIsAdmittedWithItsValues(TheorySolver.Kind kind) throws Exception {
    for (String form : List.of("-V1", "-V0", "--outf=2")) {
      Path answer =
          Files.writeString(folder.resolve("answer"), printed(kind, "-c", "limit=9", form));
      CliRun.fed(
              program(kind),
              "check",
              "--solver",
              Theories.name(kind),
              "-c",
              "limit=9",
              "--answer",
              answer)
          .exits(0);
    }
    Path other =
        Files.writeString(
            folder.resolve("answer"),
            kind == TheorySolver.Kind.CLINGO_DL ? "dl(wash,0) dl(dry,3)" : "twos=1 fours=1");
    CliRun.fed(
            program(kind),
            "check",
            "--no-explain",
            "--solver",
            Theories.name(kind),
            "-c",
            "limit=9",
            "--answer",
            other)
        .exits(1);
  }

  @ParameterizedTest
  @EnumSource
  void theBreakingChangeIsFound(TheorySolver.Kind kind) throws Exception {
    real(kind);
    GitCheckout checkout = GitCheckout.init(folder);
    checkout.write("main.lp", program(kind).replace("= 6", "= 7"));
    checkout.commit();
    Path file = checkout.write("main.lp", program(kind) + "idle.");
    JsonNode since =
        CliRun.of(
                "check",
                "--solver",
                Theories.name(kind),
                "--since",
                "HEAD",
                "--format",
                "json",
                file)
            .exits(1)
            .json()
            .get("changes");
    assertThat(since.findValuesAsText("now")).containsExactly("#const limit = 6.");
  }
}
