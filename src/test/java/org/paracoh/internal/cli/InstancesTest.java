package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.GitCheckout;

/** The reports on instances that share an encoding. */
@AnyClingo
class InstancesTest {
  private static final String LIMIT = "heavy(X) :- load(X), X > 5.\n:- heavy(X), not crane.\n";

  @TempDir Path folder;

  private void write(String encoding, String... instances) throws IOException {
    Files.writeString(folder.resolve("encoding.lp"), encoding);
    Files.createDirectories(folder.resolve("in"));
    for (int i = 0; i < instances.length; i++) {
      Files.writeString(folder.resolve("in/" + (char) ('a' + i) + ".lp"), instances[i]);
    }
  }

  private CliRun check(Object... more) {
    Stream<Object> words =
        Stream.of("check", "--each", "--with", folder.resolve("encoding.lp"), folder.resolve("in"));
    return CliRun.of(Stream.concat(words, Stream.of(more)).toArray());
  }

  /** For each result, the letters of the instances that share its cause. */
  private static List<String> causes(CliRun run) throws IOException {
    return run.json()
        .get("results")
        .valueStream()
        .map(
            result ->
                result.path("sameCause").toString().replaceAll("[^,]*/(\\w)\\.lp\"[,\\]]", "$1"))
        .toList();
  }

  @Test
  void everyFormatReportsABrokenEncodingOnce() throws IOException {
    write("odd(X) :- n(X), not odd(X).", "n(1).", "n(1..2).", "n(1..3).");
    assertThat(check().exits(1).out())
        .containsOnlyOnce("odd cycle")
        .containsSubsequence(
            "a.lp: incoherent",
            "0 of 3 instances pass",
            "b.lp, ",
            "c.lp",
            "b.lp: incoherent",
            "0 of 3 instances pass")
        .endsWith("3 files checked: 3 failed\n");
    JsonNode sarif = check("--format=sarif", "--since=HEAD").exits(1).json().at("/runs/0/results");
    assertThat(sarif).hasSize(1);
    assertThat(sarif.at("/0/message/text").asText())
        .contains("0 of 3 instances pass", "b.lp", "c.lp", "since HEAD: ");
    assertThat(check("--format=junit").exits(1).out().split("<failure ", -1)).hasSize(4);
    CliRun json = check("--format=json").exits(1);
    assertThat(causes(json)).containsExactly("abc", "abc", "abc");
    assertThat(
            json.json().get("results").valueStream().map(result -> result.get("believed").size()))
        .containsExactly(1, 2, 3);
  }

  @Test
  void differentCausesStayApart() throws IOException {
    write(":- p.\n:- q.\n", "p.", "q.", "ok.", "r :- not r.", "p(.");
    assertThat(causes(check("--format=json").exits(2))).containsExactly("a", "b", "", "d", "");
  }

  @Test
  void theCountNeedsNoExplanationAndIsOnlyForFailures() throws IOException {
    write(LIMIT, "load(9).", "load(1).", "load(8).");
    assertThat(
            check("--no-explain")
                .exits(1)
                .out()
                .lines()
                .filter(line -> line.endsWith("1 of 3 instances pass")))
        .hasSize(2);
    assertThat(check("--expect=incoherent").exits(1).out()).doesNotContain("instances pass");
  }

  @Test
  void anInstanceOnStdinIsReadOnce() throws IOException {
    write(LIMIT, "load(1).");
    CliRun run =
        CliRun.fed(
            "load(9).",
            "check",
            "--each",
            "--with",
            folder.resolve("encoding.lp"),
            folder.resolve("in"),
            "-");
    assertThat(run.exits(1).out()).contains("1 of 2 instances pass", "heavy(9)");
  }

  @Test
  void eachBreakingChangeHasItsOwnInstances() throws Exception {
    GitCheckout checkout = GitCheckout.init(folder);
    write(LIMIT, "load(3).", "load(4).", "load(1).", "load(0).", "load(9).");
    checkout.commit();
    write(LIMIT.replace("5", "2"), "load(3).", "load(4).", "load(1).", "load(7).", "load(9).");
    CliRun run = check("--since=HEAD", "--format=json").exits(1);
    assertThat(run.json().at("/results/1/suspects/0/fix/replacement").asText())
        .isEqualTo("heavy(X) :- load(X), X > 5.");
    assertThat(causes(run)).containsExactly("ab", "ab", "", "d", "e");
    assertThat(
            run.json()
                .get("results")
                .valueStream()
                .map(result -> result.at("/changes/0/now").asText()))
        .containsExactly(
            "heavy(X) :- load(X), X > 2.", "heavy(X) :- load(X), X > 2.", "", "load(7).", "");
  }
}
