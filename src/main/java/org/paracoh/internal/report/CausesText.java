package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Edit;
import org.paracoh.api.Explanation;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Place;
import org.paracoh.api.Shortage;
import org.paracoh.api.Story;
import org.paracoh.api.Suspect;
import org.paracoh.api.Verdict;

/** What an explanation leads with, and the guesses and remarks that follow. */
final class CausesText {
  private static final int CONFLICT_SHOWN = 30;

  private final Page page;
  private final boolean brief;
  private final Causes causes;
  private final Optional<Diagnosis> diagnosis;
  private final Optional<String> answer;

  /** {@code brief} leaves out what the story makes needless. */
  CausesText(Page page, Explanation explanation, boolean brief) {
    this.page = page;
    this.brief = brief;
    causes = explanation.causes();
    // Where there are several, each has its conflict beside it.
    diagnosis =
        explanation.diagnoses().stream()
            .findFirst()
            .filter(only -> explanation.diagnoses().size() == 1);
    answer = explanation.answer().filter(name -> explanation.verdict() == Verdict.INCOHERENT);
  }

  /** The blocks to read first, the most telling first. A guess is among them only if confident. */
  List<Runnable> lead(boolean withStory) {
    return List.of(
        () ->
            answer.ifPresent(
                name -> {
                  page.plain(
                      "The program does not admit the answer in "
                          + name
                          + ". Here an answer set is one that agrees with it.");
                  page.line("");
                }),
        () -> causes.changes().ifPresent(change -> ChangeText.write(change, page)),
        () -> causes.confident().ifPresent(this::likeliest),
        () ->
            causes
                .story()
                .filter(story -> withStory)
                .ifPresent(story -> StoryText.write(story, page)),
        () -> causes.shortage().filter(found -> !brief).ifPresent(this::shortage),
        brief && causes.story().orElseThrow().kind() == Story.Kind.FULL
            ? this::remedy
            : this::proved);
  }

  /** With a likeliest cause, facts to drop would only distract. */
  private void remedy() {
    List<String> lines = new ArrayList<>();
    if (causes.confident().isEmpty()) {
      causes.facts().ifPresent(facts -> lines.addAll(FactsText.dropping(facts.repair())));
    }
    if (causes.dataAtFault()) {
      lines.add(FactsText.DATA_AT_FAULT);
    }
    lines.forEach(page::plain);
    if (!lines.isEmpty()) {
      page.line("");
    }
  }

  private void likeliest(Suspect suspect) {
    page.heading(suspect.place(), Page.RED, "likeliest cause", suspect.reason());
    if (suspect.edits().isEmpty()) {
      page.quote(suspect.place());
    }
    fix(suspect);
    if (suspect.hasFix()) {
      page.note("with this change, clingo finds an answer set; check that it is what you meant");
    }
    for (Suspect guess : suspect.guesses()) {
      page.note(
          "a guess at the fix, which gives an answer set:"
              + (guess.reason().equals(suspect.reason()) ? "" : " " + guess.reason()));
      fix(guess);
    }
    page.line("");
  }

  private void fix(Suspect suspect) {
    String file = suspect.place().file();
    for (Edit edit : suspect.edits()) {
      if (!edit.place().file().equals(file)) {
        file = edit.place().file();
        page.line("  in " + Names.oneLine(file) + ":");
      }
      page.diff(edit.place().line(), edit.place().rule(), edit.replacement());
    }
    if (!suspect.constants().isEmpty()) {
      page.note("run with " + Patch.flags(suspect.constants()));
    }
  }

  private void shortage(Shortage shortage) {
    page.title("Shortage: " + ShortageText.heading(shortage));
    ShortageText.remarks(shortage).forEach(page::remark);
  }

  private void proved() {
    Optional<FactConflict> facts = causes.facts();
    if (answer.isEmpty()
        && diagnosis.isPresent()
        && facts.isPresent()
        && facts.get().withConflict()) {
      FactConflict clash = facts.get();
      page.title(
          "Conflict: "
              + (clash.facts().size() == 1
                  ? "this fact"
                  : "these " + clash.facts().size() + " facts")
              + " and "
              + Remark.count(diagnosis.get().conflict().size(), "rule")
              + " cannot hold together"
              + (clash.minimal() && diagnosis.get().conflictMinimal()
                  ? ""
                  : " (not proved minimal)"));
      FactsText.facts(clash).forEach(page::plain);
      page.places(diagnosis.get().conflict(), CONFLICT_SHOWN);
      afterFacts(clash);
      return;
    }
    diagnosis.ifPresent(this::conflict);
    facts.ifPresent(
        clash -> {
          page.title("Facts: " + FactsText.heading(clash));
          FactsText.facts(clash).forEach(page::plain);
          afterFacts(clash);
        });
  }

  private void afterFacts(FactConflict clash) {
    FactsText.repair(clash).forEach(page::plain);
    if (causes.dataAtFault()) {
      page.line(FactsText.DATA_AT_FAULT);
    }
    page.line("");
  }

  void conflict(Diagnosis diagnosis) {
    List<Place> conflict = diagnosis.conflict();
    if (conflict.isEmpty()) {
      return;
    }
    String noun = diagnosis.isConflictAlone() ? "statement" : "rule";
    String what =
        conflict.size() == 1
            ? "this " + noun + " cannot hold" + (answer.isPresent() ? "" : ", even on its own")
            : "these " + Remark.count(conflict.size(), noun) + " cannot hold together";
    page.title(
        "Conflict: "
            + what
            + (answer.isPresent() ? " with the expected answer" : "")
            + (diagnosis.conflictMinimal() ? "" : " (not proved minimal)"));
    page.places(conflict, CONFLICT_SHOWN);
    page.line("");
  }

  /** Warnings, guesses and caveats. */
  void rest() {
    causes
        .warnings()
        .forEach(warning -> page.heading(warning.place(), Page.BLUE, "warning", warning.message()));
    if (!causes.warnings().isEmpty()) {
      page.line("");
    }
    boolean led = causes.confident().isPresent();
    List<Suspect> guesses = causes.suspects().stream().skip(led ? 1 : 0).toList();
    if (!guesses.isEmpty() && !(brief && causes.dataAtFault())) {
      page.title(
          (led ? "Other guesses" : "Guesses")
              + (guesses.stream().anyMatch(Suspect::hasFix)
                  ? " (each change gives an answer set, perhaps not one that you want):"
                  : ":"));
      for (Suspect guess : guesses) {
        page.plain("  " + guess.place().position() + ": " + guess.reason());
        fix(guess);
      }
      page.line("");
    }
    if (!causes.caveats().isEmpty()) {
      page.title("Not considered:");
      causes.caveats().forEach(caveat -> page.plain("  " + caveat));
      page.line("");
    }
  }
}
