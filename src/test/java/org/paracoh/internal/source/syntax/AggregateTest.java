package org.paracoh.internal.source.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paracoh.internal.source.syntax.Sources.texts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AggregateTest {
  private static Aggregate parse(String text) {
    return Aggregate.parse(Span.lex("test", text));
  }

  @Test
  void guardsTuplesAndLiteralsComeApart() {
    Aggregate sum = parse("L+1 < #sum+ { W,X : p(X;1), not q; 2 : r } != 4");
    assertThat(sum.left().text()).isEqualTo("L+1 <");
    assertThat(sum.function()).isEqualTo("#sum+");
    assertThat(sum.right().text()).isEqualTo("!= 4");
    assertThat(sum.elements()).extracting(each -> each.tuple().text()).containsExactly("W,X", "2");
    assertThat(texts(sum.elements().get(0).literals())).containsExactly("p(X;1)", "not q");
  }

  @Test
  void choiceHasNoTuples() {
    Aggregate choice = parse("{ a : b, c }");
    assertThat(choice.hasGuards()).isFalse();
    assertThat(choice.elements().get(0).tuple().isEmpty()).isTrue();
    assertThat(texts(choice.elements().get(0).literals())).containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p(1)", "{ a", "a }", "} a {"})
  void needsBothBraces(String text) {
    assertThat(parse(text)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 { a }|true|false",
        "{ a } 1|false|true",
        "1 { a } 2|false|false",
        "#count { X : p(X) } = 1|false|false",
        "#sum { 2 : a } > 1|true|false",
        "#sum { -2 : a } > 1|false|false",
        "#sum { W : p(W) } > 1|false|false",
        "#sum+ { W : p(W) } > 1|true|false",
        "#min { X : p(X) } < 1|true|false",
        "#max { X : p(X) } < 1|false|true"
      })
  void directionFollowsGuardsAndWeights(String text, boolean monotone, boolean antitone) {
    assertThat(parse(text).isMonotone()).isEqualTo(monotone);
    assertThat(parse(text).isAntitone()).isEqualTo(antitone);
  }
}
