package org.paracoh.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.cli.Option;
import org.paracoh.Paracoh;
import org.paracoh.api.Grounding;
import org.paracoh.api.InputException;
import org.paracoh.api.Leeway;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.Way;
import org.paracoh.api.WaysOut;
import org.paracoh.internal.report.ResultText;
import org.paracoh.internal.report.WaysJson;
import org.paracoh.internal.report.WaysText;

/** Prints the cheapest ways out of impossible data. */
final class RelaxCommand implements Command {
  private static final Option DROP =
      Arguments.valued(
          null,
          "drop",
          "NAME/ARITY[=PRICE]",
          "facts of this predicate may be dropped, at 1 by default; may be repeated");
  private static final Option SOFTEN =
      Arguments.valued(
          null,
          "soften",
          "FILE:LINE[=PRICE]",
          "this constraint may be violated, a bound by the unit; may be repeated");
  private static final Option TRUST =
      Arguments.valued(null, "trust", "FILE", "drop no fact of this file; may be repeated");
  private static final Option PATCH =
      Arguments.valued(
          null, "patch", "FILE", "write the removal of the dropped facts there, for git apply");
  private static final Option QUIET =
      Arguments.valued("q", "quiet", "[=N]", "print the concessions without the answer sets");
  private static final Option OPT_MODE =
      Arguments.valued(
          null, "opt-mode", "NAME", "opt (default), or ignore to minimize the price alone");
  private static final Option EXPLAIN_TIME =
      Arguments.valued(
          null, "explain-time", "SECONDS", "the budget for explaining why there is no way out");
  private static final Pattern PREDICATE = Pattern.compile("([^=]*)(?:=(.*))?");
  private static final Pattern LINE = Pattern.compile("(.+?):(\\d{1,9})(?::\\d+)?(?:=(.*))?");

  @Override
  public String name() {
    return "relax";
  }

  @Override
  public String summary() {
    return "Find the cheapest facts to drop or constraints to violate, and an answer set";
  }

  @Override
  public String usage() {
    return "[options] [FILE...]";
  }

  @Override
  public String examples() {
    return """
        paracoh relax encoding.lp data.lp --drop leave/2=5 --soften encoding.lp:6=8 -n 3
        paracoh relax encoding.lp data.lp --soften 'encoding.lp:9=2*Rank' --time-limit 60
        paracoh relax encoding.lp data.lp --trust encoding.lp --patch way.diff
        """;
  }

  @Override
  public List<Option> options() {
    List<Option> options =
        Flags.after(
            DROP,
            SOFTEN,
            TRUST,
            Flags.MODELS,
            PATCH,
            Flags.FORMAT,
            ClingoFlags.OUTF,
            QUIET,
            OPT_MODE,
            EXPLAIN_TIME);
    options.removeAll(
        List.of(Flags.GROUNDING, Flags.ALGORITHM, Flags.REWRITING, Flags.EXACT_LIMIT));
    return options;
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Leeway leeway = leeway(arguments);
    if (arguments.text(OPT_MODE).filter("optN"::equalsIgnoreCase).isPresent()) {
      throw new InputException("relax gives one answer set for each way; -n 0 lists all ways");
    }
    arguments.path(PATCH).ifPresent(file -> OutputFile.vet(file, arguments.operands()));
    boolean asJson = Flags.wantsJson(arguments);
    boolean withAnswers = ClingoFlags.printed(arguments) != ClingoFlags.Printed.NONE;
    AtomicInteger printed = new AtomicInteger();
    Consumer<Way> print =
        way -> console.print(WaysText.way(printed.incrementAndGet(), way, withAnswers));
    Options options;
    WaysOut found;
    try (ProgressLine progress = new ProgressLine(console, asJson ? way -> {} : print)) {
      options = Flags.options(arguments, console, progress).build();
      found = new Paracoh(options).relax(leeway, Flags.inputs(arguments.files(), console));
    }
    boolean stats = arguments.has(Flags.STATS);
    if (asJson) {
      WaysJson.write(console.out(), found, options.algorithm(), stats);
    } else {
      found.ways().subList(printed.get(), found.ways().size()).forEach(print);
      console.print(
          WaysText.end(found, options.models(), console.colour())
              + (stats
                  ? "\n" + ResultText.statistics(found.statistics(), Grounding.SIMPLIFIED)
                  : ""));
    }
    found.stoppedBy().map(Limit::message).ifPresent(console::say);
    arguments.path(PATCH).ifPresent(file -> patch(file, found, console));
    if (found.status() == WaysOut.Status.NO_WAY) {
      return ExitCode.NEGATIVE;
    }
    return found
        .stoppedBy()
        .map(
            limit ->
                limit.kind() == Limit.Kind.FAILURE ? ExitCode.SOLVER_FAILED : ExitCode.UNDECIDED)
        .orElse(ExitCode.SUCCESS);
  }

  private static Leeway leeway(Arguments arguments) {
    Leeway leeway = Leeway.NONE;
    for (String word : arguments.all(DROP)) {
      Matcher match = PREDICATE.matcher(word);
      if (!match.matches() || (match.group(2) != null && !match.group(2).matches("-?\\d{1,9}"))) {
        throw Arguments.misfit(
            "drop", word, "a whole number below 1000000000 for its price, as in leave/2=5");
      }
      leeway =
          leeway.drop(
              match.group(1), match.group(2) == null ? 1 : Integer.parseInt(match.group(2)));
    }
    for (String word : arguments.all(SOFTEN)) {
      Matcher match = LINE.matcher(word);
      if (!match.matches()) {
        throw Arguments.misfit("soften", word, "FILE:LINE[=PRICE], such as encoding.lp:6=8");
      }
      String file =
          match.group(1).equals("-") ? "<stdin>" : Arguments.path(match.group(1)).toString();
      leeway =
          leeway.soften(
              file,
              Integer.parseInt(match.group(2)),
              match.group(3) == null ? "1" : match.group(3));
    }
    return leeway;
  }

  /** Of the first way. Without a whole patch the file is left empty. */
  private static void patch(Path file, WaysOut found, Console console) {
    Optional<Way> way = found.ways().stream().findFirst();
    if (way.isEmpty() || way.get().edits().isEmpty()) {
      PatchFile.leaveEmpty(
          file,
          way.isEmpty()
              ? "no way was found"
              : way.get().dropped().isEmpty()
                  ? "no fact is dropped"
                  : "a dropped fact may come from a script, and so cannot be found in the text",
          console);
    } else if (PatchFile.writeEdits(file, way.get().edits(), console)
        && !way.get().violated().isEmpty()) {
      console.say(file + " only drops the facts; this way also violates constraints, which stay");
    }
  }
}
