package org.paracoh.internal.source.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.Edit;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Text;

/** Finds statements again in the bytes of a plain file, by undoing what reading it has changed. */
public final class SavedText {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  /** The bytes from {@code start} to {@code end}, and those to put there, one in each char. */
  public record Splice(int start, int end, String bytes) {}

  private record Line(int start, int end) {}

  private final String bytes;
  private final List<Line> lines = new ArrayList<>();

  /** One byte in each char. */
  public SavedText(String bytes) {
    this.bytes = bytes;
    Matcher ends = LINE_END.matcher(bytes);
    for (int start = 0; start >= 0; ) {
      int mark = bytes.startsWith(OpenInput.UTF8_MARK, start) ? OpenInput.UTF8_MARK.length() : 0;
      boolean ended = ends.find();
      lines.add(new Line(start + mark, ended ? ends.start() : bytes.length()));
      start = ended ? ends.end() : -1;
    }
  }

  /** In the file's own encoding and line ends. Empty if the statement is not at its place. */
  public Optional<Splice> splice(Edit edit) {
    Place place = edit.place();
    if (place.line() < 1 || place.endLine() > lines.size()) {
      return Optional.empty();
    }
    List<Line> touched = lines.subList(place.line() - 1, place.endLine());
    Line first = touched.get(0);
    Line last = touched.get(touched.size() - 1);
    String before = start(first, place.column());
    String text = String.join("\n", touched.stream().map(this::decoded).toList());
    if (!text.startsWith(before + place.rule())) {
      return Optional.empty();
    }
    // clingo compares strings by their bytes, so a line keeps its encoding.
    Charset charset =
        touched.stream()
            .map(this::charset)
            .filter(own -> !own.equals(UTF_8) && own.newEncoder().canEncode(edit.replacement()))
            .findFirst()
            .orElse(UTF_8);
    return Optional.of(
        new Splice(
            offset(first, place.column()),
            offset(last, place.endColumn()),
            new String(
                edit.replacement().replace("\n", lineEnd(first)).getBytes(charset), ISO_8859_1)));
  }

  private int offset(Line line, int column) {
    String before = start(line, column);
    // Windows-1252 has a byte for each character, but leaves some undefined.
    return line.start()
        + (charset(line).equals(UTF_8) ? before.getBytes(UTF_8).length : before.length());
  }

  /** The characters before a column. */
  private String start(Line line, int column) {
    int[] characters = decoded(line).codePoints().limit(Math.max(0, column - 1)).toArray();
    return new String(characters, 0, characters.length);
  }

  /** A last line may have none, and then takes that of the first. */
  private String lineEnd(Line line) {
    Matcher end = LINE_END.matcher(bytes);
    return end.find(line.end()) || end.find(0) ? end.group() : "\n";
  }

  private String decoded(Line line) {
    return new String(raw(line), charset(line));
  }

  private Charset charset(Line line) {
    return Text.charsetOfLine(raw(line));
  }

  private byte[] raw(Line line) {
    return bytes.substring(line.start(), line.end()).getBytes(ISO_8859_1);
  }
}
