package org.paracoh.internal.source.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paracoh.internal.source.syntax.Sources.rule;
import static org.paracoh.internal.source.syntax.Sources.texts;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.paracoh.internal.program.Signature;

class SourceRuleTest {
  private static List<String> atoms(String text, Predicate<Occurrence> wanted) {
    return rule(text).occurrences().stream()
        .filter(wanted)
        .map(occurrence -> occurrence.atom().core().text())
        .toList();
  }

  @Test
  void literalsSplitOutsideBracketsAndStrings() {
    SourceRule rule = rule("a | b; c :- p(1,2;3), not q(\",\"); not not -r, 1 { x; y }.");
    assertThat(texts(rule.head())).containsExactly("a", "b", "c");
    assertThat(texts(rule.body()))
        .containsExactly("p(1,2;3)", "not q(\",\")", "not not -r", "1 { x; y }");
    assertThat(rule.body()).extracting(Literal::nots).containsExactly(0, 1, 2, 0);
    assertThat(rule.body()).extracting(Literal::isAtom).containsExactly(true, true, true, false);
  }

  @Test
  void conditionRunsToTheNextSemicolon() {
    SourceRule rule = rule("a :- b, p(X) : q(X), not r(X); c.");
    assertThat(texts(rule.body())).containsExactly("b", "p(X) : q(X), not r(X)", "c");
    assertThat(texts(rule.body().get(1).condition())).containsExactly("q(X)", "not r(X)");
  }

  @Test
  void absoluteValueIsNoDisjunction() {
    assertThat(texts(rule("|X| > 1 | p(|X|) :- n(X).").head()))
        .containsExactly("|X| > 1", "p(|X|)");
  }

  @Test
  void comparisonOfFunctionsIsNoAtom() {
    assertThat(rule(":- f(X) = g(Y), a < b.").occurrences()).isEmpty();
  }

  @Test
  void directivesHaveBodies() {
    assertThat(texts(rule("#external e(X) : n(X). [true]").head())).containsExactly("e(X)");
    assertThat(texts(rule("#show f(X) : p(X), not q.").body())).containsExactly("p(X)", "not q");
    assertThat(texts(rule(":~ a, not b. [1@2,x]").body())).containsExactly("a", "not b");
    assertThat(atoms("#minimize { 1 : a; 2 : not b }.", Occurrence::readThere))
        .containsExactly("b");
  }

  @Test
  void siblingsAreTheRestOfAnElement() {
    assertThat(rule("{ a : b, c; d }.").occurrences())
        .extracting(occurrence -> texts(occurrence.siblings()))
        .containsExactly(List.of("b", "c"), List.of("a", "c"), List.of("a", "b"), List.of());
  }

  @Test
  void longConditionFitsInMemory() {
    List<Occurrence> found = rule("{ a : " + "b,".repeat(99_999) + "c }.").occurrences();
    assertThat(found.size()).isEqualTo(100_001);
    assertThat(found.get(1).siblings().size()).isEqualTo(100_000);
  }

  @Test
  void poolMixesArities() {
    assertThat(rule(":- -p(1;f(2,3),4).").body().get(0).signatures())
        .containsExactly(new Signature("-p", 1), new Signature("-p", 2));
  }

  @Test
  void variablesOfElementsAndConditionsAreLocal() {
    assertThat(rule("h(A) :- n(A,B), S = #sum { L : w(L) }, p(C) : q(C).").globalVariables())
        .containsExactly("A", "B", "S");
  }

  @Test
  void headsDeriveAndNegationReadsBeliefs() {
    String text = "a; not b; c : d :- e, not f, not not g.";
    assertThat(atoms(text, Occurrence::derived)).containsExactly("a", "c");
    assertThat(atoms(text, Occurrence::readThere)).containsExactly("b", "d", "f", "g");
  }

  @Test
  void aggregateReadsBeliefsUnlessItIsMonotone() {
    assertThat(atoms("a :- 1 { b }, { c } 1, not 1 { d }, 1 { not e }.", Occurrence::readThere))
        .containsExactly("c", "d", "e");
  }
}
