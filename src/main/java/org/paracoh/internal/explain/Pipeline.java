package org.paracoh.internal.explain;

import java.time.Duration;
import java.util.List;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Causes;
import org.paracoh.api.Explanation;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.run.Bugs;
import org.paracoh.internal.run.Call;

/** Gives clingo's verdict, and for a program without an answer set, all that explains it. */
public final class Pipeline {
  /** One step of an explanation. It returns what it has when a limit ends it. */
  private interface Stage {
    Findings run(Inquiry inquiry, Findings known);
  }

  private static final List<Stage> ORDINARY =
      List.of(
          PlainVerdict::decide,
          ChangeStage::compare,
          TracedProgram::ground,
          ShortageStage::count,
          DiagnosisStage::begin,
          StoryStage::tell,
          Pipeline::announce,
          CauseStages::facts,
          CauseStages::suspects,
          DiagnosisStage::finish);

  /** For a program that only clingo itself can run. */
  private static final List<Stage> FOREIGN =
      List.of(ForeignStages::decide, ChangeStage::compare, ForeignStages::conflict);

  private Pipeline() {}

  public static Explanation explain(Call call) {
    return run(
        new Inquiry(
            call,
            Inquiry.Mode.EXPLAIN,
            Budget.of(call.options().explainTime(), call.options()),
            List.of()));
  }

  /** A zero time skips the explanation. Nothing that happens to it changes the verdict. */
  public static Explanation check(Call call, Duration time) {
    return check(call, Budget.of(time, call.options()));
  }

  public static Explanation check(Call call, Budget budget) {
    Inquiry.Mode mode =
        budget.deadline().length().isZero() ? Inquiry.Mode.VERDICT : Inquiry.Mode.CHECK;
    return run(new Inquiry(call, mode, budget, List.of()));
  }

  /**
   * For one of many failures that may share their cause: its breaking change, and its diagnosis if
   * that is found in time.
   *
   * @param likely the breaking change of another
   */
  public static Explanation survey(Call call, Budget budget, List<BreakingChange.Change> likely) {
    return run(new Inquiry(call, Inquiry.Mode.SURVEY, budget, likely));
  }

  private static Explanation run(Inquiry inquiry) {
    Findings found = attempt((asked, known) -> known.endedBy(asked.read()), inquiry, Findings.NONE);
    for (Stage stage : inquiry.isForeign() ? FOREIGN : ORDINARY) {
      if (!inquiry.isOver(found)) {
        found = attempt(stage, inquiry, found);
      }
    }
    return inquiry.explanation(found);
  }

  /** What is proved by now need not wait for the guesses. */
  private static Findings announce(Inquiry inquiry, Findings known) {
    if (known.verdict() == Verdict.INCOHERENT
        && !known.diagnosed().paused()
        && !known.diagnosed().all().isEmpty()) {
      inquiry
          .options()
          .observer()
          .diagnosed(
              inquiry.explanation(known.with(Causes.NONE.withStory(known.causes().story()))));
    }
    return known;
  }

  private static Findings attempt(Stage stage, Inquiry inquiry, Findings known) {
    try {
      return stage.run(inquiry, known);
    } catch (ParacohException e) {
      return inquiry.failed(known, e);
    } catch (RuntimeException | StackOverflowError e) {
      if (known.verdict() == Verdict.UNKNOWN) {
        throw e;
      }
      // A fault of ours in the explanation must not cost the verdict.
      return inquiry.failed(known, Bugs.asFailure(e));
    }
  }
}
