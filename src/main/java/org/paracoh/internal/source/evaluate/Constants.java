package org.paracoh.internal.source.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;
import org.paracoh.internal.source.term.TermParser;

/** The constants of a program: those of -c first, then overriding definitions, then the others. */
public final class Constants {
  private final Map<String, Span> values = new HashMap<>();
  private final Map<String, Statement> definitions = new HashMap<>();
  private final Map<String, Term> resolved = new HashMap<>();

  public Constants(SourceProgram source, Map<String, String> given) {
    for (Statement statement : source.statements()) {
      Span tokens = statement.definesConstant() ? statement.tokens() : Span.EMPTY;
      boolean overrides = !tokens.isEmpty() && statement.text().matches("(?s).*override\\s*\\]");
      if (tokens.size() > 3 && (overrides || !values.containsKey(tokens.get(1).text()))) {
        values.put(tokens.get(1).text(), tokens.from(3));
        definitions.put(tokens.get(1).text(), statement);
      }
    }
    given.forEach(
        (name, value) -> {
          values.put(name.strip(), Span.lex("-c", value));
          definitions.remove(name.strip());
        });
  }

  /** The value as it is written; empty if the name is no constant. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).map(span -> Text.fromBytes(span.text()));
  }

  /** Empty if -c sets it, or nothing does. */
  public Optional<Statement> definition(String name) {
    return Optional.ofNullable(definitions.get(name));
  }

  /** gringo has refused cyclic definitions before this runs. */
  synchronized Term resolve(String name) {
    Span value = values.get(name);
    if (value == null) {
      return new Term.Value(Symbol.of(name, List.of()));
    }
    Term term = resolved.get(name);
    if (term == null) {
      term = TermParser.parse(value, this::resolve);
      resolved.put(name, term);
    }
    return term;
  }
}
