package org.paracoh.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.api.Causes;
import org.paracoh.api.Derivation;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Edit;
import org.paracoh.api.Explanation;
import org.paracoh.api.Grounding;
import org.paracoh.api.Place;
import org.paracoh.api.Statistics;
import org.paracoh.api.Suspect;
import org.paracoh.api.Verdict;
import org.paracoh.api.Violation;
import org.paracoh.internal.explain.Gated;
import org.paracoh.internal.source.syntax.Expectation;
import org.paracoh.testing.AnyClingo;

/** The paths, the limits and the fixes of SARIF, on reports that are made up. */
@AnyClingo
class SarifTest {
  private static final String NOTICE = "/invocations/0/toolExecutionNotifications/0/message/text";

  @TempDir Path folder;

  private static Place place(String file, int line) {
    return new Place(file, line, 1, ":- p(" + line + ").", "");
  }

  /** It violates so many constraints, the first for a reason of so many steps. */
  private static Checked failed(String file, int violations, int steps, Suspect... suspects) {
    Derivation because =
        new Derivation(
            Optional.empty(),
            List.of(),
            IntStream.rangeClosed(1, steps)
                .mapToObj(
                    line ->
                        new Derivation.Step(
                            "p", Derivation.Kind.FACT, Optional.of(place(file, line)), 0, "p"))
                .toList());
    List<Violation> violated =
        IntStream.rangeClosed(1, violations)
            .mapToObj(
                line ->
                    new Violation(
                        Violation.Kind.CONSTRAINT,
                        place(file, line),
                        Map.of(),
                        Optional.empty(),
                        List.of(),
                        line == 1 ? because : Derivation.NONE))
            .toList();
    return Checked.of(
        file,
        new Gated(
            new Explanation(
                Verdict.INCOHERENT,
                List.of(new Diagnosis(List.of(), violated, List.of(), List.of(), true, true)),
                Explanation.Others.NONE,
                Grounding.EXACT,
                new Statistics(0, Optional.empty(), Optional.empty(), Duration.ZERO, Duration.ZERO),
                Optional.empty(),
                new Causes(List.of(suspects), Optional.empty(), List.of(), List.of())),
            new Expectation(Verdict.COHERENT)));
  }

  private byte[] bytes(Sarif.Limits limits, Checked... programs) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Sarif("0", new Repositories(folder, null), limits).write(List.of(programs), out);
    return out.toByteArray();
  }

  private static JsonNode run(byte[] sarif) throws IOException {
    return new ObjectMapper().readTree(sarif).at("/runs/0");
  }

  @ParameterizedTest
  @CsvSource({
    "repo, sub/p.lp, sub/p.lp",
    "repo/sub, p.lp, sub/p.lp",
    "repo/sub, ../gone.lp, gone.lp",
    "repo/sub, TOP/repo/sub/p.lp, sub/p.lp",
    "plain, ../repo/sub/p.lp, sub/p.lp",
    "plain/into, p.lp, sub/p.lp",
    "repo, nested/p.lp, nested/p.lp",
    "repo/nested, p.lp, p.lp",
    "repo/sub, ../out/p.lp, out/p.lp",
    "repo/sub, <stdin>, <stdin>",
    "plain, p.lp, p.lp",
    "repo, ../plain/p.lp, TOP/plain/p.lp",
    "export/sub, p.lp, sub/p.lp"
  })
  void namesCountFromTheRootOfTheRepository(String from, String file, String name)
      throws IOException {
    Path top = folder.toRealPath();
    for (String made : List.of("repo/.git", "repo/sub", "repo/nested", "plain", "export/sub")) {
      Files.createDirectories(top.resolve(made));
    }
    Files.createFile(top.resolve("repo/nested/.git"));
    Files.createSymbolicLink(top.resolve("plain/into"), top.resolve("repo/sub"));
    Files.createSymbolicLink(top.resolve("repo/out"), top.resolve("plain"));
    Repositories repositories = new Repositories(top.resolve(from), top + "/export");
    assertThat(repositories.nameOf(file.replace("TOP", top.toString())))
        .isEqualTo(name.replace("TOP", top.toString()));
  }

  @Test
  void tooManyResultsAreCutButNoProgramIsLost() throws IOException {
    JsonNode run =
        run(bytes(Sarif.Limits.CODE_SCANNING, failed("a.lp", 25_010, 0), failed("b.lp", 2, 0)));
    assertThat(run.get("results").size()).isEqualTo(25_000);
    assertThat(run.findValuesAsText("uri")).filteredOn("b.lp"::equals).hasSize(2);
    assertThat(run.at(NOTICE).asText()).startsWith("12 of 25012 results were left out");
  }

  @Test
  void aResultKeepsAThousandLocations() throws IOException {
    JsonNode run = run(bytes(Sarif.Limits.CODE_SCANNING, failed("a.lp", 1, 1_200)));
    assertThat(run.findValues("physicalLocation")).hasSize(1_000);
    assertThat(run.at("/results/0/message/text").asText())
        .endsWith("201 related locations left out");
    assertThat(run.at(NOTICE).isMissingNode()).isTrue();
  }

  @Test
  void aFileThatPacksTooLargeIsCut() throws IOException {
    byte[] sarif = bytes(new Sarif.Limits(25_000, 1_000, 10_000), failed("a.lp", 1_000, 0));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(sarif);
    }
    assertThat(packed.size()).isBetween(8_000, 10_000);
    assertThat(run(sarif).at(NOTICE).asText())
        .startsWith(1_000 - run(sarif).get("results").size() + " of 1000 ");
  }

  @Test
  void aFixHasAllItsEditsAndNamesItsConstants() throws IOException {
    Place first = place("a.lp", 1);
    List<Edit> edits =
        List.of(
            new Edit(first, "x."),
            new Edit(place("b.lp", 1), ""),
            new Edit(place("a.lp", 5), "y."));
    Checked program =
        failed(
            "a.lp",
            1,
            0,
            Suspect.of(first, "only a constant", true, List.of(), Map.of("n", "3")),
            Suspect.of(first, "both", false, edits, Map.of("n", "4")));
    JsonNode fixes = run(bytes(Sarif.Limits.CODE_SCANNING, program)).at("/results/0/fixes");
    assertThat(fixes).hasSize(1);
    assertThat(fixes.findValuesAsText("uri")).containsExactly("a.lp", "b.lp");
    assertThat(fixes.findValuesAsText("text"))
        .containsExactly("both\nalso run with -c n=4", "x.", "y.", "");
  }

  @Test
  void aNewKindOfResultHasARule() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json json = new Json(out);
    SarifRules.write(json, List.of("constraint", "new-kind", "new-kind"));
    json.finish();
    assertThat(new ObjectMapper().readTree(out.toByteArray()).findValuesAsText("id"))
        .contains("new-kind")
        .doesNotHaveDuplicates();
  }
}
