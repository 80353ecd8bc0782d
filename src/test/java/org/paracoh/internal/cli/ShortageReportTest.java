package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.Paracoh;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Shortage;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RealSolvers;

/** A shortage in the author's terms. */
@AnyClingo
class ShortageReportTest {
  private static final String LOCKERS =
      """
      pupil(1..16). locker(1..15).
      1 { has(P,L) : locker(L) } 1 :- pupil(P).
      :- has(P,L), has(Q,L), P < Q.
      """;

  private static JsonNode shortage(String program) throws IOException {
    JsonNode report =
        CliRun.fed(program, "explain", "--explain-time", "0", "--format", "json").exits(1).json();
    assertThat(report.get("explained").asBoolean()).isTrue();
    JsonNode shortage = report.get("shortage");
    assertThat(sum(shortage.get("demands"))).isEqualTo(shortage.get("needed").asInt());
    assertThat(sum(shortage.get("resources"))).isEqualTo(shortage.get("available").asInt());
    return shortage;
  }

  private static int sum(JsonNode items) {
    return items.findValues("count").stream().mapToInt(JsonNode::asInt).sum();
  }

  private static List<String> items(JsonNode items) {
    return items
        .valueStream()
        .map(each -> each.get("line") + " " + each.get("bindings") + " " + each.get("count"))
        .toList();
  }

  private static List<String> each(int line, String variable, int last, int count) {
    return IntStream.rangeClosed(1, last)
        .mapToObj(value -> "%d {\"%s\":\"%d\"} %d".formatted(line, variable, value, count))
        .toList();
  }

  @Test
  void textLeadsWithTheLinesThatDemandAndLimit() {
    assertThat(CliRun.fed(LOCKERS, "explain", "--verbose").exits(1).out())
        .containsSubsequence(
            "Shortage: 16 are needed, but there is room for only 15\n",
            "<stdin>:2:1: error: this needs 16",
            "1 for each of P = 1..16",
            "<stdin>:3:1: note: this allows 15",
            "1 for each of L = 1..15")
        .endsWith("INCOHERENT\n");
  }

  @Test
  void onlyTheGroupThatIsShortIsNamed() throws IOException {
    JsonNode found =
        shortage(
            """
        van(1..40). bay(1..50).
        fits(V,B) :- van(V), bay(B), V <= 15, B <= 14.
        fits(V,B) :- van(V), bay(B), V > 15.
        1 { parks(V,B) : fits(V,B) } 1 :- van(V).
        :- bay(B), 2 { parks(V,B) : van(V) }.
        """);
    assertThat(items(found.get("demands"))).isEqualTo(each(4, "V", 15, 1));
    assertThat(items(found.get("resources"))).isEqualTo(each(5, "B", 14, 1));
  }

  @Test
  void goalsAndCapacitiesAreTracedThroughTheirRules() throws IOException {
    JsonNode found =
        shortage(
            """
        crate(1..25). truck(1..8).
        on(C,T) :- crate(C), truck(T), not off(C,T).
        off(C,T) :- crate(C), truck(T), not on(C,T).
        loaded(C) :- on(C,_).
        :- crate(C), not loaded(C).
        :- truck(T), #count { C : on(C,T) } > 3.
        """);
    assertThat(items(found.get("demands"))).isEqualTo(each(5, "C", 25, 1));
    assertThat(items(found.get("resources"))).isEqualTo(each(6, "T", 8, 3));
  }

  @Test
  void demandThroughAConditionIsPutDownToItsConstraint() throws IOException {
    JsonNode found =
        shortage(
            """
        cat(1..4). box(1..3).
        in(C,B) ; out(C,B) :- cat(C), box(B).
        :- cat(C), out(C,B) : box(B).
        :- in(C,B), in(D,B), C < D.
        """);
    assertThat(items(found.get("demands"))).isEqualTo(each(3, "C", 4, 1));
  }

  @Test
  void smallShortageComesWithItsDiagnosis() throws IOException {
    String small = "job(1..3).\nat(J,a) ; at(J,b) :- job(J).\n:- at(J,M), at(K,M), J < K.\n";
    assertThat(items(shortage(small).get("demands"))).isEqualTo(each(2, "J", 3, 1));
    assertThat(CliRun.fed(small, "explain", "--format", "json").json().get("violated"))
        .isNotEmpty();
  }

  @Test
  void repairAlsoEndsAShortageThatAnEasyConflictHides() throws IOException {
    String program = LOCKERS + "banned(1). listed(1).\n:- banned(P), listed(P).\n";
    FactConflict facts =
        new Paracoh(Options.builder().explainTime(Duration.ofMinutes(1)).build())
            .explain(Input.text(program))
            .causes()
            .facts()
            .orElseThrow();
    assertThat(facts.repair())
        .extracting(FactConflict.Fact::atom)
        .satisfiesExactly(
            easy -> assertThat(easy).isIn("banned(1)", "listed(1)"),
            hard -> assertThat(hard).startsWith("pupil("));
  }

  @Test
  void sarifAndTheJavaApiHaveIt() throws IOException {
    JsonNode result =
        CliRun.fed(LOCKERS, "check", "--format", "sarif").exits(1).json().at("/runs/0/results/0");
    assertThat(result.get("ruleId").asText() + " " + result.get("level").asText())
        .isEqualTo("shortage error");
    assertThat(result.at("/locations/0/physicalLocation/region/startLine").asInt()).isEqualTo(2);
    Shortage shortage =
        new Paracoh().explain(Input.text(LOCKERS)).causes().shortage().orElseThrow();
    assertThat(shortage.resources())
        .extracting(Shortage.Item::atoms)
        .startsWith("has(_,1)", "has(_,2)")
        .hasSize(15);
  }

  @Test
  void theDeficitIsTheWholeOneBesideTheSmallestGroup() throws IOException {
    String program =
        """
        van(1..50). fits(1..15,1..14). fits(16..50,21..50).
        1 { parks(V,B) : fits(V,B) } 1 :- van(V).
        :- fits(_,B), 2 { parks(V,B) : van(V) }.
        """;
    JsonNode found = shortage(program);

    assertThat(List.of("needed", "available", "deficit"))
        .map(key -> found.get(key).asInt())
        .containsExactly(15, 14, 6);
    assertThat(text(program)).contains("room for only 14: 1 short here, and 6 in all\n");
  }

  @Test
  void oneDemandIsAShortageToo() throws IOException {
    JsonNode found =
        shortage(
            """
            13 { pair(1..13,1..12) }.
            :- pair(A,B), pair(C,B), A < C.
            """);

    assertThat(items(found.get("demands"))).containsExactly("1 {} 13");
    assertThat(items(found.get("resources"))).isEqualTo(each(2, "B", 12, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"T,D", "T,D,R"})
  void hoursAreCountedInHoursHoweverTheSumIsSpelt(String tuple) throws IOException {
    String program =
        """
        day(1..10). route(north,6; south,6; coast,9). driver(1..9).
        { drives(P,D,R) : route(R,_) } 1 :- driver(P), day(D).
        :- day(D), route(R,_), #count { P : drives(P,D,R) } < 2.
        %% Nobody drives for over 45 hours.
        :- driver(P), #sum { %s : drives(P,D,R), route(R,T) } > 45.
        """
            .formatted(tuple);

    assertThat(shortage(program).get("deficit").asInt()).isEqualTo(15);
    assertThat(text(program))
        .containsSubsequence(
            "420 are needed, but there is room for only 405: 15 short",
            "18 for each of D = 1..10, with R = coast",
            "that is 2, counted as 9 each",
            "Nobody drives for over 45 hours. (this allows 405)",
            "the unit is T of route(R,T)");
    assertThat(CliRun.fed(program, "check").out().replaceAll("\\s+", " "))
        .containsSubsequence(
            "18 (2 at 9 each)",
            "adding up T of route(R,T)",
            "driver/1 [line 1]",
            "405. That is 15 short.");
  }

  @Test
  void theFactsSayWhichSkillIsShort() throws IOException {
    JsonNode found =
        shortage(
            """
            post(1..3). crew(1..6). can(1..2,weld). can(2..6,drive). wants(1..3,(weld;drive)).
            { mans(C,P) : post(P) } 1 :- crew(C).
            :- wants(P,Skill), #count { C : mans(C,P), can(C,Skill) } < 1.
            """);

    assertThat(found.get("demands"))
        .hasSize(3)
        .allMatch(each -> each.at("/bindings/Skill").asText().equals("weld"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void aLimitThatARuleDerivesIsPutDownToThatRule(int seats) throws IOException {
    JsonNode found =
        shortage(
            """
            rider(0..%1$d). seat(1..%1$d).
            sits(R,S) ; -sits(R,S) :- rider(R), seat(S).
            -sits(O,S) :- sits(R,S), rider(O), O != R.
            :- rider(R), -sits(R,S) : seat(S).
            """
                .formatted(seats));

    assertThat(found.get("demands").findValuesAsText("line")).hasSize(seats + 1).containsOnly("4");
    assertThat(items(found.get("resources"))).isEqualTo(each(3, "S", seats, 1));
  }

  @Test
  void aGuessOnTheSideIsNoDemandAndEachLimitHasItsOwnInstance() throws IOException {
    JsonNode found =
        shortage(
            """
            job(1..7). day(1..3). { ready(J,D) } :- job(J), day(D).
            1 { on(J,D) : ready(J,D) } 1 :- job(J).
            :- day(D), #count { J : on(J,D); J : on(J,D+1), J = 1 } > 2.
            not on(5,1) ; on(6,2).
            """);

    assertThat(items(found.get("demands"))).isEqualTo(each(2, "J", 7, 1));
    assertThat(items(found.get("resources"))).isEqualTo(each(3, "D", 3, 2));
  }

  @Test
  void aConstraintBetweenDemandAndLimitIsNamed() throws IOException {
    JsonNode found =
        shortage(LOCKERS.replace("1..15", "1..19") + "taken(L) :- has(_,L).\n:- 16 { taken(L) }.");

    assertThat(items(found.get("resources"))).containsExactly("5 {} 15");
    assertThat(found.get("involves").findValuesAsText("line")).containsExactly("3");
  }

  @Test
  void aConstraintWrittenAsAnOddLoopIsTheDemand() throws IOException {
    JsonNode found =
        shortage(
            LOCKERS.replace("1 { has", "{ has")
                + "served(P) :- has(P,_).\nbad :- pupil(P), not served(P), not bad.");

    assertThat(items(found.get("demands"))).isEqualTo(each(5, "P", 16, 1));
  }

  private static String text(String program) {
    return CliRun.fed(program, "explain", "--explain-time", "0", "--verbose").exits(1).out();
  }

  @Test
  void groundFileNamesItsRules() throws IOException {
    JsonNode found = shortage(RealSolvers.clingo(LOCKERS, "--mode=gringo"));
    assertThat(found.get("demands"))
        .hasSize(16)
        .allMatch(each -> each.get("rule").asText().startsWith(":-"));
  }
}
