package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.testing.AnyClingo;

/** Suites in which some instances say that they must fail, and why. */
@AnyClingo
class ExpectCommentTest {
  private static final String ENCODING =
      """
      1 { sits(G,T) : table(T) } 1 :- guest(G).
      % Rivals sit
      % apart.
      :- sits(G,T), sits(H,T), rivals(G,H).
      :- sits(G,_), banned(G). % No entry.
      not late(G) :- sits(G,_).
      #show sits/2.
      """;
  private static final String TWO = "guest(a;b). table(1).\n";

  @TempDir Path folder;

  private void instance(String name, String expectation, String facts) throws IOException {
    Files.createDirectories(folder.resolve("suite"));
    Files.writeString(
        folder.resolve("suite/" + name + ".lp"),
        (expectation.isEmpty() ? "" : "% paracoh: expect " + expectation + "\n") + facts);
  }

  private CliRun suite(String... more) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "check",
                "--each",
                "--with",
                Files.writeString(folder.resolve("encoding.lp"), ENCODING),
                folder.resolve("suite")));
    words.addAll(List.of(more));
    return CliRun.of(words.toArray());
  }

  @Test
  void aMixedSuitePassesInOneRun() throws IOException {
    instance("1", "coherent", TWO);
    instance("2", "incoherent because \"Rivals sit apart\"", TWO + "rivals(a,b). banned(a).");
    instance("3", "incoherent because \"No entry\" \"late(G)\"", TWO + "banned(a).");
    instance("4", "incoherent because \"table(T)\"", "guest(a).");
    instance("5", "incoherent", TWO + "late(a).");
    for (String flag : List.of("coherent", "incoherent")) {
      JsonNode results = suite("--format", "json", "--expect", flag).exits(0).json().get("results");
      assertThat(results.findValuesAsText("expected"))
          .containsExactly("coherent", "incoherent", "incoherent", "incoherent", "incoherent");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "sarif", "junit", "github"})
  void anotherReasonFailsWithAWitness(String format) throws IOException {
    instance("1", "incoherent because \"Rivals\"", TWO + "late(a).");
    assertThat(suite("--format", format, "--no-explain").exits(1).out())
        .contains("sits(b,1)", format.equals("json") ? "expectedBecause" : "but not because of");
  }

  @Test
  void theTrueReasonIsExplainedAndAPipeWillDo() {
    CliRun run =
        CliRun.fed(
                "% paracoh: expect incoherent because \"Enemies\"\n"
                    + TWO
                    + "banned(a).\n"
                    + ENCODING,
                "check",
                "--verbose")
            .exits(1);
    assertThat(run.out()).contains("Witness", ":- sits(G,_), banned(G).");
    assertThat(run.err())
        .contains("<stdin>:1:1: warning: no constraint has \"Enemies\"", "but not because of");
  }

  @Test
  void anAnswerSetIsTheWitnessAndNoPeerOfTheOthers() throws IOException {
    instance("1", "incoherent", "guest(a). table(7).");
    instance("2", "", TWO + "banned(a).");
    instance("3", "", TWO);
    CliRun run = suite("--format", "json", "--no-explain").exits(1);
    assertThat(run.strings("/results/0/witness")).containsExactly("sits(a,7)");
    assertThat(suite("--no-explain").out()).contains("1 of 2 instances pass");
  }

  @Test
  void aCommentThatCannotBeReadIsAWarning() throws IOException {
    instance("1", "incoherent because Rivals", TWO);
    assertThat(suite().exits(0).err()).containsOnlyOnce("is ignored").contains("because \"TEXT\"");
  }
}
