package org.paracoh.internal.ground.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/**
 * A program as one stream for clingo, so that no file is written. Edits keep each line in place.
 *
 * @param prelude comes first, on lines that belong to no file
 * @param checksOriginals whether each replaced statement is repeated as the user wrote it, in a
 *     part that is not grounded. gringo then rejects whatever it would reject without the edits
 */
public record EditedSource(
    SourceProgram source, String prelude, List<SourceEdit> edits, boolean checksOriginals) {
  private static final int CHUNK = 1 << 16;

  /** A line of a user's file. */
  public record Line(SourceFile file, int number) {}

  public void write(OutputStream stream) throws IOException {
    OutputStream out = new BufferedOutputStream(stream, CHUNK);
    List<Statement> replaced = new ArrayList<>();
    Parameters parameters = new Parameters();
    Map<String, String> constants = new HashMap<>();
    edits.forEach(edit -> constants.putAll(edit.renamedConstants()));
    put(out, TermNames.rename(prelude, constants));
    for (SourceProgram.Piece piece : source.pieces()) {
      put(out, glue(piece));
      write(piece, out, replaced, parameters, constants);
    }
    if (source.unfinished().isEmpty()) {
      put(out, "\n#program base.\n");
      for (SourceEdit edit : edits) {
        put(out, edit.appendix());
      }
      put(out, source.runsMain() ? "" : withoutMain());
      put(out, parameters.definitions());
      put(out, replaced.isEmpty() ? "" : ReservedNames.unusedPart(List.of()) + "\n");
      for (Statement statement : replaced) {
        put(out, statement.text() + "\n");
      }
    }
    out.flush();
  }

  private void write(
      SourceProgram.Piece piece,
      OutputStream out,
      List<Statement> replaced,
      Parameters parameters,
      Map<String, String> constants)
      throws IOException {
    String text = piece.file().text();
    int at = piece.start();
    for (Statement statement : editable(piece)) {
      Draft draft = new Draft(statement, piece.part());
      for (SourceEdit edit : edits) {
        edit.apply(draft);
      }
      String edited =
          piece.arguments().isPresent()
              ? parameters.fill(
                  statement, draft.render(), piece.part().parameters(), piece.arguments().get())
              : TermNames.rename(draft.render(), constants);
      put(out, text, at, statement.start());
      put(out, edited + "\n".repeat(Math.max(0, newlines(statement.text()) - newlines(edited))));
      at = statement.end();
      if (checksOriginals && draft.isReplaced() && !ShowEdit.selectsAtoms(statement)) {
        replaced.add(statement);
      }
    }
    put(out, text, at, piece.end());
  }

  /** Under --part, clingo must not run the main function of a script. */
  private String withoutMain() {
    StringBuilder text = new StringBuilder();
    for (Statement statement : source.statements()) {
      if (statement.kind() == Statement.Kind.SCRIPT && statement.text().contains("main")) {
        text.append(
            statement.isLua()
                ? "#script (lua)\nmain = nil\n#end.\n"
                : "#script (python)\nglobals().pop('main', None)\n#end.\n");
      }
    }
    return text.toString();
  }

  private List<Statement> editable(SourceProgram.Piece piece) {
    if (!piece.grounded()) {
      return piece.statements().stream()
          .filter(each -> ShowEdit.selectsAtoms(each) || each.definesConstant())
          .toList();
    }
    for (SourceEdit edit : edits) {
      if (edit.reachesFacts()) {
        return piece.withFacts();
      }
    }
    return piece.statements();
  }

  /** Where a line of the stream comes from; empty for the prelude and for what edits append. */
  public Optional<Line> origin(int streamLine) {
    int first = 1 + newlines(prelude);
    for (SourceProgram.Piece piece : source.pieces()) {
      first += newlines(glue(piece));
      int start = piece.file().line(piece.start());
      int last = first + piece.file().line(piece.end()) - start;
      // clingo puts the end of the input on a line of its own.
      boolean open =
          source.unfinished().isPresent() && piece.statements().contains(source.unfinished().get());
      if (streamLine >= first && (streamLine <= last || open)) {
        return Optional.of(new Line(piece.file(), start + streamLine - first));
      }
      first = last;
    }
    return Optional.empty();
  }

  public boolean isInPrelude(int streamLine) {
    return streamLine <= newlines(prelude);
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
