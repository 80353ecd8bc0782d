package org.paracoh.internal.explain.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paracoh.internal.explain.suspect.mistake.Mistakes;
import org.paracoh.testing.AnyClingo;

/** Each mistake mends its wrong program into its right one, in the words of their first line. */
@AnyClingo
class MistakePairsTest {
  static Stream<String> mistakes() {
    return Mistakes.ALL.stream().map(mistake -> mistake.getClass().getSimpleName());
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void theWrongProgramBecomesTheRightOne(String mistake) throws IOException {
    Path folder = Path.of("corpus/pairs");
    Explained wrong = Explained.of(Files.readString(folder.resolve(mistake + ".lp")));
    assertThat(wrong.after(wrong.first()))
        .isEqualTo(Files.readString(folder.resolve(mistake + ".right")));
    assertThat(wrong.first().reason())
        .contains(wrong.program().lines().findFirst().orElseThrow().substring(2));
  }
}
