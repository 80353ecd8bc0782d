package org.paracoh.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.bench.plan.JavaCommand;
import org.paracoh.internal.cli.Main;
import org.paracoh.internal.process.Executables;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.GitCheckout;

/** The CI snippets in the manual. */
@AnyClingo
class WorkflowSnippetsTest {
  private static List<String> snippets(String word) throws IOException {
    return Pattern.compile("(?s)```yaml\n(.*?)```")
        .matcher(Files.readString(Ran.CHECKOUT.resolve("docs/guides/in-ci.md")))
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(word))
        .toList();
  }

  /** Runs the command of the snippet that has this word, in a shell, as a runner does. */
  private static Ran run(String word, GitCheckout checkout, Map<String, String> variables)
      throws Exception {
    Matcher command = Pattern.compile("paracoh (check --.*)").matcher(snippets(word).get(0));
    assertThat(command.find()).isTrue();
    List<String> words =
        new ArrayList<>(List.of("/bin/sh", "-c", "exec \"$@\" " + command.group(1), "sh"));
    words.addAll(JavaCommand.of(Main.class));
    words.add(5, "-XX:TieredStopAtLevel=1");
    return Ran.in(checkout.root(), variables, words.toArray(new String[0]));
  }

  /** Commits a sound encoding, and then a slip on line 4 among harmless edits. */
  private static GitCheckout brokenInTheLastCommit(Path folder) throws Exception {
    GitCheckout checkout = GitCheckout.init(folder);
    checkout.write(
        "encoding.lp",
        """
        1 { paint(N,C) : colour(C) } 1 :- node(N).
        near(N,M) :- edge(N,M), N != M.
        :- near(N,M), paint(N,C), paint(M,C).
        colour(red;blue).
        """);
    checkout.write("instances/loop.lp", "node(1..2). edge(1,1). edge(1,2).");
    checkout.write("instances/loops.lp", "node(1..3). edge(2,2). edge(3,3). edge(1,3).");
    checkout.write("instances/path.lp", "node(1..3). edge(1,2). edge(2,3).");
    checkout.commit();
    checkout.write(
        "encoding.lp",
        """
        % Neighbours differ.
        colour(red;blue;green).
        1 { paint(N,C) : colour(C) } 1 :- node(N).
        near(N,M) :- edge(N,M), N <= M.
        :- near(N,M), paint(N,C), paint(M,C).
        #show paint/2.
        """);
    checkout.commit();
    return checkout;
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aBrokenEncodingGetsOneErrorOnTheLineThatBrokeIt(@TempDir Path folder) throws Exception {
    GitCheckout checkout = brokenInTheLastCommit(folder);
    Ran ran =
        run(
            "--format github",
            checkout,
            Map.of("BASE", checkout.git("rev-parse", "HEAD~1"), "GITHUB_STEP_SUMMARY", ""));
    assertThat(ran.code()).as(ran.err()).isEqualTo(1);
    assertThat(ran.out().lines().filter(line -> line.startsWith("::error")))
        .singleElement()
        .asString()
        .startsWith("::error file=encoding.lp,line=4,")
        .contains(
            "N != M",
            "N <= M",
            "of 3 changed statements",
            "1 of 3 instances pass",
            "instances/loops.lp");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void withoutGitTheFailureIsStillExplained(@TempDir Path folder) throws Exception {
    GitCheckout checkout = brokenInTheLastCommit(folder);
    Ran ran =
        run(
            "GIT_DEPTH",
            checkout,
            Map.of(
                "CI_COMMIT_BEFORE_SHA",
                "HEAD~1",
                "PATH",
                folder.toString(),
                "PARACOH_CLINGO",
                StandIn.real(SolverKind.CLINGO).toString()));
    assertThat(ran.code()).as(ran.err()).isEqualTo(1);
    assertThat(folder.resolve("paracoh.xml"))
        .content()
        .contains("git was not found", "PATH", "encoding.lp:5");
  }

  @Test
  void actionlintAcceptsThem(@TempDir Path folder) throws Exception {
    Optional<Path> actionlint = Executables.onPath("actionlint");
    assumeTrue(actionlint.isPresent(), "actionlint was not found");
    List<String> workflows = snippets("uses:");
    assertThat(workflows).hasSize(2);
    for (String workflow : workflows) {
      Files.writeString(folder.resolve("workflow.yml"), workflow);
      Ran ran = Ran.in(folder, Map.of(), actionlint.get().toString(), "workflow.yml");
      assertThat(ran.code()).as(ran.out() + ran.err()).isZero();
    }
  }
}
