package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.InputException;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Signature;

/** Where a statement lies in its file. Its tokens are made again on demand, to save memory. */
public record Statement(SourceFile file, int start, int end, Kind kind, boolean hasVariables) {
  /** gringo tells a signature from a term by this form, in which no comment may stand. */
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "#show\\s*(-?)\\s*([_']*[a-z][\\w']*)\\s*/\\s*(0|[1-9]\\d*|0x\\p{XDigit}+|0o[1-7]+|0b[01]+)\\s*\\."
              .replace("\\s", "[ \\t\\n]"));

  /** What a statement is, by its first word. */
  public enum Kind {
    RULE,
    /** A weak constraint, {@code #minimize} or {@code #maximize}. */
    COST,
    SHOW,
    EXTERNAL,
    INCLUDE,
    PROGRAM,
    SCRIPT,
    EDGE,
    /** A #theory definition. */
    THEORY,
    /** A statement with a theory atom or a CSP constraint. */
    THEORY_RULE,
    OTHER,
    /** The file ends before the statement or a comment does. */
    UNFINISHED
  }

  /** The text, one UTF-8 byte in each char. */
  public String text() {
    return file.text().substring(start, end);
  }

  boolean isForeign() {
    return kind == Kind.EDGE || kind == Kind.THEORY || kind == Kind.THEORY_RULE;
  }

  /** Present for a #show of a predicate. */
  public Optional<Signature> shownPredicate() {
    Matcher match = SIGNATURE.matcher(text());
    return match.matches()
        ? Optional.of(new Signature(match.group(1) + match.group(2), Numbers.parse(match.group(3))))
        : Optional.empty();
  }

  public boolean definesConstant() {
    return kind == Kind.OTHER && file.text().startsWith("#const", start);
  }

  /** Only for a script. */
  public boolean isLua() {
    return text().substring(0, text().indexOf(')')).contains("lua");
  }

  public Place place() {
    return file.place(start, end);
  }

  /** The tokens before the closing period. */
  public Span tokens() {
    Lexer lexer = new Lexer(file, start);
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.next();
        !token.is(".") && token.kind() != Token.Kind.END;
        token = lexer.next()) {
      tokens.add(token);
    }
    return new Span(tokens);
  }

  public InputException error(InputException.Kind why, String message) {
    return file.error(why, start, message);
  }
}
