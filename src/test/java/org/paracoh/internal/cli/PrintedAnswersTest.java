package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;

/** --answer takes whatever clingo and paracoh print, under every form of #show. */
class PrintedAnswersTest {
  private static final List<String> SHOWS =
      List.of(
          "#show.",
          "#show p/1.",
          "#show -p/1.",
          "#show v/1.",
          "#show on/0.",
          "#show on : p(1).",
          "#show on.",
          "#show p(X) : p(X), X > 1.",
          "#show p(X+1) : p(X).",
          "#show -p(X) : p(X).",
          "#show p(X;X,X) : p(X).",
          "#show new(X) : not p(X), X = 1..2.",
          "#show X : v(X).",
          "#show -X : v(X).",
          "#show X-2 : p(X).",
          "#show (X,Y) : p(X), v(Y).",
          "#show (X,) : p(X).",
          "#show () : on.",
          "#show \"a b%\\\"\" : on.",
          "#show n : on.",
          "#show (on;7).",
          "#show 1..2 : on.",
          "#show #sup : on.",
          "#show N : N = #count { X : p(X) }.",
          "#show all : p(X) : X = 1..2; on.");
  private static final List<String> FORMS =
      List.of("-V1", "-V0", "-V2", "-V3", "--outf=1", "--outf=2");
  private static final String BASE =
      """
      #const n = 5.
      { p(1..3); on }. -p(X) :- X = 1..2, not p(X).
      { v(p(2); p(9); -p(1); on; 3; "s"; (1,2); f(a); #inf) }.
      """;

  @TempDir Path folder;

  private CliRun check(String program, String answer, String... more) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "check",
                "--no-explain",
                "--answer",
                Files.writeString(Files.createTempFile(folder, "answer", ""), answer)));
    words.addAll(List.of(more));
    return CliRun.fed(program, words.toArray());
  }

  @Test
  void anyAnswerThatClingoPrintsIsAdmitted() throws IOException {
    for (int seed : RandomPrograms.halved(27, 60).toArray()) {
      Random random = new Random(seed * 7919L);
      String program =
          BASE
              + random
                  .ints(1 + random.nextInt(5), 0, SHOWS.size())
                  .mapToObj(SHOWS::get)
                  .collect(Collectors.joining("\n"))
              + (random.nextInt(3) == 0 ? "\n#maximize { 1,X : p(X) }." : "");
      String form = FORMS.get(random.nextInt(FORMS.size()));
      String printed = RealSolvers.clingo(program, form, "--sign-def=rnd", "--seed=" + seed);
      CliRun run = check(program, printed);
      assertThat(run.out()).as("%s%n%s%s", program, printed, run.err()).isEqualTo("ADMITTED\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p(1..2). #show. #show p(X) : p(X), X > 1.  | p(2)          | p(1) p(2)
          p(1). #show p(2).                          | p(1) p(2)     | p(1)
          a(1;-2;"s"). #show X : a(X).               | 1 -2 "s"      | 1 "s"
          a("r";"s";f(1)). #show X : a(X).           | "r" "s"       | "r"
          a. b(1). #show (X,2) : b(X).               | a (1,2)       | a (1,2) (2,2)
          a(1). b(3). #show. #show X : a(X).         | b(3)          | b(1)
          p(1). #show -p(X) : p(X).                  | p(1) -p(1)    | -p(2)
          """)
  void whatIsPrintedIsPinned(String program, String admitted, String refused) throws IOException {
    check(program, admitted).exits(0);
    check(program, refused).exits(1);
  }

  @Test
  void theEscapesOfAStringSurviveClingosJson() throws IOException {
    String program = "p(\"a\\\"b\",\"c\\\\\"). q(\"a\\nb\tc\").";
    check(program, RealSolvers.clingo(program, "--outf=2")).exits(0);
  }

  @Test
  void theExplanationNamesNoHelper() throws IOException {
    Path answer = Files.writeString(folder.resolve("answer"), "(2,a)");
    String out =
        CliRun.fed(
                "{ p(1..2) }. :- p(2). #show (X,a) : p(X).",
                "explain",
                "--verbose",
                "--answer",
                answer)
            .exits(1)
            .out();
    assertThat(out).contains("(2,a) is shown").doesNotContain("_shown", "_listed");
  }

  @Test
  void aTermOfAPartHasItsArgument() throws IOException {
    String program = "#program step(t). #show at(t). #show t.";
    check(program, "at(-1) -1 at(2) 2", "--part", "step(-1)", "--part", "step(2)").exits(0);
    check(program, "at(2)", "--part", "step(-1)", "--part", "step(2)").exits(1);
  }

  @Test
  void ofBareLinesTheLastOfAnOptimizationCounts() throws IOException {
    String printed = "p(1)\nOptimization: 3\np(2)\nOptimization: -2\nOPTIMUM FOUND\n";
    check("p(2).", printed).exits(0);
    check("p(1).", printed).exits(1);
    check("p(1).", "p(1)\np(2)\nSATISFIABLE\n").fails(2, "2 answer sets");
    check("p(1).", RealSolvers.clingo("p(1).", "--quiet")).fails(2, "no answer set");
    check("p(1).", "p(1) 7").fails(2, "1:6", "no #show that prints a term like 7");
  }

  @Test
  void whatParacohPrintsIsAdmitted() throws IOException {
    String program =
        "p(1..2). { q }. :~ not q. [1]\n#show. #show p(X) : p(X), X > 1. #show (1,\"a\") : q.";
    check(program, CliRun.fed(program, "solve").out()).exits(0);
    check(program, CliRun.fed(program, "solve", "--show-all").out(), "--show-all").exits(0);
    String way = CliRun.fed("p(1..2). :- p(1).", "relax").out();
    check("p(2).", way).exits(0);
    check("p(1..2).", way).exits(1);
  }
}
