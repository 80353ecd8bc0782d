package org.paracoh.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.Limit;
import org.paracoh.api.ParacohException;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.facts.FactSearch;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.Stop;

/** Gives clingo's verdict, and for an incoherent program its diagnoses and likely causes. */
public final class ExplainRun {
  private final Call call;
  private volatile @Nullable PlainVerdict plain;
  private volatile @Nullable ForeignRun foreign;
  private @Nullable Investigation investigation;
  private Compared changes = Compared.NOT;

  private ExplainRun(Call call) {
    this.call = call;
    FactSearch.named(call.options());
  }

  public static Explanation explain(Call call) {
    ExplainRun run = new ExplainRun(call);
    try {
      Optional<Limit> limit = run.decide(Grounder.Purpose.EXPLAIN, PlainVerdict::tryBriefly);
      if (limit.isEmpty() && run.verdict() != Verdict.COHERENT) {
        limit = run.investigate(call.options().explainTime(), false);
      }
      return run.result(limit);
    } catch (SolverException e) {
      throw e.with(run.result(Optional.of(Call.SOLVER_FAILED)));
    }
  }

  /** A zero budget skips the explanation. Nothing that happens to it changes the verdict. */
  public static Explanation check(Call call, Duration budget) {
    ExplainRun run = new ExplainRun(call);
    Optional<Limit> limit = run.decide(Grounder.Purpose.CHECK, PlainVerdict::decide);
    if (limit.isEmpty() && run.verdict() == Verdict.INCOHERENT && !budget.isZero()) {

      try {
        limit = run.investigate(budget, true);
      } catch (ParacohException e) {
        limit = Optional.of(new Limit(Limit.Kind.FAILURE, "no explanation: " + e.getMessage()));
      }
    }
    return run.result(limit);
  }

  /**
   * For one of many failures that may share their cause: its breaking change, and its diagnosis if
   * that is found in time.
   *
   * @param likely the breaking change of another
   */
  static Explanation survey(Call call, Deadline deadline, List<BreakingChange.Change> likely) {
    ExplainRun run = new ExplainRun(call);
    Optional<Limit> limit = run.decide(Grounder.Purpose.CHECK, PlainVerdict::decide);
    if (limit.isEmpty() && run.verdict() == Verdict.INCOHERENT) {
      run.compare(deadline.length(), likely);
      if (!deadline.hasPassed()) {
        limit = run.diagnose(deadline, true, () -> Deadline.forExplaining(Duration.ZERO));
      }
    }
    return run.result(limit);
  }

  private Optional<Limit> decide(
      Grounder.Purpose purpose, BiFunction<Call, Stop, PlainVerdict> plainly) {
    return call.supervise(
        stop -> {
          call.solver();
          call.readForVerdict(purpose, stop);
          call.grounder()
              .foreign()
              .ifPresentOrElse(
                  program -> foreign = new ForeignRun(call, program, stop),
                  () -> plain = plainly.apply(call, stop));
        });
  }

  /** In a gate the diagnoses count against the budget too, and its end is reported. */
  private Optional<Limit> investigate(Duration budget, boolean gate) {
    boolean refuted = verdict() == Verdict.INCOHERENT;
    if (refuted) {
      compare(budget, List.of());
    }
    Deadline deadline = Deadline.forExplaining(budget);
    Optional<Limit> limit =
        diagnose(deadline, gate, () -> gate ? deadline : Deadline.forExplaining(budget));
    if (!refuted && limit.isEmpty() && verdict() == Verdict.INCOHERENT) {
      compare(budget, List.of());
    }
    return limit;
  }

  private Optional<Limit> diagnose(Deadline deadline, boolean gate, Supplier<Deadline> forCauses) {
    ForeignRun asWritten = foreign;
    if (asWritten != null) {
      return asWritten
          .explain(deadline)
          .filter(limit -> gate || limit.kind() != Limit.Kind.EXPLAIN_TIME);
    }
    investigation = new Investigation(call, requireNonNull(plain), changes.statements());
    return investigation.run(
        gate ? Optional.of(deadline) : Optional.empty(),
        forCauses,
        () -> call.options().observer().diagnosed(result(Optional.empty(), Causes.NONE)));
  }

  private void compare(Duration budget, List<BreakingChange.Change> likely) {
    PlainVerdict known = plain;
    changes =
        ChangeRun.of(
            call,
            budget,
            known == null ? call.statistics().totalTime() : known.time(),
            known != null && known.counted(),
            likely);
  }

  private Verdict verdict() {
    ForeignRun asWritten = foreign;
    PlainVerdict known = plain;
    if (asWritten != null) {
      return asWritten.verdict();
    }
    return investigation != null
        ? investigation.verdict()
        : known != null ? known.verdict() : Verdict.UNKNOWN;
  }

  private Explanation result(Optional<Limit> limit) {
    ForeignRun asWritten = foreign;
    if (asWritten != null) {
      return result(limit, asWritten.causes());
    }
    return result(
        limit,
        investigation == null || verdict() == Verdict.COHERENT
            ? Causes.NONE
            : investigation.causes());
  }

  private Explanation result(Optional<Limit> limit, Causes causes) {
    ForeignRun asWritten = foreign;
    Verdict verdict = verdict();
    List<Diagnosis> diagnoses = asWritten == null ? List.of() : asWritten.diagnoses();
    Explanation.Others others =
        verdict == Verdict.COHERENT ? Explanation.Others.NONE : Explanation.Others.UNKNOWN;
    if (investigation != null && verdict != Verdict.COHERENT) {
      diagnoses = investigation.diagnoses();
      others = investigation.others();
    }
    return new Explanation(
        verdict,
        diagnoses.stream().map(call::restate).toList(),
        others,
        call.grounding(),
        call.statistics(),
        limit,
        changes.addTo(causes),
        call.options().answer().map(Input::name));
  }
}
