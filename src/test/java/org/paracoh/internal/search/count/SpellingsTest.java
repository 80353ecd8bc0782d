package org.paracoh.internal.search.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.internal.process.Stop;

/** Shortages that no flow shows, each beside its exact fit. */
class SpellingsTest {
  @ParameterizedTest
  @CsvSource({
    "balance, 90, 89",
    "bookings, 36, 35",
    "depots, 21, 20",
    "drivers, 420, 390",
    "errands, 15, 14",
    "jobs, 36, 35",
    "league, 132, 120",
    "ranks, 15, 14",
    "talks, 19, 18",
    "triples, 19, 18"
  })
  void eachIsFoundAndItsExactFitIsNot(String name, long needed, long available) throws IOException {
    String text = Files.readString(Path.of("test-instances/shortages", name + ".lp"));

    assertShort(text, needed, available);
    assertThat(counting(text.replace("over = 1", "over = 0")).findsShortage(0)).isFalse();
  }

  @Test
  void twoChoicesThatClashInAConstraintAreMultiplied() {
    assertShort(
        """
        1 { day(M,1..4) } 1 :- M = 1..13.
        1 { court(M,1..3) } 1 :- M = 1..13.
        :- day(M,D), court(M,C), day(N,D), court(N,C), M < N.
        """,
        13,
        12);
  }

  @Test
  void aSumThatIsNamedFirstAndTestedLaterIsALimit() {
    assertShort(
        """
        size(1..4,4; 5..7,10).
        1 { on(B,1..3) } 1 :- size(B,_).
        full(S,N) :- S = 1..3, N = #sum { W,B : on(B,S), size(B,W) }.
        :- full(S,N), N > 14.
        """,
        46,
        42);
  }

  private static void assertShort(String text, long needed, long available) {
    Counting counting = counting(text);
    assertThat(counting.findsShortage(0)).isTrue();
    GroundShortage shortage = counting.shortage(true).orElseThrow();
    assertThat(List.of(shortage.needed(), shortage.available(), shortage.deficit()))
        .containsExactly(needed, available, needed - available);
    assertThat(counting.rejections()).isZero();
  }

  private static Counting counting(String text) {
    return Counting.of(CountingTest.ground(text), new Stop());
  }
}
