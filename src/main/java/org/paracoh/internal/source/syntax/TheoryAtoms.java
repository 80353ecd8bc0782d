package org.paracoh.internal.source.syntax;

import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the theory atoms of a program. */
public final class TheoryAtoms {
  private TheoryAtoms() {}

  public static boolean occurIn(SourceProgram program) {
    return program.statements().stream()
        .anyMatch(each -> each.kind() == Statement.Kind.THEORY_RULE);
  }

  /** The name of each, such as "diff", and the first statement that has it. */
  public static Map<String, Statement> in(SourceProgram program) {
    Map<String, Statement> first = new LinkedHashMap<>();
    for (Statement statement : program.grounded()) {
      Span tokens =
          statement.kind() == Statement.Kind.THEORY_RULE ? statement.tokens() : Span.EMPTY;
      for (int at = 0; at < tokens.size(); at++) {
        // After a term, the sign is an operator.
        if (tokens.has(at, "&")
            && tokens.has(at + 1, Token.Kind.NAME)
            && (at == 0 || !tokens.get(at - 1).endsTerm())) {
          first.putIfAbsent(tokens.get(at + 1).text(), statement);
        }
      }
    }
    return first;
  }
}
