package org.paracoh.internal.source.syntax;

import java.util.Locale;
import java.util.Optional;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Text;

/**
 * One comment of the form {@code % paracoh: KEYWORD ARGUMENT}.
 *
 * @param argument the rest of its line, decoded and stripped
 * @param start the offset of its first percent sign
 * @param statement the one that it stands directly above, or within, or behind on the same line
 */
public record Pragma(
    Keyword keyword,
    String argument,
    SourceFile file,
    int start,
    int end,
    Optional<Statement> statement) {

  /** What a comment can say. */
  public enum Keyword {
    TRUST,
    DROP,
    SOFTEN,
    SAY,
    EXPECT;

    /** As it is written. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Its rule is the comment itself. */
  public Place place() {
    return file.place(start, end);
  }

  /** The warning for a comment that cannot be used; {@code why} should say what is expected. */
  public String unreadable(String why) {
    return ignored(file, start, end, why);
  }

  static String ignored(SourceFile file, int start, int end, String why) {
    return file.place(start, start).position()
        + ": warning: \""
        + Text.fromBytes(file.text().substring(start, end))
        + "\" is ignored: "
        + why;
  }
}
