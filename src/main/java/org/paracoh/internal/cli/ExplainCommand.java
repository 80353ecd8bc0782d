package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.paracoh.Paracoh;
import org.paracoh.api.Explanation;
import org.paracoh.api.InputException;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.report.AtomicFile;
import org.paracoh.internal.report.DotGraph;

/** Prints why a program has no answer set. */
final class ExplainCommand implements Command {
  static final Option VERBOSE =
      Arguments.flag(null, "verbose", "also print the sections that the story replaces");
  private static final Option DOT =
      Arguments.valued(null, "dot", "FILE", "draw the story, cycles and conflicts for Graphviz");
  private static final Option WHY_NOT =
      Arguments.valued(null, "why-not", "ATOM", "explain why no answer set has this atom");
  private static final Option PATCH =
      Arguments.valued(null, "patch", "FILE", "write the best fix there, for git apply");

  @Override
  public String name() {
    return "explain";
  }

  @Override
  public String summary() {
    return "Say why a program has no answer set, and what to change";
  }

  @Override
  public String usage() {
    return "[options] [FILE...]";
  }

  @Override
  public String examples() {
    return """
        paracoh explain encoding.lp instance.lp
        paracoh explain --since HEAD~1 encoding.lp instance.lp
        paracoh explain --facts edge/2 --patch fix.diff encoding.lp instance.lp
        paracoh explain --why-not 'colour(1,red)' program.lp
        paracoh explain --answer expected.txt program.lp
        paracoh explain -n 5 --dot why.dot program.lp
        """;
  }

  @Override
  public List<Option> options() {
    return Flags.after(
        Flags.FACTS,
        Flags.TRUST,
        Flags.SINCE,
        Flags.ANSWER,
        WHY_NOT,
        PATCH,
        VERBOSE,
        Flags.EXPLAIN_TIME,
        Flags.MODELS,
        Flags.FORMAT,
        ClingoFlags.OUTF,
        DOT,
        Flags.IGNORED_SEMANTICS);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.all(WHY_NOT).size() > 1) {
      throw new InputException("--why-not can be given once");
    }
    Stream.of(DOT, PATCH)
        .forEach(
            option ->
                arguments
                    .path(option)
                    .ifPresent(
                        file ->
                            OutputFile.vet(
                                file,
                                Stream.concat(
                                        arguments.operands().stream(),
                                        arguments.all(Flags.ANSWER).stream())
                                    .toList())));
    Options.Builder builder = Flags.options(arguments, console, Observer.NONE);
    arguments.text(WHY_NOT).ifPresent(builder::whyNot);
    Explanation explanation;
    try (ProgressLine progress = new ProgressLine(console)) {
      ExplanationPrinter printer =
          new ExplanationPrinter(builder.build(), arguments, console, progress);
      try {
        explanation =
            new Paracoh(builder.observer(printer).build())
                .explain(Flags.inputs(arguments.files(), console));
      } catch (SolverException e) {
        e.partialExplanation()
            .filter(partial -> !partial.diagnoses().isEmpty())
            .ifPresent(printer::finish);
        throw e;
      }
      printer.finish(explanation);
    }
    explanation.limit().ifPresent(console::say);
    arguments
        .path(DOT)
        .ifPresent(
            file ->
                AtomicFile.write(file, out -> out.write(DotGraph.of(explanation).getBytes(UTF_8))));
    arguments.path(PATCH).ifPresent(file -> PatchFile.write(file, explanation.causes(), console));
    if (explanation.limit().isPresent()) {
      return ExitCode.UNDECIDED;
    }
    return explanation.verdict() == Verdict.COHERENT ? ExitCode.SUCCESS : ExitCode.NEGATIVE;
  }
}
