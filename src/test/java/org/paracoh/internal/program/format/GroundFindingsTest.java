package org.paracoh.internal.program.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;

/** Odd ground files that were once misread. */
class GroundFindingsTest {
  private static GroundProgram aspif(String statement) {
    Input input = Input.text("asp 1 0 0\n" + statement + "\n0\n");
    return Grounder.read(List.of(input), Options.defaults(), Grounder.Purpose.SOLVE, new Stop())
        .ground(Request.plain(), new Stop())
        .program();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 0  0", "4 0  1 1", "4 2  \t 1 -1", "4 3 \u2003 1 1"})
  void blankNameIsRefused(String statement) {
    assertThatThrownBy(() -> aspif(statement))
        .isInstanceOf(InputException.class)
        .hasMessage("<text>:2: malformed aspif: an output statement has an empty name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 -21474836480", "1 0 1 1 1 -21474836480"})
  void longNumberIsNotCutInTwo(String statement) {
    assertThatThrownBy(() -> aspif(statement))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("must be from -2147483648 to 2147483647");
  }

  @Test
  void lowestPriorityIsRead() {
    assertThat(aspif("2 -2147483648 1 1 1").costs().get(0).priority()).isEqualTo(Integer.MIN_VALUE);
  }
}
