package org.paracoh.internal.source.syntax;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.InputException;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Text;

/** The text of one source file. Each char holds one UTF-8 byte, so offsets count bytes. */
public final class SourceFile {
  private static final int LONGEST_QUOTED_LINE = 300;

  private final String name;
  private final String text;
  private int @Nullable [] lineStarts;

  public SourceFile(String name, String text) {
    this.name = name;
    this.text = text;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Plain facts too. */
  public List<Statement> allStatements() {
    return new SourceProgram.Piece(this, 0, text.length(), List.of(), Part.BASE, true).withFacts();
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int lineStart(int offset) {
    return text.lastIndexOf('\n', offset - 1) + 1;
  }

  /**
   * The offset of a line and a byte column, both counted from 1, or the nearest one that exists.
   */
  public int offset(int line, int column) {
    int[] starts = lineStarts();
    int end = line < starts.length ? starts[line] - 1 : text.length();
    return line > starts.length ? end : Math.min(starts[line - 1] + Math.max(0, column - 1), end);
  }

  /** The same for a column that counts characters. */
  int offsetOfCharacter(int line, int column) {
    int at = offset(line, 1);
    for (int passed = 1; passed < column && at < text.length(); passed++) {
      do {
        at++;
      } while (at < text.length() && (text.charAt(at) & 0xC0) == 0x80);
    }
    return at;
  }

  public Place place(int start, int end) {
    int lineStart = lineStart(start);
    int lineEnd = line(start) < lineStarts().length ? lineStarts()[line(start)] - 1 : text.length();
    String before = Text.fromBytes(text.substring(lineStart, start));
    String whole =
        lineEnd - lineStart > LONGEST_QUOTED_LINE
            ? ""
            : Text.fromBytes(text.substring(lineStart, lineEnd));
    return new Place(
        name,
        line(start),
        before.codePointCount(0, before.length()) + 1,
        Text.fromBytes(text.substring(start, end)),
        whole);
  }

  /** An error in the text at this offset. */
  public InputException error(int offset, String message) {
    return error(InputException.Kind.INVALID, offset, message);
  }

  public InputException error(InputException.Kind kind, int offset, String message) {
    Place place = place(offset, offset);
    return new InputException(kind, place.position() + ": " + message, place, null);
  }

  private synchronized int[] lineStarts() {
    if (lineStarts == null) {
      IntArrayList starts = IntArrayList.from(0);
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        starts.add(at + 1);
      }
      lineStarts = starts.toArray();
    }
    return lineStarts;
  }
}
