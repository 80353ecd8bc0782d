package org.paracoh.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.Status;
import org.paracoh.internal.process.ShellWords;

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
      console.say("no model" + caveat + ". " + advice(arguments));
    } else if (status == Status.UNKNOWN
        && limit.isPresent()
        && limit.get().kind() == Limit.Kind.EXACT_GROUNDING) {
      // This limit is reported only once the simplified grounding has been refuted.

      console.say("the program has no answer set. " + advice(arguments));
    }
    return limit.isPresent()
        ? ExitCode.UNDECIDED
        : status == Status.NO_MODEL ? ExitCode.NEGATIVE : ExitCode.SUCCESS;
  }

  private static String advice(Arguments arguments) {
    return "To see the lines to blame, run:\n  "
        + command(arguments, "explain")
        + "\nFor a model that may violate constraints, run:\n  "
        + command(arguments, "-s", "split");
  }

  private static String command(Arguments arguments, String... start) {
    List<String> command = new ArrayList<>(List.of("paracoh"));
    command.addAll(List.of(start));
    arguments.all(Flags.PART).forEach(part -> command.addAll(List.of("--part", part)));
    arguments.all(Flags.CONST).forEach(constant -> command.addAll(List.of("-c", constant)));
    for (String file : arguments.files()) {
      command.add(file.startsWith("-") && !file.equals("-") ? "./" + file : file);
    }
    return ShellWords.join(command);
  }
}
