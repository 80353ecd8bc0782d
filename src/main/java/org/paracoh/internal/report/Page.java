package org.paracoh.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.paracoh.api.Place;

/** Text for a person, with quoted source and optional colour. */
final class Page {
  static final String BOLD = "1";
  static final String RED = "1;31";
  static final String GREEN = "1;32";
  static final String BLUE = "1;34";

  private static final int LINES_QUOTED = 6;
  private static final int WIDEST_QUOTE = 300;

  private final boolean colour;
  private final StringBuilder text = new StringBuilder();

  Page(boolean colour) {
    this.colour = colour;
  }

  /** As a compiler starts a message. */
  void heading(Place place, String style, String label, String message) {
    line(
        paint(BOLD, Names.oneLine(place.position()) + ":")
            + " "
            + paint(style, label + ":")
            + " "
            + paint(BOLD, Names.oneLine(message)));
  }

  void remark(Remark remark) {
    heading(
        remark.place(),
        remark.minor() ? BLUE : RED,
        remark.minor() ? "note" : "error",
        remark.message());
    quote(remark.place());
    remark.notes().forEach(this::note);
    line("");
  }

  /** A note that starts with a space goes on from the one before. */
  void note(String note) {
    line(paint(BLUE, note.startsWith(" ") ? "       " : "      =") + " " + Names.oneLine(note));
  }

  void quote(Place place) {
    List<String> lines = place.rule().lines().collect(Collectors.toList());
    String source = place.sourceLine();
    if (!source.isEmpty() && !lines.isEmpty()) {
      lines.set(0, source);
    }
    numbered(place.line(), lines, "|", BLUE);
    if (lines.size() == 1 && !source.isEmpty()) {
      String before =
          Names.oneLine(source.substring(0, source.offsetByCodePoints(0, place.column() - 1)));
      line(
          paint(BLUE, "      |")
              + " "
              + before.replaceAll("[^\t]", " ")
              + paint(RED, Names.oneLine(place.rule()).replaceAll("(?s).", "^")));
    }
  }

  /** One line for each, up to so many. */
  void places(List<Place> places, int most) {
    for (Place place : places.subList(0, Math.min(places.size(), most))) {
      plain("  " + place.position() + ": " + cut(place.rule().replaceAll("\\s*\n\\s*", " ")));
    }
    if (places.size() > most) {
      line("  and " + (places.size() - most) + " more, which --format json lists");
    }
  }

  /** The lines of a statement that a new text changes, before and after. */
  void diff(int line, String was, String now) {
    List<String> before = was.lines().toList();
    List<String> after = now.lines().toList();
    int same = 0;
    while (same < Math.min(before.size(), after.size()) - 1
        && before.get(same).equals(after.get(same))) {
      same++;
    }
    int tail = 0;
    while (same + tail < Math.min(before.size(), after.size()) - 1
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    numbered(line + same, before.subList(same, before.size() - tail), "-", RED);
    numbered(line + same, after.subList(same, after.size() - tail), "+", GREEN);
  }

  private void numbered(int first, List<String> lines, String mark, String style) {
    for (int i = 0; i < Math.min(lines.size(), LINES_QUOTED); i++) {
      line(
          paint(style, String.format(Locale.ROOT, "%5d %s", first + i, mark))
              + " "
              + Names.oneLine(cut(lines.get(i))));
    }
    if (lines.size() > LINES_QUOTED) {
      line(paint(style, "  ... " + mark));
    }
  }

  static String cut(String line) {
    return line.length() > WIDEST_QUOTE ? line.substring(0, WIDEST_QUOTE) + " ..." : line;
  }

  String paint(String style, String words) {
    return colour ? "\033[" + style + "m" + words + "\033[0m" : words;
  }

  void title(String words) {
    line(paint(BOLD, Names.oneLine(words)));
  }

  /** One line that may hold the user's text. */
  void plain(String words) {
    line(Names.oneLine(words));
  }

  void line(String words) {
    text.append(words).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
