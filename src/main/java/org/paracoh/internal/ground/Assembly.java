package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.Statement;

/**
 * A program as one stream for clingo, so that no file is written, and the way back to its lines.
 */
final class Assembly {
  private static final Pattern POSITION =
      Pattern.compile("(?m)(?:^|(?<=\\(clingo\\): ))-:(\\d{1,9}):(\\d+)(?:-(\\d{1,9}):(?=\\d))?");
  private static final int CHUNK = 1 << 16;

  private final SourceProgram source;
  private final String prelude;

  /** The prelude comes first, on lines that belong to no file. */
  Assembly(SourceProgram source, String prelude) {
    this.source = source;
    this.prelude = prelude;
  }

  void write(OutputStream stream, Edit edit, Supplier<String> appendix) throws IOException {
    OutputStream out = new BufferedOutputStream(stream, CHUNK);
    put(out, prelude);
    for (SourceProgram.Piece piece : source.pieces()) {
      String text = piece.file().text();
      put(out, glue(piece));
      int at = piece.start();
      for (Statement statement : piece.statements()) {
        String replacement = edit.replace(statement);
        if (replacement != null) {
          put(out, text, at, statement.start());
          put(
              out,
              replacement
                  + "\n".repeat(Math.max(0, newlines(statement.text()) - newlines(replacement))));
          at = statement.end();
        }
      }
      put(out, text, at, piece.end());
    }
    put(out, source.unfinished().isPresent() ? "" : "\n#program base.\n" + appendix.get());
    out.flush();
  }

  /** Puts the user's files and lines into clingo's messages. */
  String relocate(String messages) {
    return POSITION
        .matcher(messages)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(locate(match.group(1), match.group(2), match.group(3))));
  }

  private String locate(String streamLine, String column, @Nullable String endLine) {
    int line = Integer.parseInt(streamLine);
    int first = 1 + newlines(prelude);
    String name = "<command line>";
    int shift = 0;
    for (SourceProgram.Piece piece : source.pieces()) {
      first += newlines(glue(piece));
      if (first > line) {
        break;
      }
      name = piece.file().name();
      shift = piece.file().line(piece.start()) - first;
      first += piece.file().line(piece.end()) - piece.file().line(piece.start());
    }
    return name
        + ":"
        + (line + shift)
        + ":"
        + column
        + (endLine == null ? "" : "-" + (Integer.parseInt(endLine) + shift) + ":");
  }

  private static String glue(SourceProgram.Piece piece) {
    return (piece.resetsPart() ? "\n#program base.\n" : "\n")
        + " ".repeat(piece.start() - piece.file().lineStart(piece.start()));
  }

  private static int newlines(String text) {
    int count = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    return count;
  }

  private static void put(OutputStream out, String text) throws IOException {
    put(out, text, 0, text.length());
  }

  private static void put(OutputStream out, String text, int start, int end) throws IOException {
    for (int at = start; at < end; at += CHUNK) {
      out.write(text.substring(at, at + Math.min(CHUNK, end - at)).getBytes(ISO_8859_1));
    }
  }
}
