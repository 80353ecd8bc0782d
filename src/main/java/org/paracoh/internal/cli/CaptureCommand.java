package org.paracoh.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.capture.Capture;
import org.paracoh.internal.capture.Saved;
import org.paracoh.internal.process.ShellWords;

/** Runs an application, and saves its solve calls that had no answer set. */
final class CaptureCommand implements Command {
  private static final long DEFAULT_MOST = 10;
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

  private static final Option OUTPUT =
      Arguments.valued("o", "output", "DIR", "where to save them, in place of an earlier capture");
  private static final Option MAX_CALLS =
      Arguments.valued(
          null,
          "max-calls",
          "N",
          "save so many of the first failed calls, and the last; " + DEFAULT_MOST + " by default");
  private static final Option TIME_LIMIT =
      Arguments.valued(
          null,
          "time-limit",
          "SECONDS",
          "for running each saved program again; " + DEFAULT_TIME.toSeconds() + " by default");

  @Override
  public String name() {
    return "capture";
  }

  @Override
  public String summary() {
    return "Run a Python application, and save each solve call that has no answer set";
  }

  @Override
  public String usage() {
    return "-o DIR [options] -- COMMAND...";
  }

  @Override
  public String examples() {
    return """
        paracoh capture -o failed -- python app.py
        paracoh capture -o failed -- pytest -k roster
        paracoh explain failed/solve-1.lp
        """;
  }

  @Override
  public List<Option> options() {
    return List.of(OUTPUT, MAX_CALLS, TIME_LIMIT, Flags.ANY_SOLVER, Flags.SOLVER_PATH);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Optional<Path> folder = arguments.path(OUTPUT);
    if (folder.isEmpty() || arguments.operands().isEmpty()) {
      throw new InputException(
          "capture needs a folder and a command, as in: paracoh capture -o failed -- python app.py");
    }
    long most = arguments.number(MAX_CALLS, 0, Long.MAX_VALUE).orElse(DEFAULT_MOST);
    Options.Builder options =
        Options.builder()
            .timeLimit(arguments.seconds(TIME_LIMIT).orElse(DEFAULT_TIME))
            .cancellation(console.cancellation());
    Flags.solver(arguments, options);
    Capture capture = Capture.of(arguments.operands(), folder.get(), most, options.build());
    console.say(headline(capture, most) + list(capture) + advice(capture));
    capture.trouble().map("the saving ended early: "::concat).ifPresent(console::say);
    return capture.exitCode();
  }

  private static String headline(Capture capture, long most) {
    long failures = capture.failures();
    if (failures == 0) {
      return "nothing was saved: "
          + switch (capture.reach()) {
            case SOLVE_CALL -> "no solve call ended without an answer set";
            case IMPORT -> "clingo was imported, but Control.solve was never called";
            case NOTHING ->
                "no Python was seen to import clingo. The recorder is found through PYTHONPATH, which python -I and -E ignore, and which tox and containers reset";
          };
    }
    int saved = capture.saved().size();
    return (failures == 1 ? "1 solve call" : failures + " solve calls")
        + " had no answer set"
        + (saved == failures
            ? ":"
            : failures > most + 1
                ? "; " + saved + " were saved, and --max-calls saves more:"
                : "; only " + saved + " could be recorded" + (saved == 0 ? "" : ":"));
  }

  private static String list(Capture capture) {
    StringBuilder text = new StringBuilder();
    for (Saved saved : capture.saved()) {
      text.append("\n  " + saved.file() + "  from " + saved.origin());
      text.append(saved.caution().map(words -> "\n" + words.indent(4).stripTrailing()).orElse(""));
    }
    return text.toString();
  }

  /** For the last, since a loop that tries ever more ends on the failure that counts. */
  private static String advice(Capture capture) {
    return capture.saved().stream()
        .filter(saved -> saved.standing() != Saved.Standing.NOT_REPRODUCED)
        .reduce((earlier, later) -> later)
        .map(
            saved -> {
              List<String> words = new ArrayList<>(List.of("paracoh", "explain"));
              words.addAll(saved.flags());
              words.add(saved.file().toString().replaceFirst("^-", "./-"));
              return "\nTo see why, run:\n  " + ShellWords.join(words);
            })
        .orElse("");
  }
}
