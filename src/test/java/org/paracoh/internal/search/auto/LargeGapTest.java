package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.solver.Goal;
import org.paracoh.testing.AnyClingo;

/** A gap that has to be large takes work in proportion to the program, and not to its square. */
@AnyClingo
class LargeGapTest {
  private static final int LOOPS = 2000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void tiedLoopsAreProvedInWindows(int tie) throws IOException {
    String program =
        Files.readString(Path.of("test-instances/scale/tied-loops.lp"))
            .replace("#const n = 3000.", "#const n = " + LOOPS + ".")
            .replace("#const tie = 1.", "#const tie = " + tie + ".");
    List<Goal> goals = new ArrayList<>();
    Scope scope =
        Unions.givingUpOn(
            task -> !goals.add(task.goal()),
            Unions.scope(
                Input.text(program),
                Options.builder().threads(1).build(),
                Semantics.SEMI_EQUILIBRIUM));

    int gap = Auto.search(scope, new Stop()).orElseThrow().gapSize();

    assertThat(gap).isBetween(LOOPS, LOOPS + 1);
    // Each loop takes a conflict, after which the solver decides all the goal's atoms again.
    long decisions =
        goals.stream()
            .filter(goal -> goal.atoms().length >= LOOPS)
            .mapToLong(goal -> Math.min(goal.conflicts(), LOOPS) * goal.atoms().length)
            .sum();
    assertThat(decisions).isLessThan(4000L * LOOPS);
    // Otherwise the count proves the gap, and reads the whole program for each atom.
    assertThat(goals).anyMatch(goal -> goal.kind() == Goal.Kind.CAUTIOUS).hasSizeLessThan(20);
  }
}
