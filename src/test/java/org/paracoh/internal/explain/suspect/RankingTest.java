package org.paracoh.internal.explain.suspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paracoh.Paracoh;
import org.paracoh.api.Causes;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Suspect;
import org.paracoh.api.Verdict;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.LargeProblems;

/** The ranking over the labelled programs. The larger sets need -Dparacoh.rounds=2 or more. */
@AnyClingo
@Timeout(1200)
class RankingTest {
  private static final boolean DEEP = Integer.getInteger("paracoh.rounds", 1) > 1;

  @Test
  void theFaultyLineLeadsInTheBeginnersMistakes() throws IOException {
    assertRates("beginners", 34, 31, 23, 1);
  }

  @Test
  void theFaultyLineLeadsInTheLongerPrograms() throws IOException {
    assumeTrue(DEEP);
    assertRates("faulty", 356, 295, 225, 7);
  }

  /** Each fix of a first suspect is checked too. */
  private static void assertRates(String name, int programs, int first, int confident, int misled)
      throws IOException {
    Path folder = Path.of("corpus", name);
    JsonNode index = new ObjectMapper().readTree(folder.resolve("index.json").toFile());
    List<String> right = new ArrayList<>();
    List<String> leading = new ArrayList<>();
    for (Map.Entry<String, JsonNode> each : index.properties()) {
      Explained found = Explained.of(Files.readString(folder.resolve(each.getKey())));
      Suspect suspect = found.first();
      if (each.getValue()
          .get("lines")
          .valueStream()
          .anyMatch(line -> line.asInt() == suspect.place().line())) {
        right.add(each.getKey());
      }
      if (suspect.confident()) {
        leading.add(each.getKey());
      }
      if (suspect.hasFix()) {
        Options.Builder options = Options.builder();
        suspect.constants().forEach(options::constant);
        assertThat(
                new Paracoh(options.build())
                    .check(Duration.ZERO, Input.text(found.after(suspect)))
                    .verdict())
            .as(each.getKey())
            .isEqualTo(Verdict.COHERENT);
      }
    }
    assertThat(index).hasSize(programs);
    assertThat(right).hasSizeGreaterThanOrEqualTo(first);
    assertThat(leading).hasSizeGreaterThanOrEqualTo(confident);
    assertThat(leading).filteredOn(file -> !right.contains(file)).hasSizeLessThanOrEqualTo(misled);
  }

  static Stream<Path> impossible() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("corpus/impossible"))) {
      List<Path> all = files.filter(file -> file.toString().endsWith(".lp")).sorted().toList();
      assertThat(all).hasSizeGreaterThanOrEqualTo(20);
      return IntStream.range(0, all.size()).filter(i -> DEEP || i % 14 == 0).mapToObj(all::get);
    }
  }

  @ParameterizedTest
  @MethodSource("impossible")
  void impossibleDataNeverLeadsWithARule(Path file) throws IOException {
    assertThat(Explained.of(Files.readString(file)).causes().confident()).isEmpty();
  }

  @Test
  void neitherDoTheTimetableThePlanAndThePackages() {
    LargeProblems small = new LargeProblems(1, true);
    for (LargeProblems.Problem problem :
        List.of(small.timetable(), small.plan(), small.packages())) {
      Causes causes = Explained.of(problem.encoding() + problem.facts()).causes();
      causes
          .confident()
          .ifPresent(suspect -> assertThat(problem.facts()).contains(suspect.place().rule()));
      assertThat(causes.dataAtFault()).as(problem.name()).isTrue();
    }
  }
}
