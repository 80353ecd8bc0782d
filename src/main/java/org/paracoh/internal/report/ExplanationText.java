package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Place;
import org.paracoh.api.Suspect;

/** An explanation in the manner of a compiler's errors. */
public final class ExplanationText {
  private static final int ATOMS_SHOWN = 60;
  private static final int CONFLICT_SHOWN = 30;

  private final Page page;
  private final Explanation explanation;

  private ExplanationText(Explanation explanation, boolean colour) {
    this.explanation = explanation;
    page = new Page(colour);
  }

  /** Everything but the verdict, with the likeliest cause first. */
  public static String of(Explanation explanation, boolean colour) {
    ExplanationText text = new ExplanationText(explanation, colour);
    text.likeliest();
    text.diagnoses(text::otherCauses);
    return text.page.toString();
  }

  /** What is known first. A terminal shows it at once, and then {@link #causes}. */
  public static String diagnoses(Explanation explanation, boolean colour) {
    ExplanationText text = new ExplanationText(explanation, colour);
    text.diagnoses(() -> {});
    return text.page + "\n";
  }

  /** The likeliest comes last here, so that it stays on the screen. */
  public static String causes(Explanation explanation, boolean colour) {
    ExplanationText text = new ExplanationText(explanation, colour);
    text.otherCauses();
    text.likeliest();
    return text.page.toString();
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

  private void diagnoses(Runnable afterFirstErrors) {
    List<Diagnosis> diagnoses = explanation.diagnoses();
    if (diagnoses.size() != 1) {
      afterFirstErrors.run();
    }
    for (int i = 0; i < diagnoses.size(); i++) {
      if (diagnoses.size() > 1) {
        page.title("Diagnosis " + (i + 1));
        page.line("");
      }
      List<Remark> remarks = Remark.of(diagnoses.get(i));
      remarks.stream().filter(remark -> !remark.minor()).forEach(this::remark);
      if (diagnoses.size() == 1) {
        afterFirstErrors.run();
      }
      remarks.stream()
          .filter(remark -> remark.minor() && !remark.rule().equals(Remark.CONFLICT))
          .forEach(this::remark);
      conflict(diagnoses.get(i));
      nearest(diagnoses.get(i));
    }
    if (!diagnoses.isEmpty()) {
      page.line(others(explanation));
    }
  }

  private void remark(Remark remark) {
    page.heading(
        remark.place(),
        remark.minor() ? Page.BLUE : Page.RED,
        remark.minor() ? "note" : "error",
        remark.message());
    page.quote(remark.place());
    remark.notes().forEach(page::note);
    page.line("");
  }

  private void likeliest() {
    explanation.causes().suspects().stream()
        .findFirst()
        .ifPresent(
            suspect -> {
              page.heading(suspect.place(), Page.RED, "likeliest cause", suspect.reason());
              suspect
                  .fix()
                  .ifPresentOrElse(
                      fix -> page.diff(suspect.place(), fix), () -> page.quote(suspect.place()));
              suspect
                  .fix()
                  .ifPresent(fix -> page.note("with this change, clingo finds an answer set"));
              page.line("");
            });
  }

  private void otherCauses() {
    Causes causes = explanation.causes();
    causes
        .warnings()
        .forEach(warning -> page.heading(warning.place(), Page.BLUE, "warning", warning.message()));
    if (!causes.warnings().isEmpty()) {
      page.line("");
    }
    causes
        .facts()
        .ifPresent(
            conflict -> {
              page.title("Facts: " + FactsText.heading(conflict));
              FactsText.lines(conflict).forEach(line -> page.line(Names.oneLine(line)));
              page.line("");
            });
    if (causes.suspects().size() > 1) {
      page.title("Other suspects:");
      for (Suspect suspect : causes.suspects().subList(1, causes.suspects().size())) {
        page.line("  " + Names.oneLine(suspect.place().position() + ": " + suspect.reason()));
        suspect.fix().ifPresent(fix -> page.diff(suspect.place(), fix));
      }
      page.line("");
    }
    if (!causes.caveats().isEmpty()) {
      page.title("Not considered:");
      causes.caveats().forEach(caveat -> page.line("  " + Names.oneLine(caveat)));
      page.line("");
    }
  }

  private void conflict(Diagnosis diagnosis) {
    List<Place> conflict = diagnosis.conflict();
    if (conflict.isEmpty()) {
      return;
    }
    String what =
        conflict.size() == 1
            ? "this cannot hold, even on its own"
            : "these " + conflict.size() + " cannot hold together";
    page.title("Conflict: " + what + (diagnosis.conflictMinimal() ? "" : " (not proved minimal)"));
    for (Place place : conflict.subList(0, Math.min(conflict.size(), CONFLICT_SHOWN))) {
      page.line(
          "  "
              + Names.oneLine(
                  place.position() + ": " + Page.cut(place.rule().replaceAll("\\s*\n\\s*", " "))));
    }
    if (conflict.size() > CONFLICT_SHOWN) {
      page.line("  and " + (conflict.size() - CONFLICT_SHOWN) + " more, which --format json lists");
    }
    page.line("");
  }

  private void nearest(Diagnosis diagnosis) {
    List<String> atoms = new ArrayList<>(diagnosis.trueAtoms());
    atoms.removeAll(new HashSet<>(diagnosis.inputFacts()));
    page.title("Nearest solution:");
    if (!atoms.isEmpty() || diagnosis.inputFacts().isEmpty()) {
      page.line(
          atoms.isEmpty()
              ? "  (no shown atom is true)"
              : "  " + ResultText.atoms(atoms.subList(0, Math.min(atoms.size(), ATOMS_SHOWN))));
    }
    if (atoms.size() > ATOMS_SHOWN) {
      page.line("  and " + (atoms.size() - ATOMS_SHOWN) + " more atoms, which --format json lists");
    }
    if (!diagnosis.inputFacts().isEmpty()) {
      page.line(
          (atoms.isEmpty() ? "  only " : "  and ")
              + Remark.count(diagnosis.inputFacts().size(), "input fact"));
    }
    page.line("");
  }
}
