package org.paracoh.internal.source.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.paracoh.internal.program.Text;

/** Finds what the author wrote about a statement. */
public final class Comments {
  private static final int MOST_LINES = 4;

  private Comments() {}

  /** The comment lines directly above a statement that starts its line, unless they hold a rule. */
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
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.fromBytes(String.join(" ", lines)));
  }
}
