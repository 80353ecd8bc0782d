package org.paracoh.internal.cli;

import java.util.Optional;
import java.util.StringJoiner;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.Status;

/** What a run that found no model, or was cut short, tells the user. */
final class Ending {
  private Ending() {}

  /** Returns the exit code. */
  static int of(
      Status status,
      Grounding grounding,
      Optional<Limit> limit,
      Arguments arguments,
      Console console) {
    limit.map(Limit::message).ifPresent(console::say);
    if (status == Status.NO_MODEL) {
      String caveat =
          grounding == Grounding.SIMPLIFIED
              ? " under simplified grounding; --grounding exact may still find one"
              : "";
      console.say(
          "no model"
              + caveat
              + ". To see the lines to blame, run:\n  "
              + explainCommand(arguments));
    } else if (status == Status.UNKNOWN
        && limit.isPresent()
        && limit.get().kind() == Limit.Kind.EXACT_GROUNDING) {
      // This limit is reported only once the simplified grounding has been refuted.

      console.say(
          "the program has no answer set. To see the lines to blame, run:\n  "
              + explainCommand(arguments));
    }
    return limit.isPresent()
        ? ExitCode.UNDECIDED
        : status == Status.NO_MODEL ? ExitCode.NEGATIVE : ExitCode.SUCCESS;
  }

  private static String explainCommand(Arguments arguments) {
    StringJoiner command = new StringJoiner(" ").add("paracoh explain");
    arguments.all(Flags.CONST).forEach(constant -> command.add("-c").add(quoted(constant)));
    for (String file : SolveCommand.files(arguments)) {
      command.add(quoted(file.startsWith("-") && !file.equals("-") ? "./" + file : file));
    }
    return command.toString();
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=+,:@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
