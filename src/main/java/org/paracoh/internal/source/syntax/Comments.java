package org.paracoh.internal.source.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.paracoh.internal.program.Text;

/** Finds what the author wrote about a statement. */
public final class Comments {
  private static final int MOST_LINES = 4;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(_*[A-Za-z][\\w']*)}");

  private Comments() {}

  /** The names in braces, such as N in "{N} is on leave". */
  public static Set<String> placeholders(String words) {
    Set<String> names = new LinkedHashSet<>();
    PLACEHOLDER.matcher(words).results().forEach(match -> names.add(match.group(1)));
    return names;
  }

  /** A name that has no value stays as it is. */
  public static String filled(String words, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(words)
        .replaceAll(
            match ->
                java.util.regex.Matcher.quoteReplacement(
                    values.getOrDefault(match.group(1), match.group())));
  }

  /**
   * The comment lines directly above a statement that starts its line, unless they hold a rule or
   * head the file.
   */
  public static Optional<String> above(Statement statement) {
    SourceFile file = statement.file();
    int end = file.lineStart(statement.start());
    if (!file.text().substring(end, statement.start()).isBlank()) {
      return Optional.empty();
    }
    Deque<String> lines = new ArrayDeque<>();
    while (end > 0 && lines.size() < MOST_LINES) {
      int start = file.lineStart(end - 1);
      String line = file.text().substring(start, end).strip();
      if (Pragmas.isPragma(line)) {
        end = start;
        continue;
      }
      boolean whole = line.startsWith("%") && (!line.startsWith("%*") || line.endsWith("*%"));
      String words = line.replaceAll("^[%*!=\\-\\s]+|[%*=\\-\\s]+$", "");
      if (!whole || words.contains(":-") || (words.isEmpty() && !lines.isEmpty())) {
        break;
      }
      if (!words.isEmpty()) {
        lines.addFirst(words);
      }
      end = start;
    }
    return lines.isEmpty() || headsFile(file, end)
        ? Optional.empty()
        : Optional.of(Text.fromBytes(String.join(" ", lines)));
  }

  /** Whether only comment lines stand before the offset, with no blank line after any of them. */
  private static boolean headsFile(SourceFile file, int offset) {
    int end = offset;
    while (end > 0 && file.text().substring(file.lineStart(end - 1), end).strip().startsWith("%")) {
      end = file.lineStart(end - 1);
    }
    return file.text().chars().limit(end).allMatch(Character::isWhitespace);
  }
}
