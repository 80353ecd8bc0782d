package org.paracoh.internal.source.syntax;

import java.util.OptionalInt;
import java.util.Set;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Text;

/** Cuts source into tokens, and agrees with gringo on what is a comment or a string. */
final class Lexer {
  private static final int DEEPEST_NESTING = 5000;
  private static final Set<String> PAIRS =
      Set.of(":-", ":~", "..", "**", "<=", ">=", "!=", "<>", "==");

  private final SourceFile file;
  private final String text;
  private int at;
  private int depth;
  private int operators;
  private OptionalInt unclosedComment = OptionalInt.empty();

  Lexer(SourceFile file, int start) {
    this.file = file;
    text = file.text();
    at = start;
  }

  int position() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  /** Where the block comment starts in which the text has ended. */
  OptionalInt unclosedComment() {
    return unclosedComment;
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\n';
  }

  /** Skips white space and comments. */
  void skipBlanks() {
    int comments = 0;
    int opened = at;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '%' && charAt(at + 1) == '*') {
        opened = comments++ == 0 ? at : opened;
        at += 2;
      } else if (c == '%' || (comments == 0 && c == '#' && charAt(at + 1) == '!')) {
        int lineEnd = text.indexOf('\n', at);
        at = lineEnd < 0 ? text.length() : lineEnd;
      } else if (comments > 0 && c == '*' && charAt(at + 1) == '%') {
        comments--;
        at += 2;
      } else if (c != 0 && (comments > 0 || c == ' ' || c == '\n' || c == '\t')) {
        at++;
      } else {
        return;
      }
    }
    if (comments > 0) {
      unclosedComment = OptionalInt.of(opened);
    }
  }

  /** Passes over a ground fact without making tokens of it, if one starts here. */
  boolean skipFact() {
    int open = 0;
    if (!isLower(charAt(at))) {
      return false;
    }
    int end = at;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (isLower(c) || isDigit(c)) {
        int start = end;
        end = wordEnd(end);
        if (end - start == 3 && text.startsWith("not", start)) {
          return false;
        }
      } else if (c == '"') {
        end = stringEnd(end);
      } else if (c == '.' && open == 0 && charAt(end + 1) != '.') {
        at = end + 1;
        return true;
      } else if (c == '(' || c == ')' || (open > 0 && (c == ',' || c == ' ' || isSign(end)))) {
        open += c == '(' ? 1 : c == ')' ? -1 : 0;
        end = open > DEEPEST_NESTING ? text.length() : end + 1;
      } else {
        return false;
      }
    }
    return false;
  }

  private boolean isSign(int offset) {
    return charAt(offset) == '-'
        && isWordPart(charAt(offset + 1))
        && !isWordPart(charAt(offset - 1));
  }

  Token next() {
    skipBlanks();
    int start = at;
    if (start >= text.length()) {
      return new Token(Token.Kind.END, "", start);
    }
    char c = text.charAt(start);
    if (c == '"') {
      return take(Token.Kind.STRING, stringEnd(start));
    }
    if (c == '#') {
      int end = wordEnd(start + 1);
      return take(
          Token.Kind.KEYWORD, text.startsWith("#sum+", start) ? start + "#sum+".length() : end);
    }
    if (isWordPart(c)) {
      return take(wordKind(start), wordEnd(start));
    }
    if (c == 0 || c > 127) {
      String rest = Text.fromBytes(text.substring(start, Math.min(text.length(), start + 4)));
      throw file.error(
          start,
          c == 0
              ? "a zero byte: this is a binary file, not a logic program"
              : Lookalikes.advice(rest.codePointAt(0)));
    }
    depth = c == '(' ? depth + 1 : c == ')' ? Math.max(0, depth - 1) : depth;
    if (depth > DEEPEST_NESTING) {
      throw file.error(
          InputException.Kind.TOO_LARGE,
          start,
          "terms nest deeper than the limit of " + DEEPEST_NESTING);
    }
    operators = ",;:.|".indexOf(c) >= 0 ? 0 : c == '(' || c == ')' ? operators : operators + 1;
    if (operators > DEEPEST_NESTING) {
      throw file.error(
          InputException.Kind.TOO_LARGE,
          start,
          "a term has more operators in a row than the limit of " + DEEPEST_NESTING);
    }
    boolean pair =
        ":.*<>!=".indexOf(c) >= 0
            && start + 2 <= text.length()
            && PAIRS.contains(text.substring(start, start + 2));
    return take(Token.Kind.SYMBOL, start + (pair ? 2 : 1));
  }

  private Token take(Token.Kind kind, int end) {
    Token token = new Token(kind, text.substring(at, end), at);
    at = end;
    return token;
  }

  private Token.Kind wordKind(int start) {
    int first = start;
    while (charAt(first) == '_' || charAt(first) == '\'') {
      first++;
    }
    char c = charAt(first);
    if (isLower(c)) {
      return text.startsWith("not", start) && wordEnd(start) == start + 3
          ? Token.Kind.KEYWORD
          : Token.Kind.NAME;
    }
    return isDigit(c)
        ? Token.Kind.NUMBER
        : isWordPart(c) ? Token.Kind.VARIABLE : Token.Kind.ANONYMOUS;
  }

  private int wordEnd(int start) {
    int end = start;
    while (isWordPart(charAt(end))) {
      end++;
    }
    return end;
  }

  /** gringo reads on inside a broken string, and would run a script there. So it never sees one. */
  private int stringEnd(int start) {
    for (int end = start + 1; charAt(end) != '\n' && charAt(end) != 0; end++) {
      if (charAt(end) == '"') {
        return end + 1;
      }
      if (charAt(end) == '\\' && "\"\\n".indexOf(charAt(++end)) < 0) {
        throw file.error(
            end - 1,
            "error: a string allows only the escapes \\\", \\\\ and \\n; write \\\\ for a backslash");
      }
    }
    throw file.error(start, "error: this string is not closed on its line");
  }

  private static boolean isLower(char c) {
    return c >= 'a' && c <= 'z';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWordPart(char c) {
    return isLower(c) || isDigit(c) || (c >= 'A' && c <= 'Z') || c == '_' || c == '\'';
  }
}
