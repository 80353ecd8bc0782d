package org.paracoh.internal.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paracoh.api.Causes;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * clingo drops each instance that calls a function which no script defines, so its verdict is that
 * of another program.
 */
final class UndefinedFunctions {
  private UndefinedFunctions() {}

  /** One warning for each such function, at its first call. */
  static List<Causes.Warning> of(Grounder grounder) {
    Map<String, Causes.Warning> warnings = new LinkedHashMap<>();
    // A main may hand the functions to the grounder itself.
    Optional<SourceProgram> source = grounder.source().filter(program -> !program.runsMain());
    boolean scripts = source.filter(SourceProgram::hasScripts).isPresent();
    for (Statement statement : source.map(SourceProgram::grounded).orElse(List.of())) {
      for (String name : called(statement)) {
        if (!scripts
            || grounder.remarks().stream()
                .anyMatch(remark -> remark.text().contains("function '" + name + "' not found"))) {
          warnings.computeIfAbsent(
              name,
              unused ->
                  new Causes.Warning(
                      statement.place(),
                      "no script defines @"
                          + name
                          + ", so clingo drops every instance that calls it"));
        }
      }
    }
    return List.copyOf(warnings.values());
  }

  private static List<String> called(Statement statement) {
    if (statement.kind() == Statement.Kind.SCRIPT || !statement.text().contains("@")) {
      return List.of();
    }
    Span tokens = statement.tokens();
    // After a term, the sign gives a priority.
    return IntStream.range(0, tokens.size())
        .filter(
            at ->
                tokens.has(at, "@")
                    && tokens.has(at + 1, Token.Kind.NAME)
                    && (at == 0 || !tokens.get(at - 1).endsTerm()))
        .mapToObj(at -> tokens.get(at + 1).text())
        .toList();
  }
}
