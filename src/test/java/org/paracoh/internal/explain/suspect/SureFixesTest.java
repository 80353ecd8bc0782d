package org.paracoh.internal.explain.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.Paracoh;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Suspect;
import org.paracoh.testing.AnyClingo;

/** A fix leads only if it is sure, and causes outside the rules come before any edit of a rule. */
@AnyClingo
class SureFixesTest {
  private static final String STALLS =
      """
      trader(fay; gus; hal). pitch(1..3). rent(40; 50; 60).
      1 { stall(T,P,R) : pitch(P), rent(R) } 1 :- trader(T).
      :- stall(T,P,_), stall(U,P,_), T != U.
      :- stall(T,_,R), stall(U,_,R), T != U.
      """;

  private static Stream<String> edits(Causes causes) {
    return causes.suspects().stream()
        .flatMap(each -> Stream.concat(Stream.of(each), each.guesses().stream()))
        .flatMap(each -> each.edits().stream())
        .map(Edit::replacement);
  }

  @Test
  void argumentsInTheWrongOrderAreSwappedInEachTwin() {
    Suspect found =
        Explained.of(
                STALLS
                    + "P1 = P2+1 :- stall(T1,R1,P1), stall(T2,R2,P2), R1 = 60, T2 = fay.\n"
                    + ":- stall(gus,R,P), R != 40, R != 50.")
            .headline();
    assertThat(found.place().line()).isEqualTo(6);
    assertThat(found.edits().stream().map(Edit::replacement))
        .contains(":- stall(gus,P,R), R != 40, R != 50.");
  }

  @Test
  void renamingSomeUsesOfAVariableIsOnlyAGuess() {
    Suspect found =
        Explained.of(STALLS + ":- stall(gus,P,R), P != 50, P != 2.\n:- not stall(gus,1,_).")
            .headline();
    assertThat(found.place().line()).isEqualTo(5);
    assertThat(found.hasFix()).isFalse();
    assertThat(found.guesses()).isNotEmpty().allMatch(Suspect::hasFix);
  }

  @Test
  void noFixKeepsAClueFromApplying() {
    Causes causes =
        Explained.of(
                STALLS
                    + """
                    :- not stall(fay,_,40).
                    P2 = P1+1 :- stall(T1,P1,R1), stall(T2,P2,R2), T1 = fay, R2 = 40.
                    """)
            .causes();
    assertThat(causes.suspects()).isNotEmpty();
    assertThat(edits(causes)).noneMatch(text -> text.matches(".*\\) (!=|<) \\(T2,P2,R2\\).*"));
  }

  @Test
  void editsThatDoEquallyWellAreGuessesUnderTheirLine() {
    Suspect found =
        Explained.of(
                """
                kiln(a; b). shelf(1; 2). load(a,1,1; b,2,2).
                1 { fires(K,S,T) : shelf(S), shelf(T) } 1 :- kiln(K).
                used(X) :- fires(_,X).
                :- shelf(S), not used(S).
                """)
            .headline();
    assertThat(found.place().line()).isEqualTo(3);
    assertThat(found.hasFix()).isFalse();
    assertThat(found.guesses().stream().flatMap(guess -> guess.fix().stream()))
        .contains("used(X) :- fires(_,X,_).", "used(X) :- fires(_,_,X).");
  }

  @Test
  void anOddLoopIsNotMendedByARuleThatCanNeverFire() {
    Causes causes = Explained.of("up(0) :- not up(5).\nup(N+1) :- up(N), N < 5.").causes();
    assertThat(causes.suspects()).isNotEmpty();
    assertThat(edits(causes)).doesNotContain("up(0) :- up(5).");
  }

  @Test
  void severalUndefinedPredicatesAskForAFile() {
    Causes causes =
        Explained.of(
                """
                tour(1..3).
                1 { leads(G,T) : guide(G) } 1 :- tour(T).
                :- leads(G,T), not speaks(G,T).
                """)
            .causes();
    assertThat(causes.confident().orElseThrow().reason())
        .isEqualTo("no rule or fact derives guide/1 or speaks/2; is a file missing?");
    assertThat(edits(causes)).noneMatch(text -> text.contains("guide(X)"));
  }

  @Test
  void noDefinitionIsInvented() {
    Causes causes = Explained.of("ferry(1,2; 2,3).\n2 { hub(P) : port(P) } 2.").causes();
    assertThat(causes.confident().orElseThrow().reason()).contains("port/1", "is a file missing?");
    assertThat(edits(causes)).noneMatch(text -> text.contains(":-"));
  }

  @Test
  void allConstantsWithoutAValueAreNamed() {
    Causes causes =
        Explained.of(
                """
                lane(1..lanes). swimmer(ida; jo).
                heat { swims(S,L) : swimmer(S), lane(L) } heat.
                :- swims(S,L), swims(S,M), L < M.
                """)
            .causes();
    Suspect found = causes.confident().orElseThrow();
    assertThat(found.reason()).contains("lanes and heat have no value", "-c");
    assertThat(found.hasFix()).isFalse();
    assertThat(found.guesses().get(0).constants()).containsOnlyKeys("lanes", "heat");
    assertThat(causes.warnings())
        .extracting(Causes.Warning::message)
        .anyMatch(text -> text.contains("lanes needs a value"))
        .anyMatch(text -> text.contains("heat needs a value"));
    assertThat(edits(causes)).isEmpty();
  }

  @Test
  void inputThatCouldNotHelpIsNotBlamed() {
    Causes causes =
        Explained.of(
                """
                parcel(7).
                sent(P) :- parcel(P).
                sent(P) :- express(P).
                logged(P,left(depot)) :- sent(P).
                :- not logged(7,reached(depot)).
                """)
            .causes();
    assertThat(causes.suspects().get(0).place().line()).isEqualTo(4);
    assertThat(causes.suspects().get(0).reason()).contains("logged(7,reached(depot))", "nearly");
    assertThat(causes.suspects()).noneMatch(each -> each.reason().contains("express"));
  }

  @Test
  void aPredicateThatIsDeclaredOptionalAsksForNoFile() {
    String program = "ok :- waiver(_).\n:- not ok.\n";
    assertThat(Explained.of(program).first().reason()).contains("is a file missing?");
    assertThat(Explained.of("#defined waiver/1.\n" + program).causes().suspects())
        .noneMatch(each -> each.reason().contains("is a file missing?"));
  }

  @Test
  void nothingInATrustedFileIsASuspect(@TempDir Path folder) throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("rules.lp"),
            "#const most = 1.\n"
                + STALLS
                + ":- wish(T,P), not stal(T,P,_).\n:- #count { T : wish(T,1) } > most.");
    Path data = Files.writeString(folder.resolve("data.lp"), "wish(fay,1).\nwish(gus,2).");
    Function<Options.Builder, List<String>> blamed =
        options ->
            new Paracoh(options.build())
                .explain(Input.file(rules), Input.file(data)).causes().suspects().stream()
                    .flatMap(
                        each ->
                            Stream.concat(
                                Stream.of(each.place()), each.edits().stream().map(Edit::place)))
                    .map(Place::file)
                    .toList();
    assertThat(blamed.apply(Explained.options())).contains(rules.toString());
    assertThat(blamed.apply(Explained.options().trust(rules.toString())))
        .containsOnly(data.toString());
  }

  @Test
  void theNamedFileComesBeforeTheLibraryThatItIncludes(@TempDir Path folder) throws IOException {
    StringBuilder library = new StringBuilder("rank(P,0) :- member(P).\n");
    for (int level = 0; level < 60; level++) {
      library.append("may%1$d(P) :- rank(P,%1$d), not barred(P,%1$d).\n".formatted(level));
      library.append("rank(P,%d) :- may%d(P).\n".formatted(level + 1, level));
    }
    Files.writeString(
        folder.resolve("library.lp"), library + "barred(P,L) :- fined(P,F), L = F+1.\n");
    Path test =
        Files.writeString(
            folder.resolve("test.lp"),
            "#include \"library.lp\".\nmember(uma).\nfined(uma,1).\n:- not rank(uma,3).\n");
    assertThat(
            new Paracoh(Explained.options().build()).explain(Input.file(test)).causes().suspects())
        .first()
        .matches(first -> first.place().file().equals(test.toString()));
  }
}
