package org.paracoh.internal.search.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;

/** Shortages in programs as gringo grounds them. */
class CountingTest {
  private static final String DESKS =
      """
      1 { at(P,1..5) } 1 :- P = 1..5.
      :- at(P,5).
      :- D = 1..5, 2 { at(P,D) }.
      """;

  @ParameterizedTest
  @CsvSource({
    "lockers, 17, 17, 16",
    "gates, 15, 15, 14",
    "reviews, 18, 54, 52",
    "trucks, 41, 201, 200",
    "funding, 13, 130, 120",
    "tables, 33, 33, 32",
    "dominoes, 128, 128, 126",
    "channels, 15, 15, 14",
    "timetable-teacher, 21, 21, 20",
    "timetable-labs, 25, 25, 24"
  })
  void eachStyleHasItsShortage(String name, int demands, long needed, long available) {
    GroundProgram program = ground(Input.file(Path.of("test-instances/shortages", name + ".lp")));
    GroundShortage shortage = Counting.of(program, new Stop()).shortage(false).orElseThrow();
    assertThat(shortage.demands()).hasSize(demands);
    assertThat(shortage.needed()).isEqualTo(needed);
    assertThat(shortage.available()).isEqualTo(available);
  }

  @Test
  void eachPartNamesTheConstraintsThatItRestsOn() {
    GroundProgram program = ground(DESKS);
    GroundShortage shortage = Counting.of(program, new Stop()).shortage(false).orElseThrow();
    assertThat(shortage.demands()).hasSize(5);
    assertThat(shortage.resources()).hasSize(4);
    for (GroundShortage.Part demand : shortage.demands()) {
      assertThat(demand.literals()).hasSize(4);
      assertThat(constraints(program, demand.rules())).hasSize(1);
      assertThat(constraints(program, demand.narrowing()))
          .singleElement()
          .asString()
          .endsWith(",5)");
    }
    for (GroundShortage.Part resource : shortage.resources()) {
      assertThat(resource.literals()).hasSize(5);
      assertThat(constraints(program, resource.rules())).hasSize(1);
    }
  }

  @Test
  void demandsThatJustFitAreNoShortage() {
    assertThat(Counting.of(ground(DESKS.replace(":- at(P,5).", "")), new Stop()).shortage(false))
        .isEmpty();
  }

  @Test
  void aSmallConflictIsAddedUpOnlyIfThatIsAskedFor() {
    GroundProgram program =
        ground(
            """
        1 { at(P,1..4) } 1 :- P = 1..3.
        :- at(P,D), at(Q,D), P < Q.
        used(D) :- at(_,D).
        :- 3 { used(D) }.
        """);

    assertThat(Counting.of(program, new Stop()).shortage(false)).isEmpty();
    assertThat(Counting.of(program, new Stop()).shortage(true)).isPresent();
  }

  @Test
  void itEndsWhenStopped() {
    GroundProgram program = ground(DESKS);
    Stop stop = new Stop();
    stop.cancel();
    assertThatThrownBy(() -> Counting.of(program, stop).shortage(false))
        .isInstanceOf(LimitReached.class);
  }

  /** Each by the name of its first atom. */
  private static List<String> constraints(GroundProgram program, int[] handles) {
    return Arrays.stream(handles)
        .mapToObj(handle -> program.rules().read(handle, new Rule()))
        .filter(Rule::isConstraint)
        .map(rule -> program.atoms().name(Math.abs(rule.body.get(0))))
        .toList();
  }

  static GroundProgram ground(String text) {
    return ground(Input.text(text));
  }

  private static GroundProgram ground(Input input) {
    return Grounder.read(
            List.of(input), Options.builder().build(), Grounder.Purpose.CHECK, new Stop())
        .ground(Request.plain(), new Stop())
        .program();
  }
}
