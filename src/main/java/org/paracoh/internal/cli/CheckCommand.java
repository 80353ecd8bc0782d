package org.paracoh.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Explanation;
import org.paracoh.api.InputException;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.report.AtomicFile;
import org.paracoh.internal.report.CheckReport;
import org.paracoh.internal.report.Checked;
import org.paracoh.internal.report.GithubReport;
import org.paracoh.internal.report.ResultText;

/** The gate for CI: coherent or not, for one program or for many. */
final class CheckCommand implements Command {

  private static final Option EACH =
      Arguments.flag(null, "each", "check each file on its own; takes folders and globs too");
  private static final Option WITH =
      Arguments.valued(null, "with", "FILE", "add this file to every program; may be repeated");
  private static final Option EXPECT =
      Arguments.valued(
          null,
          "expect",
          "VERDICT",
          "what passes, unless a file says: coherent (default) or incoherent");
  private static final Option FORMAT =
      Arguments.valued(null, "format", "NAME", "text (default), json, sarif, junit or github");
  private static final Option OUTPUT =
      Arguments.valued(
          "o", "output", "FILE", "write the report there, and keep the text on stdout");
  private static final Option NO_EXPLAIN =
      Arguments.flag(null, "no-explain", "give the verdict only");

  private static final Option ALLOW_SCRIPTS =
      Arguments.flag(null, "allow-scripts", "run #script, which can do anything that you can");

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String summary() {
    return "Pass if a program has an answer set, and explain if not; for CI";
  }

  @Override
  public String usage() {
    return "[options] [FILE...]";
  }

  @Override
  public String examples() {
    return """
        paracoh check encoding.lp instance.lp
        paracoh check --each --with encoding.lp instances/ --since origin/main...HEAD --output paracoh.sarif
        paracoh check --each --expect incoherent 'must-fail/*.lp'
        """;
  }

  @Override
  public List<Option> options() {
    return Flags.after(
        EACH,
        WITH,
        EXPECT,
        FORMAT,
        ClingoFlags.OUTF,
        OUTPUT,
        NO_EXPLAIN,
        ExplainCommand.VERBOSE,
        Flags.EXPLAIN_TIME,
        Flags.FACTS,
        Flags.TRUST,
        Flags.SINCE,
        Flags.ANSWER,
        ALLOW_SCRIPTS,
        Flags.IGNORED_SEMANTICS);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Optional<Path> output = arguments.path(OUTPUT);
    CheckReport.Format format =
        arguments
            .choice(FORMAT, List.of(CheckReport.Format.values()))
            .orElse(ClingoFlags.wantsJson(arguments) ? CheckReport.Format.JSON : formatOf(output));
    boolean showsText = format == CheckReport.Format.TEXT || output.isPresent();
    boolean each = arguments.has(EACH);
    vet(output, arguments.operands(), arguments);
    List<String> files;
    Options.Builder builder;
    try {
      files =
          each
              ? ProgramFiles.find(arguments.operands(), arguments.all(WITH))
              : arguments.operands();
      builder = Flags.options(arguments, console, Observer.NONE);
    } catch (InputException e) {
      // A later step of the job expects the file.
      output.ifPresent(
          file -> AtomicFile.write(file, out -> failure(e, arguments).write(format, out)));
      throw e;
    }
    vet(output, files, arguments);
    Options options;
    List<Checked> results = new ArrayList<>();
    try (ProgressLine progress = new ProgressLine(console)) {
      options =
          builder
              .observer(progress)
              .allowScripts(arguments.has(ALLOW_SCRIPTS) && !arguments.has(Flags.NO_SCRIPTS))
              .build();
      Gate gate = gate(arguments, options, console);
      Consumer<Checked> listener =
          checked -> {
            results.add(checked);
            progress.aside(() -> tell(checked, each, showsText, arguments, console));
          };
      if (each) {
        gate.checkEach(files, listener);
      } else {
        listener.accept(gate.checkTogether(files));
      }
    }
    CheckReport report =
        new CheckReport(
            results,
            each,
            options.algorithm(),
            arguments.has(Flags.STATS),
            arguments.has(ExplainCommand.VERBOSE),
            Cli.version());
    if (showsText) {
      console.print(report.summary());
    }
    if (output.isPresent()) {
      AtomicFile.write(output.get(), out -> report.write(format, out));
    } else if (!showsText) {
      try {
        report.write(format, console.out());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (format == CheckReport.Format.GITHUB) {
      writeJobSummary(report, console);
    }
    return exitCode(report);
  }

  private static int exitCode(CheckReport report) {
    return switch (report.worst()) {
      case PASSED -> ExitCode.SUCCESS;
      case FAILED -> ExitCode.NEGATIVE;
      case BAD_INPUT -> ExitCode.BAD_INPUT;
      case UNDECIDED -> ExitCode.UNDECIDED;
      case SOLVER_FAILED -> ExitCode.SOLVER_FAILED;
    };
  }

  private static void vet(Optional<Path> output, List<String> files, Arguments arguments) {
    output.ifPresent(
        file ->
            OutputFile.vet(
                file,
                Stream.of(files, arguments.all(WITH), arguments.all(Flags.ANSWER))
                    .flatMap(List::stream)
                    .toList()));
  }

  /** The report of a run that could check nothing. */
  private static CheckReport failure(InputException error, Arguments arguments) {
    String name =
        Stream.concat(arguments.all(WITH).stream(), arguments.operands().stream())
            .findFirst()
            .orElse("<stdin>");
    return new CheckReport(
        List.of(Checked.of(name, error)),
        arguments.has(EACH),
        Algorithm.AUTO,
        false,
        false,
        Cli.version());
  }

  /** The verdict stands without it, so a failure is only mentioned. */
  private static void writeJobSummary(CheckReport report, Console console) {
    String file = console.environment().getOrDefault("GITHUB_STEP_SUMMARY", "");
    try {
      if (!file.isEmpty()) {
        Files.writeString(
            Arguments.path(file),
            GithubReport.jobSummary(report),
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    } catch (IOException e) {
      console.say("warning: cannot write the job summary to " + file);
    }
  }

  private static Gate gate(Arguments arguments, Options options, Console console) {
    Verdict expected =
        arguments
            .choice(EXPECT, List.of(Verdict.COHERENT, Verdict.INCOHERENT))
            .orElse(Verdict.COHERENT);

    return new Gate(
        options,
        arguments.all(WITH),
        expected,
        arguments.has(NO_EXPLAIN) ? Duration.ZERO : options.explainTime(),
        console);
  }

  private static void tell(
      Checked checked, boolean each, boolean showsText, Arguments arguments, Console console) {
    if (showsText) {
      console.print(
          CheckReport.text(checked, each, console.colour(), arguments.has(ExplainCommand.VERBOSE)));
    }
    String about = each ? checked.name() + ": " : "";
    if (checked.explanation().isEmpty()) {
      if (!each || !showsText) {
        console.say(checked.error());
      }
      return;
    }
    Explanation explanation = checked.explanation().get();
    String cut =
        explanation.verdict() == Verdict.INCOHERENT
            ? "the verdict stands, but its explanation was cut short: "
            : "";
    explanation.limit().ifPresent(limit -> console.say(about + cut + limit));
    if (!each && checked.missesFailure()) {
      console.say(checked.headline());
    }
    if (showsText && arguments.has(Flags.STATS)) {
      console.print(ResultText.statistics(explanation.statistics(), explanation.grounding()));
    }
  }

  private static CheckReport.Format formatOf(Optional<Path> output) {
    String name = output.map(Path::toString).orElse("");
    if (name.endsWith(".sarif") || name.endsWith(".sarif.json")) {
      return CheckReport.Format.SARIF;
    }
    return name.endsWith(".json")
        ? CheckReport.Format.JSON
        : name.endsWith(".xml") ? CheckReport.Format.JUNIT : CheckReport.Format.TEXT;
  }
}
