package org.paracoh.internal.report;

import java.util.List;
import java.util.Locale;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Place;

/** An explanation in the manner of a compiler's errors. */
public final class ExplanationText {
  private static final int LINES_QUOTED = 6;
  private static final int WIDEST_QUOTE = 300;
  private static final int ATOMS_SHOWN = 200;
  private static final int CONFLICT_SHOWN = 30;
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String BLUE = "1;34";

  private final boolean colour;
  private final StringBuilder text = new StringBuilder();

  private ExplanationText(boolean colour) {
    this.colour = colour;
  }

  /** Everything but the verdict. */
  public static String of(Explanation explanation, boolean colour) {
    ExplanationText writer = new ExplanationText(colour);
    List<Diagnosis> diagnoses = explanation.diagnoses();
    for (int i = 0; i < diagnoses.size(); i++) {
      if (diagnoses.size() > 1) {
        writer.line(writer.paint(BOLD, "Diagnosis " + (i + 1)) + "\n");
      }
      writer.diagnosis(diagnoses.get(i));
    }
    if (!diagnoses.isEmpty()) {
      writer.line(others(explanation));
    }
    return writer.text.toString();
  }

  static String others(Explanation explanation) {
    boolean one = explanation.diagnoses().size() == 1;
    if (!explanation.diagnoses().get(0).minimal()) {
      return "This diagnosis is not proved minimal: the search was cut short, and fewer lines may be to blame.";
    }
    return switch (explanation.others()) {
      case NONE -> one ? "This is the only diagnosis." : "These are all the diagnoses.";
      case SOME ->
          (one ? "This is one of several diagnoses" : "There are more diagnoses")
              + "; explain -n "
              + (4 * explanation.diagnoses().size() + 1)
              + " lists more.";
      case UNKNOWN -> "There may be other diagnoses; explain -n 0 looks for all.";
    };
  }

  private void diagnosis(Diagnosis diagnosis) {
    for (Remark remark : Remark.of(diagnosis)) {
      if (!remark.rule().equals(Remark.CONFLICT)) {
        boolean cause = !remark.rule().equals("consequence");
        line(
            paint(BOLD, Names.oneLine(remark.place().position()) + ":")
                + " "
                + paint(cause ? RED : BLUE, cause ? "error:" : "note:")
                + " "
                + paint(BOLD, Names.oneLine(remark.message())));
        quote(remark.place());
        remark
            .notes()
            .forEach(
                note ->
                    line(
                        paint(BLUE, note.startsWith(" ") ? "       " : "      =")
                            + " "
                            + Names.oneLine(note)));
        line("");
      }
    }
    conflict(diagnosis);
    List<String> atoms = diagnosis.trueAtoms();
    line(paint(BOLD, "Nearest solution:"));
    line(
        atoms.isEmpty()
            ? "  (no shown atom is true)"
            : "  " + ResultText.atoms(atoms.subList(0, Math.min(atoms.size(), ATOMS_SHOWN))));
    if (atoms.size() > ATOMS_SHOWN) {
      line("  and " + (atoms.size() - ATOMS_SHOWN) + " more atoms, which --format json lists");
    }
    line("");
  }

  private void conflict(Diagnosis diagnosis) {
    List<Place> conflict = diagnosis.conflict();
    if (conflict.isEmpty()) {
      return;
    }
    String what =
        conflict.size() == 1
            ? "this cannot hold, even with no other constraint"
            : "these " + conflict.size() + " cannot hold together";
    line(
        paint(
            BOLD,
            "Conflict: " + what + (diagnosis.conflictMinimal() ? "" : " (not proved minimal)")));
    for (Place place : conflict.subList(0, Math.min(conflict.size(), CONFLICT_SHOWN))) {
      line(
          "  "
              + Names.oneLine(
                  place.position() + ": " + cut(place.rule().replaceAll("\\s*\n\\s*", " "))));
    }
    if (conflict.size() > CONFLICT_SHOWN) {
      line("  and " + (conflict.size() - CONFLICT_SHOWN) + " more, which --format json lists");
    }
    line("");
  }

  private void quote(Place place) {
    List<String> lines = place.rule().lines().toList();
    String source = place.sourceLine();
    for (int i = 0; i < Math.min(lines.size(), LINES_QUOTED); i++) {
      String shown = i == 0 && !source.isEmpty() ? source : cut(lines.get(i));
      line(
          paint(BLUE, String.format(Locale.ROOT, "%5d |", place.line() + i))
              + " "
              + Names.oneLine(shown));
    }
    if (lines.size() > LINES_QUOTED) {
      line(paint(BLUE, "  ... |"));
    }
    if (lines.size() == 1 && !source.isEmpty()) {
      String before =
          Names.oneLine(source.substring(0, source.offsetByCodePoints(0, place.column() - 1)));
      line(
          paint(BLUE, "      |")
              + " "
              + before.replaceAll("[^\t]", " ")
              + paint(RED, Names.oneLine(lines.get(0)).replaceAll("(?s).", "^")));
    }
  }

  private static String cut(String line) {
    return line.length() > WIDEST_QUOTE ? line.substring(0, WIDEST_QUOTE) + " ..." : line;
  }

  private String paint(String style, String words) {
    return colour ? "\033[" + style + "m" + words + "\033[0m" : words;
  }

  private void line(String words) {
    text.append(words).append('\n');
  }
}
