package org.paracoh.internal.explain.suspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.Suspect;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RealSolvers;

/** Programs on which any small weakening restores an answer set, and few are what was meant. */
@AnyClingo
class HeadlinesTest {
  private static final String BERTHS =
      """
      boat(ark; gig; yawl). berth(%s).
      { moors(B,P) : berth(P) } = 1 :- boat(B).
      :- moors(B,P), moors(C,P), B < C.
      """;
  private static final String CLIMB =
      """
      tick(1..end). rung(0..8).
      on(0,0).
      { climb(T) } :- tick(T).
      on(R+1,T) :- on(R,T-1), climb(T), rung(R+1).
      on(R,T) :- on(R,T-1), tick(T), not climb(T).
      :- not on(7,end).
      """;
  private static final String MENU =
      """
      ordered(pie). contains(pie,nuts). upsets(nuts,tonic). served(tonic).
      eaten(D) :- served(D).
      %s :- ordered(D).
      eaten(I) :- eaten(D), contains(D,I).
      :- eaten(I), eaten(J), upsets(I,J).
      """;

  private static List<String> replacements(Suspect suspect) {
    return suspect.edits().stream().map(Edit::replacement).toList();
  }

  @Test
  void quotedNumbersOnTwoLinesAreOneFix() {
    Suspect found =
        Explained.of(
                BERTHS.formatted("1..3")
                    + ":- moors(ark,P), P != \"2\".\n:- moors(gig,P), P != \"1\".")
            .headline();
    assertThat(found.reason()).contains("a string never equals a number", "likewise on line");
    assertThat(replacements(found))
        .containsExactlyInAnyOrder(":- moors(ark,P), P != 2.", ":- moors(gig,P), P != 1.");
    assertThat(found.fix()).isEmpty();
  }

  @Test
  void aWrongUnitOnTwoLinesIsOneFix() {
    Suspect found =
        Explained.of(
                BERTHS.formatted("100; 120; 140")
                    + ":- moors(ark,P), moors(gig,Q), Q != P+1.\n:- moors(gig,P), moors(yawl,Q), Q != P+1.")
            .headline();
    assertThat(found.reason()).contains("differ by 20");
    assertThat(replacements(found)).hasSize(2).allMatch(text -> text.endsWith("Q != P+20."));
  }

  @Test
  void aConditionInAHeadMovesToTheBody() {
    Suspect found =
        Explained.of(BERTHS.formatted("1..3") + "B = gig, P = 3 :- moors(B,P).").headline();
    assertThat(found.fix()).contains("P = 3 :- moors(B,P), B = gig.");
  }

  @Test
  void aLocalVariableGetsItsDomain() {
    Suspect found =
        Explained.of("cup(a; b).\n1 { hot(C); cold(C) } :- cup(C).\n:- 2 { hot(C); cold(C) }.")
            .headline();
    assertThat(found.fix()).contains(":- 2 { hot(C); cold(C) }, cup(C).");
  }

  @Test
  void aLowerCaseVariableIsMendedEachTime() {
    Suspect found =
        Explained.of(
                """
        holds(jug,2; pan,5).
        { fill(V) : holds(V,_) }.
        stock(Litres) :- Litres = #sum { L,V : fill(V), holds(V,L) }.
        ready :- stock(litres), litres > 6.
        :- not ready.
        """)
            .headline();
    assertThat(found.fix()).contains("ready :- stock(Litres), Litres > 6.");
  }

  @Test
  void twoUnrelatedFaultsGetOneFix() {
    Suspect found =
        Explained.of(
                """
        boat(ark; gig). berth(1). berth(2).
        { moors(B,P) : bert(P) } = 1 :- boat(B).
        :- moors(B,P), moors(C,P).
        """)
            .headline();
    assertThat(replacements(found))
        .containsExactlyInAnyOrder(
            "{ moors(B,P) : berth(P) } = 1 :- boat(B).", ":- moors(B,P), moors(C,P), B != C.");
  }

  @Test
  void aShortHorizonGetsTheLeastValueThatWorks() {
    Suspect given = Explained.of(CLIMB, Explained.options().constant("end", "2")).headline();
    assertThat(given.constants()).isEqualTo(Map.of("end", "7"));
    assertThat(given.edits()).isEmpty();
    assertThat(given.reason()).isEqualTo("-c end=7 is the least value above 2 that works");
    assertThat(Explained.of("#const end = 6.\n" + CLIMB).headline().fix())
        .contains("#const end = 7.");
  }

  @Test
  void aGoalIsNotInvertedWhereTheFactsClash() {
    Causes causes =
        Explained.of(MENU.formatted("{ eaten(D) }") + ":- ordered(D), not eaten(D).").causes();
    assertThat(causes.confident()).isEmpty();
    assertThat(causes.dataAtFault()).isTrue();
    assertThat(causes.facts().orElseThrow().facts()).hasSize(4);
  }

  @Test
  void anUndefinedPredicateThatCouldOnlyMakeItWorseIsNoSuspect() {
    Causes causes =
        Explained.of(
                MENU.formatted("eaten(D)")
                    + "eaten(D) :- snack(D).\neaten(I) :- eaten(D), garnish(D,I).")
            .causes();
    assertThat(causes.confident()).isEmpty();
    assertThat(causes.dataAtFault()).isTrue();
    assertThat(causes.warnings()).isEmpty();
    assertThat(causes.suspects()).isNotEmpty().allMatch(suspect -> suspect.place().line() < 6);
  }

  @Test
  void aProgramWithAScriptGetsAFix() {
    assumeTrue(RealSolvers.clingo("", "--version").contains("with Python"));
    Suspect found =
        Explained.of(
                """
        #script (python)
        def same(x):
            print("called")
            return x
        #end.
        n(1; 2).
        image(X,@same(X)) :- n(X).
        mapped(X) :- imag(X,_).
        :- n(X), not mapped(X).
        """)
            .headline();
    assertThat(found.fix()).contains("mapped(X) :- image(X,_).");
  }

  @Test
  void aWarningSaysNoMoreThanGringoDid() {
    assertThat(
            Explained.of("size(2).\nmade(hat,S) :- size(S).\n:- not made(cap,2).")
                .causes()
                .warnings())
        .extracting(Causes.Warning::message)
        .containsExactly("no head of a rule or fact fits made(cap,2)");
  }

  @Test
  void theThreadsChangeNothing() {
    String program =
        BERTHS.formatted("1..3") + ":- moors(ark,P), P > 1.\n:- moors(gig,P), moors(ark,Q), P > Q.";
    assertThat(Explained.of(program, Explained.options().threads(3)).causes().suspects())
        .isNotEmpty()
        .isEqualTo(Explained.of(program, Explained.options().threads(1)).causes().suspects());
  }
}
