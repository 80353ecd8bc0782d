package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A program part, as {@code #program} opens it.
 *
 * @param opening absent for the base part that every file starts in
 */
public record Part(String name, List<String> parameters, Optional<Statement> opening) {
  public static final Part BASE = new Part("base", List.of(), Optional.empty());

  public static Part openedBy(Statement statement) {
    Span tokens = statement.tokens();
    List<String> parameters = new ArrayList<>();
    for (Span parameter : tokens.slice(3, tokens.size() - 1).split(Literal.COMMA)) {
      parameters.add(parameter.text());
    }
    return new Part(
        tokens.slice(1, Math.min(2, tokens.size())).text(), parameters, Optional.of(statement));
  }

  /** Whether clingo grounds it when nothing else is asked for. */
  public boolean isBase() {
    return name.equals("base") && parameters.isEmpty();
  }

  /** Whether {@code #include <incmode>} grounds it once for each step. */
  boolean isStepwise() {
    return parameters.size() == 1 && (name.equals("step") || name.equals("check"));
  }

  /** As {@code #program} spells it. */
  public String label() {
    return parameters.isEmpty() ? name : name + "(" + String.join(",", parameters) + ")";
  }
}
