package org.paracoh.internal.ground;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.ground.edit.ReplacementEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.solver.SourceSolver;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceReader;
import org.paracoh.internal.source.syntax.Statement;

/** Asks clingo only whether a program has an answer set, with no bound but the time. */
public final class PlainTrial {
  /** What clingo said. */
  public enum Outcome {
    ANSWER_SET,
    NONE,
    /** It is no valid program. */
    REJECTED,
    UNDECIDED;

    public static Outcome of(Verdict verdict) {
      return switch (verdict) {
        case COHERENT -> ANSWER_SET;
        case INCOHERENT -> NONE;
        case UNKNOWN -> UNDECIDED;
      };
    }
  }

  private PlainTrial() {}

  public static Outcome run(String program, Options options, Duration time, Stop stop) {
    Input input = Input.text(program);
    SourceReader reader = new SourceReader(options);
    try (OpenInput opened = OpenInput.of(input)) {
      reader.add(input, opened);
      return run(reader.finish(), Map.of(), options, time, stop);
    } catch (InputException e) {
      return Outcome.REJECTED;
    }
  }

  /** With new texts for some statements. */
  public static Outcome run(
      SourceProgram source,
      Map<Statement, String> texts,
      Options options,
      Duration time,
      Stop stop) {
    List<SourceEdit> edits =
        texts.isEmpty() ? List.of() : List.of(new ReplacementEdit(texts, true));
    boolean disjunctive = source.mayBeDisjunctive() || Trial.mayBeDisjunctive(texts.values());
    return stop.within(time, part -> solve(source, edits, disjunctive, options, part))
        .map(
            answer ->
                answer.verdict() == Verdict.UNKNOWN && Gringo.isInputError(answer.exit())
                    ? Outcome.REJECTED
                    : Outcome.of(answer.verdict()))
        .orElse(Outcome.UNDECIDED);
  }

  /** The verdict is that of the last solve call, where a script or the steps make several. */
  static SourceSolver.Answer solve(
      SourceProgram source, List<SourceEdit> edits, Options options, Stop stop) {
    return solve(source, edits, source.mayBeDisjunctive(), options, stop);
  }

  private static SourceSolver.Answer solve(
      SourceProgram source,
      List<SourceEdit> edits,
      boolean disjunctive,
      Options options,
      Stop stop) {
    EditedSource text = Trial.edited(source, edits, options);
    SourceSolver.Question question =
        source.runsMain()
            ? SourceSolver.Question.ofMain(disjunctive)
            : SourceSolver.Question.verdict(disjunctive);
    return SourceSolver.solve(text::write, question, SourceSolver.Listener.NONE, options, stop);
  }
}
