package org.paracoh.internal.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.Paracoh;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.Result;
import org.paracoh.api.Semantics;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.StatementScanner;

/** Odd source that edits once got wrong. */
class SourceFindingsTest {
  private static List<Statement> scan(String text) {
    return StatementScanner.scan(new SourceFile("p.lp", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(X) :- n(X), not-r(X).",
        ":~ n(X), not-r(X). [1,X]",
        "#show X : n(X), not-r(X)."
      })
  void standInDoesNotFuseWithNot(String text) {
    Result result =
        new Paracoh(
                Options.builder()
                    .semantics(Semantics.SEMI_STABLE)
                    .grounding(Grounding.EXACT)
                    .build())
            .solve(Input.text("n(1). :- n(X), not-r(X). " + text));
    assertThat(result.models().get(0).believed()).containsExactly("-r(1)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"_paracoh_tag(x).", "a :- _paracoh_k_b.", "f(_paracoh_x).", ":- p(X_paracoh)."})
  void namesThatEditsAddAreRefused(String text) {
    assertThatThrownBy(() -> scan(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("p.lp:1:")
        .hasMessageContaining("is reserved");
  }

  @Test
  void similarNamesAreFree() {
    assertThat(scan(":- paracoh_tag(\"_paracoh_tag\"), my_paracoh.")).hasSize(1);
  }
}
