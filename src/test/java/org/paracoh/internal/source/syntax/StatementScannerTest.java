package org.paracoh.internal.source.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paracoh.internal.source.syntax.Sources.scan;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.InputException;
import org.paracoh.api.Place;

class StatementScannerTest {
  private static List<String> placed(String text) {
    return scan(text).stream()
        .map(Statement::place)
        .map(place -> place.line() + ":" + place.column() + " " + place.rule())
        .toList();
  }

  @Test
  void positionsCountThroughBlockComments() {
    assertThat(placed("%* x :- y.\n\n z. *% a :- b.\nc :- %* . *% d."))
        .containsExactly("3:8 a :- b.", "4:1 c :- %* . *% d.");
  }

  @Test
  void blockCommentsNest() {
    assertThat(placed("%* %* *% x :- y. *% a :- b.")).containsExactly("1:21 a :- b.");
  }

  @Test
  void lineCommentHidesTheEndOfABlockComment() {
    assertThat(placed("%* % *% x :- y.\n*% a :- b.")).containsExactly("2:4 a :- b.");
  }

  @Test
  void stringsHoldPeriodsPercentsAndQuotes() {
    assertThat(placed("a :- p(\"x. %* \\\" \\\\\"). b :- c."))
        .containsExactly("1:1 a :- p(\"x. %* \\\" \\\\\").", "1:24 b :- c.");
  }

  @Test
  void rulesShareALineAndIntervalsEndNone() {
    assertThat(placed("a :- b.n(1..3). :- c."))
        .containsExactly("1:1 a :- b.", "1:8 n(1..3).", "1:17 :- c.");
  }

  @Test
  void ruleSpansLines() {
    List<Statement> statements = scan("\n  a :- % why.\n    b.\nc :- d.");
    assertThat(statements.get(0).place())
        .isEqualTo(new Place("p.lp", 2, 3, "a :- % why.\n    b.", "  a :- % why."));
    assertThat(statements.get(0).tokens().text()).isEqualTo("a :- b");
    assertThat(statements.get(1).place().line()).isEqualTo(4);
  }

  @Test
  void columnsCountCharactersAndNotBytes() {
    assertThat(placed("p(\"é😀\"). a :- b.")).containsExactly("1:10 a :- b.");
  }

  @Test
  void plainFactsComeApartFromRules() {
    String text = "f(1, -2). a :- b. g(\"x.\"). p(X).";
    List<String> facts = new ArrayList<>();
    SourceFile file = Sources.file(text);
    List<Statement> others = StatementScanner.scan(file);
    new SourceProgram.Piece(file, 0, file.text().length(), others, Part.BASE, true)
        .withFacts().stream()
            .filter(statement -> !others.contains(statement))
            .forEach(fact -> facts.add(fact.text()));
    assertThat(facts).containsExactly("f(1, -2).", "g(\"x.\").");
    assertThat(scan(text)).extracting(Statement::hasVariables).containsExactly(false, true);
  }

  @Test
  void scriptIsOneStatementWhateverItHolds() {
    String script = "#script (python)\nx = 'é.' % \"\n#end.";
    assertThat(placed(script + " a :- b.")).containsExactly("1:1 " + script, "3:7 a :- b.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ":~ a. [1@2,\"].\"]|COST",
        "#minimize { 1 : a }.|COST",
        "#external e. [true]|EXTERNAL",
        "#external e.|EXTERNAL",
        "#const k = 1. [default]|OTHER",
        "#heuristic a. %* . *% [1,sign]|OTHER",
        "#show p/1.|SHOW",
        "#program step(t).|PROGRAM",
        "#include \"x.lp\".|INCLUDE",
        "#script (lua) #end.|SCRIPT"
      })
  void statementEndsAfterItsTrailer(String text, Statement.Kind kind) {
    List<Statement> statements = scan(text + " a :- b.");
    assertThat(statements).extracting(Statement::text).containsExactly(text, "a :- b.");
    assertThat(statements.get(0).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a :- b", "f(1", "a. %* open", "a :- %* open", "%* %* *%"})
  void fileEndsInsideAStatementOrComment(String text) {
    assertThat(scan(text)).extracting(Statement::kind).containsExactly(Statement.Kind.UNFINISHED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a :- p(\"x).|1:8|not closed",
        "p(\"\\t\").|1:4|only the escapes",
        "a ← b.|1:3|type :- instead",
        "a #script (lua) #end.|1:3|period missing",
        "#script (lua) x = 1|1:1|a script reads"
      })
  void refusalNamesThePlace(String text, String position, String cause) {
    assertThatThrownBy(() -> scan(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("p.lp:" + position + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a :- &diff { x } <= 1.|1:6|a theory atom",
        "&del { a .>? b }.|1:1|a theory atom",
        "#edge (a,b).|1:1|#edge"
      })
  void foreignStatementNamesItsConstruct(String text, String position, String cause) {
    assertThat(scan(text)).hasSize(1);
    assertThat(StatementScanner.refusal(scan(text).get(0)))
        .hasMessageStartingWith("p.lp:" + position + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> scan("f(".repeat(5001) + "1" + ")".repeat(5001) + "."))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 5000");
  }
}
