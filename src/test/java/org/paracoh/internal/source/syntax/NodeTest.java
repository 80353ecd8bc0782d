package org.paracoh.internal.source.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeTest {
  private static Node node(String text) {
    return Node.of(Span.lex("", text));
  }

  @Test
  void eachTermKnowsItsTokens() {
    assertThat(node("f((X + 1)*2, (a;b), -|Y|)").all().map(each -> each.outer().text()))
        .containsExactly(
            "f((X + 1)*2, (a;b), -|Y|)",
            "(X + 1)*2",
            "(X + 1)",
            "X",
            "1",
            "2",
            "(a;b)",
            "a",
            "b",
            "-|Y|",
            "|Y|",
            "Y");
    assertThat(node("((X))").text()).isEqualTo("X");
    assertThat(node("(X-1)/2").token().text()).isEqualTo("/");
  }

  @Test
  void aKeySeesThroughSpellingAlone() {
    assertThat(node("(1+X)+2*Y").key()).isEqualTo(node("X + (Y*2) + 1").key());
    assertThat(
            Stream.of("X-1", "1-X", "X+1", "(X,1)", "(X;1)", "f(X,1)", "(X,)", "X")
                .map(text -> node(text).key()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aShapeSeesThroughParenthesesAndOrder() {
    Shape shape = Shape.of("(Var+1)\\Num");
    assertThat(shape.match(node("((1)+H)\\(4)")).orElseThrow().get("Var").text()).isEqualTo("H");
    assertThat(Stream.of("H+1\\4", "(H-1)\\4", "(h+1)\\4", "(H+1)\\n", "4\\(H+1)"))
        .noneMatch(text -> shape.matches(node(text)));
    assertThat(Shape.of("Any-Any").matches(node("X*2-2*X"))).isTrue();
    assertThat(Shape.of("Any-Any").matches(node("X-Y"))).isFalse();
  }

  @Test
  void whatIsMalformedOrTooDeepIsUnread() {
    assertThat(Stream.of("", "f(", "1+", "a b", "|X", "f(".repeat(300) + "1" + ")".repeat(300)))
        .allMatch(text -> node(text).kind() == Node.Kind.UNREAD);
  }
}
