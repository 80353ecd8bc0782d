package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

/** Takes {@code #show} away from clingo, which would leave hidden atoms without their names. */
final class ShowStatements implements Edit {
  static final String TERM = "_paracoh_term(";

  private final Set<Signature> signatures = new HashSet<>();
  private boolean hides;

  ShowStatements(SourceProgram source) {
    for (Statement statement : source.statements()) {
      Span rest = statement.kind() == Statement.Kind.SHOW ? statement.tokens().from(1) : null;
      if (rest != null && selectsAtoms(rest)) {
        hides = true;
        if (!rest.isEmpty()) {
          String name = (rest.has(0, "-") ? "-" : "") + rest.get(rest.size() - 3).text();
          signatures.add(new Signature(name, Integer.parseInt(rest.get(rest.size() - 1).text())));
        }
      }
    }
  }

  static boolean selectsAtoms(Span rest) {
    int name = rest.has(0, "-") ? 1 : 0;
    return rest.isEmpty()
        || (rest.size() == name + 3
            && rest.has(name, Token.Kind.NAME)
            && rest.has(name + 1, "/")
            && rest.get(name + 2).text().matches("\\d{1,9}"));
  }

  boolean shows(byte[] name) {
    return !hides || signatures.contains(Signature.of(new String(name, ISO_8859_1)));
  }

  @Override
  public @Nullable String replace(Statement statement) {
    return replace(statement, Token::text);
  }

  static @Nullable String replace(Statement statement, Function<Token, String> spelling) {
    if (statement.kind() != Statement.Kind.SHOW) {
      return null;
    }
    Span rest = statement.tokens().from(1);
    if (selectsAtoms(rest)) {
      return statement.text().replaceAll("[^\n]", " ");
    }
    int colon = rest.find(Set.of(":"));
    return "#show "
        + TERM
        + rest.slice(0, colon).text()
        + ") "
        + rest.from(colon).text(spelling)
        + ".";
  }
}
