package org.paracoh.internal.source.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paracoh.testing.AnyClingo;

@AnyClingo
class PragmasTest {
  private static Pragmas read(String text) {
    return Pragmas.of(List.of(new SourceFile("a.lp", text)));
  }

  private static List<String> softened(String text) {
    return read(text).with(Pragma.Keyword.SOFTEN).stream()
        .map(each -> each.argument() + " " + each.statement().map(Statement::text).orElse("none"))
        .toList();
  }

  @Test
  void aCommentBelongsToTheStatementBelowItOrOnItsLine() {
    assertThat(softened("a.\n% paracoh: soften 8\n% Why.\n:- a.\n:- b. %paracoh: soften 2\n:- c."))
        .containsExactly("8 :- a.", "2 :- b.");
    assertThat(softened(":- a, % paracoh: soften\n b.").get(0)).startsWith(" :- a,");
  }

  @Test
  void itDoesNotDriftOntoAnotherStatement() {
    assertThat(softened("% paracoh: soften 1\n\n:- a.\n% paracoh: soften 2\n% :- b.\n:- c."))
        .containsExactly("1 none", "2 none");
    assertThat(softened(":- a.\n% paracoh: soften 3")).containsExactly("3 none");
  }

  @Test
  void stringsScriptsAndOtherCommentsSayNothing() {
    assertThat(
            softened(
                """
                p("% paracoh: soften 1").
                %*
                % paracoh: soften 2
                *%
                % % paracoh: soften 3
                #script (python)
                # % paracoh: soften 4 "
                #end.
                q("% paracoh: soften 5"). % paracoh: soften 6
                """))
        .containsExactly("6 q(\"% paracoh: soften 5\").");
  }

  @Test
  void anUnknownKeywordGetsTheNearestSpelling() {
    assertThat(read("a.\n% paracoh: sofen 8\n:- a.").warnings())
        .containsExactly(
            "a.lp:2:1: warning: \"% paracoh: sofen 8\" is ignored: unknown keyword; did you mean soften?");
  }

  @Test
  void aFileIsTrustedByACommentOrByAnySpellingOfItsPath() {
    assertThat(read("% paracoh: trust\na.").trusted(List.of())).hasSize(1);
    assertThat(read("a.").trusted(List.of(Path.of("./a.lp")))).hasSize(1);
    assertThat(read("% paracoh: trust b.lp\na.").trusted(List.of(Path.of("b.lp")))).isEmpty();
  }

  @Test
  void itIsNoPartOfAStatementsMessage() {
    SourceFile file = new SourceFile("a.lp", "a.\n% No a.\n% paracoh: soften 8\n:- a.");
    assertThat(Comments.above(file.allStatements().get(1))).contains("No a.");
  }
}
