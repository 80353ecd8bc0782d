package org.paracoh.internal.explain.relax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.testing.AnyClingo;

@AnyClingo
class WasteTest {
  /** Atoms 1 to 3 weigh 2, 3 and 5 against a cap of 5, and at most two of them may hold. */
  private static final String CAPPED =
      """
      asp 1 0 0
      1 1 3 1 2 3 0 0
      1 0 0 1 6 3 1 2 2 3 3 5
      1 0 0 1 3 3 1 1 2 1 3 1
      0
      """;

  @Test
  void onlyUnpaidCostsAndRoomInExactBoundsAreWaste() {
    GroundProgram program =
        Grounder.read(
                List.of(Input.text(CAPPED)), Options.defaults(), Grounder.Purpose.SOLVE, new Stop())
            .ground(Request.plain(), new Stop())
            .program();
    double[] fillsTheCap =
        Arrays.copyOf(new double[] {0, 0, 5 / 6.0, 0.5}, program.atoms().count() + 1);
    Waste waste = new Waste(program, Sum.of(new int[] {1, 2}, new long[] {7, 7}), fillsTheCap);
    int room = program.atoms().count() + 1;

    assertThat(waste.atoms()).isEqualTo(room);
    assertThat(waste.avoidedBy(Bits.of(3))).containsExactly(1, room);
    assertThat(waste.avoidedBy(Bits.of(2))).containsExactly(1);
    assertThat(waste.avoidedBy(Bits.of(1, 2))).containsExactly(room);
  }
}
