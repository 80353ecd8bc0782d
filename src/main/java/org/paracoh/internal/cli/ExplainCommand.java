package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.apache.commons.cli.Option;
import org.paracoh.Paracoh;
import org.paracoh.api.Explanation;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.report.AtomicFile;
import org.paracoh.internal.report.DotGraph;
import org.paracoh.internal.report.ExplanationJson;
import org.paracoh.internal.report.ExplanationText;
import org.paracoh.internal.report.Json;
import org.paracoh.internal.report.ResultText;

/** Prints why a program has no answer set. */
final class ExplainCommand implements Command {
  private static final Option DOT =
      Arguments.valued(null, "dot", "FILE", "draw the cycles and conflicts for Graphviz");

  @Override
  public String name() {
    return "explain";
  }

  @Override
  public String summary() {
    return "Say why a program has no answer set, with the lines to blame";
  }

  @Override
  public String usage() {
    return "[options] [FILE...]";
  }

  @Override
  public String examples() {
    return """
        paracoh explain encoding.lp instance.lp
        paracoh explain -n 5 --dot why.dot program.lp
        """;
  }

  @Override
  public List<Option> options() {
    return Flags.after(Flags.MODELS, Flags.FORMAT, DOT, Flags.IGNORED_SEMANTICS);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    boolean asJson = Flags.wantsJson(arguments);
    Options options = Flags.options(arguments, console, Observer.NONE).build();
    arguments.path(DOT).ifPresent(file -> OutputFile.vet(file, arguments.operands()));
    Explanation explanation;
    try (ProgressLine progress = new ProgressLine(console)) {
      explanation =
          new Paracoh(options.toBuilder().observer(progress).build())
              .explain(Flags.inputs(arguments.operands(), console));
    } catch (SolverException e) {
      e.partialExplanation()
          .filter(partial -> !partial.diagnoses().isEmpty())
          .ifPresent(partial -> print(partial, options, asJson, arguments, console));
      throw e;
    }
    print(explanation, options, asJson, arguments, console);
    explanation.limit().ifPresent(console::say);
    arguments
        .path(DOT)
        .ifPresent(
            file ->
                AtomicFile.write(file, out -> out.write(DotGraph.of(explanation).getBytes(UTF_8))));
    if (explanation.limit().isPresent()) {
      return ExitCode.UNDECIDED;
    }
    return explanation.verdict() == Verdict.COHERENT ? ExitCode.SUCCESS : ExitCode.NEGATIVE;
  }

  private static void print(
      Explanation explanation,
      Options options,
      boolean asJson,
      Arguments arguments,
      Console console) {
    boolean stats = arguments.has(Flags.STATS);
    if (asJson) {
      ExplanationJson.write(Json.report(console.out()), explanation, options.algorithm(), stats)
          .finish();
    } else {
      console.print(
          ExplanationText.of(explanation, console.colour())
              + explanation.verdict()
              + "\n"
              + (stats
                  ? "\n" + ResultText.statistics(explanation.statistics(), explanation.grounding())
                  : ""));
    }
  }
}
