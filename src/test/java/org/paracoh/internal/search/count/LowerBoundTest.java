package org.paracoh.internal.search.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RandomPrograms;

/** Bounds on the sum that a program minimizes. */
@AnyClingo
class LowerBoundTest {
  private static final String CABINS = "{ in(G,1..12) } 1 :- G = 1..15. housed(G) :- in(G,_). ";

  private static LowerBound bound(String text) {
    GroundProgram program = CountingTest.ground(text);
    CostLevel level = program.costs().get(0);
    List<LowerBound> told = new ArrayList<>();
    LowerBound.raise(
        program,
        level.literals(),
        Arrays.stream(level.weights()).asLongStream().toArray(),
        new Stop(),
        told::add);
    assertThat(told).extracting(LowerBound::least).isSorted();
    return told.get(told.size() - 1);
  }

  @Test
  void unmetDemandsArePricedOneByOne() {
    LowerBound bound =
        bound(CABINS + ":- in(G,C), in(H,C), G < H. :~ G = 1..15, not housed(G). [G,G]");

    assertThat(bound.least()).isEqualTo(1 + 2 + 3);
    assertThat(Arrays.stream(bound.values())).allMatch(value -> value >= 0 && value <= 1);
  }

  @Test
  void pairsThatMayClashAtAPriceAreCounted() {
    assertThat(
            bound(CABINS + ":- G = 1..15, not housed(G). :~ in(G,C), in(H,C), G < H. [2,G,H,C]")
                .least())
        .isEqualTo(6);
  }

  /** 2.5 jobs at 8 make 20, and 21 = 2 × 8 + 5 is a sum of the weights, but a tea saves no time. */
  @Test
  void aWeightThatDoesNotHelpTakesNoPartInTheRounding() {
    String jobs =
        """
        { do(J,1..3) } 1 :- J = 1..12. done(J) :- do(J,_). { tea(1..3) }.
        :- do(W,W), W = 1..3, not tea(W).
        :- #sum { 2,J : done(J), J > 1; 3,first : done(1) } > 19.
        :~ J = 1..12, not done(J). [8,J]
        :~ tea(W). [5,tea,W]
        """;

    assertThat(bound(jobs).least()).isEqualTo(24);
  }

  @Test
  void aProgramWithAShortageHasNoBound() {
    assertThat(
            bound(
                    CABINS
                        + ":- G = 1..15, not housed(G). :- in(G,C), in(H,C), G < H. :~ in(1,1). [1]")
                .least())
        .isEqualTo(Long.MAX_VALUE);
  }

  /**
   * Each program gets a constraint against reaching its bound, and must then have no answer set.
   */
  @Test
  void noAnswerSetLiesBelowTheBound() {
    int[] seeds = RandomPrograms.halved(2500, 300).toArray();
    List<Allocations> capped = new ArrayList<>();
    for (int seed : seeds) {
      Allocations program = new Allocations(seed);
      Inequality objective = program.soften();
      long[] least = {0};
      Bounding.run(
          new Knowledge(program.atoms, program.rules, SoundnessTest.NO_NAMES, new Work(new Stop())),
          objective,
          bound -> least[0] = bound.least());
      if (least[0] > 0) {
        program.keepBelow(objective, Math.min(least[0], objective.slack() + 1));
        capped.add(program);
      }
    }
    assertThat(capped).hasSizeGreaterThan(seeds.length / 5);
    for (int from = 0; from < capped.size(); from += SoundnessTest.BATCH) {
      List<Allocations> batch =
          capped.subList(from, Math.min(capped.size(), from + SoundnessTest.BATCH));
      assertThat(SoundnessTest.solvable(batch).isEmpty()).as("from program %d", from).isTrue();
    }
  }
}
