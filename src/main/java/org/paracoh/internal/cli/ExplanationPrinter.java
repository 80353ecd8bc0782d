package org.paracoh.internal.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.paracoh.api.Causes;
import org.paracoh.api.Explanation;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.ShellWords;
import org.paracoh.internal.report.ExplanationJson;
import org.paracoh.internal.report.ExplanationText;
import org.paracoh.internal.report.Json;
import org.paracoh.internal.report.Names;
import org.paracoh.internal.report.ResultText;

/** Prints an explanation. On a terminal, the diagnoses appear while the causes are still sought. */
final class ExplanationPrinter implements Observer {
  private final Options options;
  private final Console console;
  private final ProgressLine progress;
  private final boolean asJson;
  private final boolean stats;
  private final boolean verbose;
  private final Optional<String> relax;
  private volatile boolean begun;

  ExplanationPrinter(Options options, Arguments arguments, Console console, ProgressLine progress) {
    this.options = options;
    this.console = console;
    this.progress = progress;
    asJson = Flags.wantsJson(arguments);
    stats = arguments.has(Flags.STATS);
    verbose = arguments.has(ExplainCommand.VERBOSE);
    relax = relaxCommand(arguments);
  }

  @Override
  public void phase(String name) {
    progress.phase(name);
  }

  @Override
  public void gapSize(int atoms) {
    progress.gapSize(atoms);
  }

  @Override
  public void warning(String message) {
    progress.warning(message);
  }

  @Override
  public void diagnosed(Explanation soFar) {
    if (console.stdoutIsTerminal() && !asJson) {
      begun = true;
      progress.gapSize(-1);
      progress.aside(
          () -> console.print(ExplanationText.diagnoses(soFar, console.colour(), verbose)));
    }
  }

  void finish(Explanation explanation) {
    progress.close();
    if (asJson) {
      ExplanationJson.write(
              Json.report(console.out()).put("whyNot", options.whyNot()),
              explanation,
              options.algorithm(),
              stats)
          .finish();
      return;
    }
    console.print(
        (begun
                ? ExplanationText.causes(explanation, console.colour(), verbose)
                : ExplanationText.of(explanation, console.colour(), verbose))
            + next(explanation)
            + ResultText.horizon(explanation.statistics())
            + verdict(explanation)
            + "\n"
            + (stats
                ? "\n" + ResultText.statistics(explanation.statistics(), explanation.grounding())
                : ""));
  }

  /** The same program for relax. Empty where it was read from a stream, or more was asked of it. */
  private Optional<String> relaxCommand(Arguments arguments) {
    List<String> words = new ArrayList<>(List.of("paracoh", "relax"));
    for (Option option :
        List.of(Flags.CONST, Flags.PART, Flags.TRUST, Flags.SOLVER, Flags.SOLVER_PATH)) {
      arguments
          .all(option)
          .forEach(value -> words.addAll(List.of("--" + option.getLongOpt(), value)));
    }
    words.addAll(arguments.files());
    boolean again =
        !arguments.files().isEmpty()
            && arguments.files().stream()
                .allMatch(file -> Files.isRegularFile(Arguments.path(file)));
    return again && options.whyNot().isEmpty() && options.answer().isEmpty()
        ? Optional.of(ShellWords.join(words))
        : Optional.empty();
  }

  /** Where to go from here. */
  private String next(Explanation explanation) {
    Causes causes = explanation.causes();
    boolean blamesData =
        causes.dataAtFault() || (causes.shortage().isPresent() && causes.suspects().isEmpty());
    return relax
            .filter(command -> blamesData && causes.story().isPresent())
            .map(command -> "For the cheapest way out, run: " + Names.oneLine(command) + "\n")
            .orElse("")
        + (ExplanationText.isTold(explanation) && !verbose && !explanation.diagnoses().isEmpty()
            ? "--verbose adds the smallest conflict, the nearest solution and all guesses.\n"
            : "");
  }

  private String verdict(Explanation explanation) {
    Verdict verdict = explanation.verdict();
    if (options.whyNot().isEmpty() || verdict == Verdict.UNKNOWN) {
      return ExplanationText.verdict(explanation);
    }
    return (verdict == Verdict.COHERENT ? "AN" : "NO")
        + " ANSWER SET HAS "
        + Names.oneLine(options.whyNot().get());
  }
}
