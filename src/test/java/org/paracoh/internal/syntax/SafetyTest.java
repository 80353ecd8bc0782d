package org.paracoh.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paracoh.internal.syntax.Sources.texts;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafetyTest {
  private static Safety of(String body, String... given) {
    SourceRule rule = Sources.rule(":- " + body + ".");
    return new Safety(rule.body(), rule.globalVariables(), Set.of(given));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "p(X)@true",
        "-p(f(1,(X,2)))@true",
        "p(2*X+1)@true",
        "p(X;X,1)@true",
        "X = 1..3@true",
        "Y+1 = X, p(Y)@true",
        "X = #count { Y : p(Y) }@true",
        "not p(X)@false",
        "p(X*X)@false",
        "p(X/2)@false",
        "p(|X|)@false",
        "p(X;1)@false",
        "X < 3@false",
        "X = Y@false",
        "p(X) : q(X)@false",
        "X < #count { Y : p(Y) }@false"
      })
  void bindsWhatGringoCanMatch(String body, boolean bound) {
    assertThat(of(body).binds(Set.of("X"))).isEqualTo(bound);
  }

  @Test
  void literalWaitsForItsVariables() {
    assertThat(texts(of("X < Y, Y = X+1, p(X), not q(Z)").usable()))
        .containsExactly("p(X)", "Y = X+1", "X < Y");
  }

  @Test
  void givenVariablesAreBound() {
    assertThat(texts(of("not q(Z)", "Z").usable())).containsExactly("not q(Z)");
  }

  @Test
  void aggregateIsLeftOutUnlessItIsNeeded() {
    assertThat(texts(of("X = #count { Y : q(Y) }, p(X)").usable())).containsExactly("p(X)");
  }

  @Test
  void deepTermOverflowsNoStack() {
    assertThat(of("f(".repeat(4000) + "X" + ")".repeat(4000)).binds(Set.of("X"))).isTrue();
  }
}
