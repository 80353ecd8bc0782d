package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Story;
import org.paracoh.api.Verdict;

/** An explanation in the manner of a compiler's errors. */
public final class ExplanationText {
  private static final int ATOMS_SHOWN = 60;

  private final Page page;
  private final Explanation explanation;
  private final CausesText causes;

  private final boolean brief;

  private ExplanationText(Explanation explanation, boolean colour, boolean verbose) {
    this.explanation = explanation;
    brief = !verbose && isTold(explanation);
    page = new Page(colour);
    causes = new CausesText(page, explanation, brief);
  }

  /** Whether a story can stand for the conflict, the facts, the derivation and the solution. */
  public static boolean isTold(Explanation explanation) {
    return explanation.diagnoses().size() <= 1
        && explanation
            .causes()
            .story()
            .filter(story -> story.kind() != Story.Kind.SEARCH)
            .isPresent();
  }

  /** Everything but the verdict, and but what a story makes needless. */
  public static String of(Explanation explanation, boolean colour) {
    return of(explanation, colour, false);
  }

  public static String of(Explanation explanation, boolean colour, boolean verbose) {
    ExplanationText text = new ExplanationText(explanation, colour, verbose);
    text.causes.lead(true).forEach(Runnable::run);
    text.diagnoses(text.causes::rest);
    return text.page.toString();
  }

  /** What is known first. A terminal shows it at once, and then {@link #causes}. */
  public static String diagnoses(Explanation explanation, boolean colour, boolean verbose) {
    ExplanationText text = new ExplanationText(explanation, colour, verbose);
    text.diagnoses(() -> {});
    if (!text.brief) {
      text.page.line("");
    }
    explanation.causes().story().ifPresent(story -> StoryText.write(story, text.page));
    return text.page.toString();
  }

  /** The lead comes last here, so that it stays on the screen. */
  public static String causes(Explanation explanation, boolean colour, boolean verbose) {
    ExplanationText text = new ExplanationText(explanation, colour, verbose);
    text.causes.rest();
    List<Runnable> lead = new ArrayList<>(text.causes.lead(false));
    Collections.reverse(lead);
    lead.forEach(Runnable::run);
    return text.page.toString();
  }

  /** The last line. */
  public static String verdict(Explanation explanation) {
    if (explanation.answer().isEmpty() || explanation.verdict() == Verdict.UNKNOWN) {
      return explanation.verdict().toString();
    }
    return explanation.verdict() == Verdict.COHERENT ? "ADMITTED" : "NOT ADMITTED";
  }

  static String others(Explanation explanation) {
    boolean one = explanation.diagnoses().size() == 1;
    if (explanation.diagnoses().get(0).isConflictAlone()) {
      return "The conflict was found by running clingo on parts of the source; there may be others.";
    }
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
    // What is believed is the answer to an odd loop, which no story gives.
    if (brief && diagnoses.stream().allMatch(only -> only.believed().isEmpty())) {
      afterFirstErrors.run();
      return;
    }
    if (diagnoses.size() != 1) {
      afterFirstErrors.run();
    }
    for (int i = 0; i < diagnoses.size(); i++) {
      if (diagnoses.size() > 1) {
        page.title("Diagnosis " + (i + 1));
        page.line("");
      }
      List<Remark> remarks =
          Remark.of(diagnoses.get(i), explanation.answer().isPresent()).stream()
              .filter(remark -> !remark.rule().equals(Remark.CONFLICT))
              .toList();
      remarks.stream().filter(remark -> !remark.minor()).forEach(page::remark);
      if (diagnoses.size() == 1) {
        afterFirstErrors.run();
      }
      remarks.stream().filter(Remark::minor).forEach(page::remark);
      if (diagnoses.size() > 1) {
        causes.conflict(diagnoses.get(i));
      }
      if (!diagnoses.get(i).isConflictAlone()) {
        nearest(diagnoses.get(i));
      }
    }
    if (!diagnoses.isEmpty()) {
      page.line(others(explanation));
    }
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
