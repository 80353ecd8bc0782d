package org.paracoh.internal.ground.edit;

import java.util.List;
import org.paracoh.internal.input.Text;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;

/** Makes a statement of a parametrized part one of the base part. */
final class Parameters {
  private Parameters() {}

  /** Empty for a statement that has done its work where the part stands. */
  static String fill(Statement statement, String text, List<String> names, List<String> values) {
    if (statement.kind() == Statement.Kind.PROGRAM
        || statement.kind() == Statement.Kind.SCRIPT
        || statement.definesConstant()) {
      return "";
    }
    Span tokens = Span.lex("", Text.fromBytes(text));
    StringBuilder filled = new StringBuilder();
    int at = 0;
    for (int i = 0; i < tokens.size(); i++) {
      int index = tokens.has(i + 1, "(") ? -1 : names.indexOf(tokens.get(i).text());
      if (index >= 0) {
        filled
            .append(text, at, tokens.get(i).start())
            .append('(')
            .append(values.get(index))
            .append(')');
        at = tokens.get(i).end();
      }
    }
    return filled.append(text, at, text.length()).toString();
  }
}
