package org.paracoh.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.BreakingChange.Change;
import org.paracoh.api.BreakingChange.Outcome;
import org.paracoh.api.Causes;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Suspect;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.AnyClingo;

/** What counts as a change, and which changes are blamed. */
@AnyClingo
@EnabledOnOs({OS.LINUX, OS.MAC})
class ChangeStageTest extends InARepository {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  @Test
  void commentsLayoutAndOrderAreNoChange() throws Exception {
    BreakingChange found =
        Since.head(
            edited(
                SOUND + ITEMS,
                "% é\r\n:-not ok. item(3). item( 2 ).item(1).\r\n ok :- pick(X), X > 9.\n1{pick(X):%*.*%item(X)}1."));
    isTheSlip(found);
    assertThat(found.changed()).isEqualTo(1);
    assertThat(found.changes().get(0).place().position()).endsWith("main.lp:3:2");
    assertThat(found.message()).contains("undoing it brings");
  }

  @Test
  void whatLooksLikeLayoutCanBeAChange() throws Exception {
    assertThat(diff(Since.head(edited("b. a :- b. :- not a.", "b. a : -b. :- not a.")))).hasSize(1);
    assertThat(
            diff(
                Since.head(
                    edited("p(\"a b\"). :- not p(\"a b\").", "p(\"a  b\"). :- not p(\"a b\")."))))
        .hasSize(1);
    assertThat(
            diff(
                Since.head(
                    edited("#external e. [true] :- not e.", "#external e. [false] :- not e."))))
        .hasSize(1);
  }

  @Test
  void aRemovalIsPlacedWhereTheStatementStood() throws Exception {
    Path file = edited("a.\n% why\nb.\n:- not b.\n", "% new\n\na.\n% why\n:- not b.\n");
    assertThat(Since.head(file).changes())
        .extracting(Change::was, Change::now, change -> change.place().line())
        .containsExactly(tuple("b.", "", 5));
  }

  @Test
  void aStatementCountsInItsPart() throws Exception {
    Path moved =
        edited("a.\n#program off.\n:- a.\n#const n=1.", "a. #const n=1.\n:- a.\n#program off.\n");
    assertThat(diff(Since.head(moved))).containsExactly(" => :- a.");
    Path asked =
        edited(
            "#program p(t). a(t). :- a(t), t > 5.", "#program p(t). a(t). :- a(t), t > 2. b(t).");
    assertThat(diff(Since.of(Options.builder().since("HEAD").part("p(3)"), asked)))
        .containsExactly(":- a(t), t > 5. => :- a(t), t > 2.");
    String steps =
        "#include <incmode>. #const imax=4. at(0). #program step(t). at(t). #program check(t). :- query(t), not at(2).";
    assertThat(diff(Since.head(edited(steps, steps.replace("at(2)", "at(7)") + " seen(t)."))))
        .containsExactly(":- query(t), not at(2). => :- query(t), not at(7).");
  }

  @Test
  void constantsAndTheDemandedAtomHoldForBothVersions() throws Exception {
    Path file =
        edited(
            "#const n=9. #const m=1. { a } :- n > m.",
            "#const n=8. #const m = 2+3. { a } :- n > m.");
    assertThat(diff(Since.of(Options.builder().since("HEAD").constant("n", "4").whyNot("a"), file)))
        .containsExactly("#const m=1. => #const m = 2+3.");
  }

  @Test
  void aChangeCanRuleOutTheExpectedAnswer() throws Exception {
    Path file = edited(SOUND + ITEMS, SOUND.replace("X > 1", "X > 2") + ITEMS + "item(4).");
    assertThat(diff(Since.of(Options.builder().since("HEAD").answer(Input.text("pick(2)")), file)))
        .containsExactly("ok :- pick(X), X > 1. => ok :- pick(X), X > 2.");
  }

  @Test
  void twoEditsThatAreHarmlessApartAreFoundAmongFifty() throws Exception {
    String rule = ":- low(L), high(H), L > H.\n";
    BreakingChange found =
        Since.head(
            edited(
                rule + "low(1).\n" + lines(50, i -> "{ p(" + i + ",old) }.") + "high(9).",
                rule + "low(6).\n" + lines(50, i -> "{ p(" + i + ",1) }.") + "high(4)."));
    assertThat(diff(found)).containsExactly("low(1). => low(6).", "high(9). => high(4).");
    assertThat(found.changed()).isEqualTo(52);
  }

  @Test
  void oneFactIsFoundAmongAHundredThousandInFewRuns() throws Exception {
    String rule = ":- w(X,0).\n";
    Path file =
        edited(
            rule + lines(100_000, i -> "w(" + i + ",1)."),
            rule
                + lines(
                    100_000,
                    i -> "w(" + i + "," + (i == 70_001 ? 0 : i % 10_000 == 0 ? 2 : 1) + ")."));
    Path counting =
        StandIn.script(
            folder, "echo >> runs\nexec '" + StandIn.real(SolverKind.CLINGO) + "' \"$@\"");
    BreakingChange found = Since.of(Options.builder().since("HEAD").solverPath(counting), file);
    assertThat(diff(found)).containsExactly("w(70001,1). => w(70001,0).");
    assertThat(found.changed()).isEqualTo(11);
    assertThat(Files.readAllLines(folder.resolve("runs"))).hasSizeBetween(2, 7);
  }

  @Test
  void aChangeThatCausesAShortageIsFoundByCounting() throws Exception {
    String seats =
        "guest(1..20).\n1 { sits(G,S) : seat(S) } 1 :- guest(G).\n:- sits(G,S), sits(H,S), G < H.\n";
    Path file = edited(seats + "seat(1..20).", "a. " + seats + "seat(1..19). b.");
    Compared found = Since.compared(Options.builder().since("HEAD"), true, file);
    assertThat(diff(found.change().orElseThrow())).containsExactly("seat(1..20). => seat(1..19).");
  }

  @Test
  void halfOfAHarmlessEditIsNotBlamed() throws Exception {
    String renamed = lines(5, i -> "NAME" + i + ". :- not NAME" + i + ".");
    isTheSlip(
        Since.head(
            edited(
                renamed.replace("NAME", "old") + SOUND + ITEMS,
                renamed.replace("NAME", "new") + BROKEN + ITEMS)));
    String tied = "size(N).\n:- not size(N).\n";
    isTheSlip(
        Since.head(
            edited(
                tied.replace("N", "1") + SOUND + ITEMS, tied.replace("N", "2") + BROKEN + ITEMS)));
  }

  @Test
  void aSecondMistakeIsMentioned() throws Exception {
    BreakingChange found = Since.head(edited("a. b.", "a. b. :- a. :- b."));
    assertThat(diff(found)).containsExactly(" => :- a.");
    assertThat(found.message()).contains("does not bring");
  }

  @Test
  void undoingIsAFixOnlyWhereEditsCanDoIt() throws Exception {
    Options.Builder options = Options.builder().since("HEAD");
    Compared slip = Since.compared(options, false, edited(SOUND + ITEMS, ITEMS + BROKEN));
    Suspect elsewhere = Suspect.of(new Place("x", 1, 1, "a.", ""), "", true, List.of(), Map.of());
    assertThat(slip.addTo(Causes.NONE.withSuspects(List.of(elsewhere))).suspects())
        .extracting(Suspect::fix, Suspect::confident)
        .containsExactly(
            tuple(Optional.of("ok :- pick(X), X > 1."), false), tuple(Optional.empty(), false));
    for (String now : List.of("a. :- not a. :- a. :- a.", ":- not a.")) {
      assertThat(Since.compared(options, false, edited("a. :- not a.", now)).undo()).isEmpty();
    }
  }

  @Test
  void aFailureMayBeOlder() throws Exception {
    assertThat(Since.head(edited(BROKEN + ITEMS, BROKEN + ITEMS + "more.")).outcome())
        .isEqualTo(Outcome.OLDER);
    assertThat(Since.head(edited(BROKEN + ITEMS, ITEMS + BROKEN)).outcome())
        .isEqualTo(Outcome.OLDER);
  }
}
