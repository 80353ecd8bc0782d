package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.paracoh.api.Place;
import org.paracoh.internal.input.Text;

/** A fix as a unified diff against the bytes of the user's file, so that git apply takes it. */
public final class Patch {
  private static final int CONTEXT = 3;
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private Patch() {}

  /** Empty if the statement is not found there as plain text, as in a pipe or a compressed file. */
  public static Optional<byte[]> of(Place place, String replacement) {
    List<String> lines;
    try {
      Path file = Path.of(place.file());
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      lines = List.of(Files.readString(file, ISO_8859_1).split("(?<=\n)"));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
    if (place.endLine() > lines.size()) {
      return Optional.empty();
    }
    String old = String.join("", lines.subList(place.line() - 1, place.endLine()));
    String lineEnd = old.contains("\r\n") ? "\r\n" : "\n";
    String rule = Text.toBytes(place.rule()).replace("\n", lineEnd);
    int start =
        old.indexOf(
            rule,
            place.column() - 1 + (old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0));
    if (start < 0) {
      return Optional.empty();
    }
    String changed =
        old.substring(0, start)
            + Text.toBytes(replacement).replace("\n", lineEnd)
            + old.substring(start + rule.length());
    List<String> added = changed.isBlank() ? List.of() : List.of(changed.split("(?<=\n)"));
    return Optional.of(
        diff(
                Text.toBytes(Sarif.relative(place.file())),
                lines,
                place.line() - 1,
                place.endLine(),
                added)
            .getBytes(ISO_8859_1));
  }

  private static String diff(
      String name, List<String> lines, int from, int to, List<String> added) {
    int first = Math.max(0, from - CONTEXT);
    int last = Math.min(lines.size(), to + CONTEXT);
    int after = last - first - (to - from) + added.size();
    StringBuilder text =
        new StringBuilder("--- " + header("a/", name) + "+++ " + header("b/", name));
    text.append(
        "@@ -"
            + (first + 1)
            + ","
            + (last - first)
            + " +"
            + (after == 0 ? 0 : first + 1)
            + ","
            + after
            + " @@\n");
    append(text, ' ', lines.subList(first, from));
    append(text, '-', lines.subList(from, to));
    append(text, '+', added);
    append(text, ' ', lines.subList(to, last));
    return text.toString();
  }

  /** git reads a name with a space up to a tab, and an odd one in quotes. */
  private static String header(String side, String name) {
    String path = side + name.replaceFirst("^/", "");
    if (path.matches("[^\"\\\\\t\n]*")) {
      return path + (path.contains(" ") ? "\t\n" : "\n");
    }
    return '"'
        + path.replaceAll("[\"\\\\]", "\\\\$0").replace("\t", "\\t").replace("\n", "\\n")
        + "\"\n";
  }

  private static void append(StringBuilder text, char mark, List<String> lines) {
    lines.forEach(
        line ->
            text.append(mark)
                .append(line)
                .append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"));
  }
}
