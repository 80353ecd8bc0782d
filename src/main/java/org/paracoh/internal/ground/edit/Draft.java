package org.paracoh.internal.ground.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * One statement while it is edited. Edits compose because each works on the user's tokens: any may
 * respell tokens or add statements, and one may give the statement a new form.
 */
public final class Draft {
  private final Statement statement;
  private final Part part;
  private final Map<Integer, String> spellings = new HashMap<>();
  private final StringBuilder additions = new StringBuilder();
  private @Nullable SourceRule rule;
  private @Nullable Supplier<String> form;

  public Draft(Statement statement, Part part) {
    this.statement = statement;
    this.part = part;
  }

  Part part() {
    return part;
  }

  Statement statement() {
    return statement;
  }

  SourceRule rule() {
    if (rule == null) {
      rule = SourceRule.parse(statement);
    }
    return rule;
  }

  /** The atom that the statement gives, if it is a fact of the base part. */
  Optional<Literal> inputFact() {
    return part.isBase() && statement.kind() == Statement.Kind.RULE && rule().isFact()
        ? Optional.of(rule().head().get(0))
        : Optional.empty();
  }

  /** Has an atom of the statement stand for its twin. */
  void rename(Literal atom, ReservedNames.Twin twin) {
    twin.respell(atom, spellings);
  }

  /** Some of the statement's tokens, as they are now spelled. */
  String text(Span span) {
    return span.text(this::spelling);
  }

  String spelling(Token token) {
    return spellings.getOrDefault(token.start(), token.text());
  }

  /** The form is asked for last, so that it has the spellings of all edits. */
  void rewrite(Supplier<String> newForm) {
    if (form != null) {
      throw new IllegalStateException("two edits rewrite " + statement.place().position());
    }
    form = newForm;
  }

  /** Adds statements, on one line, after this one. */
  void add(String statements) {
    additions.append(' ').append(statements);
  }

  /** Whether gringo no longer sees the statement as the user wrote it. */
  boolean isReplaced() {
    return form != null || !spellings.isEmpty();
  }

  /** The edited text, with no more lines than the original. */
  public String render() {
    if (!isReplaced()) {
      return statement.text() + additions;
    }
    if (form != null) {
      return form.get() + additions;
    }
    Span tokens = statement.tokens();
    String end =
        statement.file().text().substring(tokens.get(tokens.size() - 1).end(), statement.end());
    return text(tokens) + end + additions;
  }
}
