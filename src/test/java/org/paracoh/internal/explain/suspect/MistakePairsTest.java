package org.paracoh.internal.explain.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Suspect;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.explain.suspect.mistake.Mistakes;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RandomPrograms;

/**
 * Each mistake mends its wrong programs into their right ones, in the words of their first line.
 * The names of the files are the stable names.
 */
@AnyClingo
class MistakePairsTest {
  private static final Path FOLDER = Path.of("corpus/pairs");

  static List<String> pairs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".lp"))
          .map(name -> name.replaceFirst("\\.lp$", ""))
          .sorted()
          .toList();
    }
  }

  private static String mistakeOf(String pair) {
    return pair.replaceFirst("\\..*", "");
  }

  private static String read(String file) throws IOException {
    return Files.readString(FOLDER.resolve(file));
  }

  @Test
  void eachMistakeHasAPair() throws IOException {
    assertThat(pairs().stream().map(MistakePairsTest::mistakeOf).distinct())
        .containsExactlyInAnyOrderElementsOf(Mistakes.ALL.stream().map(Mistake::name).toList());
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void theWrongProgramBecomesTheRightOne(String pair) throws IOException {
    Explained wrong = Explained.of(read(pair + ".lp"));
    assertThat(wrong.first().mistake()).contains(mistakeOf(pair));
    Suspect mended = wrong.first().guesses().stream().findFirst().orElse(wrong.first());
    // Only the author knows what is missing.
    assertThat(wrong.after(mended))
        .isEqualTo(read(pair + (pair.equals("missing-definition") ? ".lp" : ".right")));
    assertThat(mended.reason())
        .contains(wrong.program().lines().findFirst().orElseThrow().substring(2));
  }

  /** A blind edit may be proposed anywhere. */
  @ParameterizedTest
  @MethodSource("pairs")
  void theMistakeIsSilentOnTheRightProgram(String pair) throws IOException {
    assertThat(proposals(read(pair + ".right"), mistakeOf(pair)))
        .noneMatch(each -> each.grade().isRecognized());
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void anotherSpellingIsTheSameMistake(String pair) throws IOException {
    String program = read(pair + ".lp");
    Set<String> seen = findings(program);
    assertThat(seen).anyMatch(each -> each.contains(mistakeOf(pair)));
    RandomPrograms.seeds(pair.hashCode() % 1000, 3)
        .mapToObj(seed -> Respelling.of(program, seed))
        .forEach(other -> assertThat(findings(other)).as(other).isEqualTo(seen));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "modulo-from-one|(H+1)\\4|(1+H)\\4",
        "signed-distance|S-T < 2|2 > (S-T)",
        "wrong-unit|P = Q+1|1+Q = P",
        "endless-inertia|lift(F,T+1)|lift(F,(1+T))"
      })
  void anotherSpellingLeadsWithTheSameName(String pair, String one, String other)
      throws IOException {
    assertThat(read(pair + ".lp")).contains(one);
    assertThat(Explained.of(read(pair + ".lp").replace(one, other)).first().mistake())
        .contains(pair);
  }

  /** The line and the name of each mistake that is proposed, with its grade if it is recognized. */
  private static Set<String> findings(String program) {
    return proposals(program, "").stream()
        .map(
            each ->
                each.statement().place().line()
                    + " "
                    + each.mistake()
                    + (each.grade().isRecognized() ? " " + each.grade() : ""))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** With more atoms of every predicate wanted, so that no mistake holds back. */
  private static List<Proposal> proposals(String program, String prefix) {
    Options options = Options.builder().build();
    Stop stop = new Stop();
    Grounder grounder =
        Grounder.read(List.of(Input.text(program)), options, Grounder.Purpose.EXPLAIN, stop);
    SourceProgram source = grounder.source().orElseThrow();
    Definitions definitions = new Definitions(source, options, OptionalInt.empty());
    Wants all = new Wants(definitions, List.of());
    all.more.addAll(source.predicates());
    Vocabulary words = new Vocabulary(definitions, all, Set.of());
    Reach reach = new Reach(definitions, grounder.ground(Request.plain(), stop).program(), stop);
    List<Mistake> sought =
        Mistakes.ALL.stream().filter(each -> each.name().startsWith(prefix)).toList();
    return source.files().get(0).allStatements().stream()
        .filter(statement -> statement.kind() == Statement.Kind.RULE)
        .flatMap(statement -> new Site(statement, words, reach).proposals(sought).stream())
        .toList();
  }
}
