package org.paracoh.internal.explain.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.paracoh.Paracoh;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Suspect;
import org.paracoh.api.Verdict;

/** A program with its causes, found with time to spare. */
record Explained(String program, Causes causes) {
  static Options.Builder options() {
    return Options.builder().explainTime(Duration.ofMinutes(2));
  }

  static Explained of(String program) {
    return of(program, options());
  }

  static Explained of(String program, Options.Builder options) {
    Explanation explanation = new Paracoh(options.build()).explain(Input.text(program));
    assertThat(explanation.verdict()).isEqualTo(Verdict.INCOHERENT);
    return new Explained(program, explanation.causes());
  }

  Suspect first() {
    return causes.suspects().get(0);
  }

  /** The first suspect, which must lead. */
  Suspect headline() {
    assertThat(causes.confident()).as("a headline among %s", causes.suspects()).isPresent();
    return first();
  }

  /** The program after a suspect's edits, each of whose statements must lie on one line. */
  String after(Suspect suspect) {
    return after(program, suspect);
  }

  static String after(String program, Suspect suspect) {
    String[] lines = program.split("\n", -1);
    for (Edit edit : suspect.edits()) {
      int line = edit.place().line() - 1;
      lines[line] = lines[line].replace(edit.place().rule(), edit.replacement());
    }
    return String.join("\n", lines);
  }
}
