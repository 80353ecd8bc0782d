package org.paracoh.internal.ground.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.Set;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/** Takes {@code #show} away from gringo, which would leave hidden atoms without their names. */
public final class ShowEdit implements SourceEdit {

  private final Set<Signature> signatures = new HashSet<>();
  private boolean hides;

  public ShowEdit(SourceProgram source) {
    for (Statement statement : source.statements()) {
      if (selectsAtoms(statement)) {
        hides = true;
        statement.shownPredicate().ifPresent(signatures::add);
      }
    }
  }

  /** Such a statement counts in any part, grounded or not. */
  static boolean selectsAtoms(Statement statement) {
    if (statement.kind() != Statement.Kind.SHOW) {
      return false;
    }
    Span tokens = statement.tokens();
    return tokens.size() == 1
        || (!tokens.contains("not") && statement.shownPredicate().isPresent());
  }

  /** Tests an atom's name, in UTF-8. */
  public boolean shows(byte[] name) {
    return !hides || signatures.contains(Signature.of(new String(name, ISO_8859_1)));
  }

  @Override
  public void apply(Draft draft) {
    Statement statement = draft.statement();
    if (selectsAtoms(statement)) {
      draft.rewrite(() -> statement.text().replaceAll("[^\n]", " "));
    } else if (statement.kind() == Statement.Kind.SHOW) {
      Span rest = statement.tokens().from(1);
      int colon = rest.find(Literal.COLON);
      draft.rewrite(
          () ->
              "#show "
                  + ReservedNames.TERM
                  + rest.slice(0, colon).text()
                  + ") "
                  + draft.text(rest.from(colon))
                  + ".");
    }
  }
}
