package org.paracoh.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.DiagnosisSearch;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.trace.Tracer;

/** Gives clingo's verdict, and for an incoherent program the diagnoses, also when cut short. */
public final class ExplainRun {
  /** How long a run that was cut short may still take to find bindings. */
  private static final Duration LAST_WORDS = Duration.ofMillis(400);

  private final Call call;
  private final List<Diagnosis> finished = new ArrayList<>();
  private volatile @Nullable PlainVerdict plain;
  private volatile @Nullable Current current;

  private record Current(Constraints constraints, DiagnosisSearch search) {}

  private ExplainRun(Call call) {
    this.call = call;
  }

  public static Explanation explain(Call call) {
    ExplainRun run = new ExplainRun(call);
    try {
      return run.result(
          call.supervise(
              stop -> {
                run.plain = PlainVerdict.tryBriefly(call, stop);
                run.diagnose(stop);
              }));
    } catch (SolverException e) {
      throw e.with(run.result(Optional.of(Call.SOLVER_FAILED)));
    }
  }

  /** A zero budget skips the explanation. Nothing that happens to it changes the verdict. */
  public static Explanation check(Call call, Duration budget) {
    ExplainRun run = new ExplainRun(call);
    Optional<Limit> limit = call.supervise(stop -> run.plain = PlainVerdict.decide(call, stop));
    if (limit.isEmpty() && run.verdict() == Verdict.INCOHERENT && !budget.isZero()) {
      try {
        limit = call.supervise(Deadline.forExplaining(budget), run::diagnose);
      } catch (ParacohException e) {
        limit = Optional.of(new Limit(Limit.Kind.FAILURE, "no explanation: " + e.getMessage()));
      }
    }
    return run.result(limit);
  }

  private void diagnose(Stop stop) {
    PlainVerdict known = requireNonNull(plain);
    if (known.verdict() == Verdict.COHERENT) {
      return;
    }
    Grounding kind =
        call.policy().forDiagnoses(call.options().models(), () -> known.needsBeliefs(stop));
    Grounded grounded;
    try {
      grounded = call.ground(Request.traced(kind), stop);
    } catch (LimitReached e) {
      if (e.limit().kind() == Limit.Kind.EXACT_GROUNDING) {
        // These diagnoses are right too, though there may be more.
        diagnose(call.ground(Request.traced(Grounding.SIMPLIFIED), stop), stop);
      }
      throw e;
    }
    diagnose(grounded, stop);
  }

  private void diagnose(Grounded grounded, Stop stop) {
    Options options = call.options();
    Constraints constraints = new Constraints(grounded);
    DiagnosisSearch search =
        new DiagnosisSearch(
            constraints,
            program -> call.search(program, Semantics.SEMI_EQUILIBRIUM),
            options,
            verdict() == Verdict.INCOHERENT);
    current = new Current(constraints, search);
    boolean found = search.findFirstGap(stop);
    if (!found || (options.models() != 1 && search.believes())) {
      grounded.withProgram(constraints.rules()).requireAllBeliefs(Semantics.SEMI_EQUILIBRIUM);
    }
    if (!found) {
      throw new SolverException(
          "the solver found no model of a program without constraints, which always has one");
    }
    Tracer tracer = new Tracer(constraints, options);
    search.run(
        grounded.kind() == Grounding.EXACT,
        finding -> {
          options.observer().phase("tracing lines");
          Diagnosis diagnosis = tracer.describe(finding, stop);
          synchronized (finished) {
            finished.add(diagnosis);
            search.forgetPending();
          }
        },
        stop);
  }

  private Verdict verdict() {
    Current last = current;
    PlainVerdict known = plain;
    return last != null
        ? last.search().verdict()
        : known != null ? known.verdict() : Verdict.UNKNOWN;
  }

  private Explanation result(Optional<Limit> limit) {
    Current last = current;
    List<Diagnosis> diagnoses;
    Optional<Finding> pending;
    synchronized (finished) {
      diagnoses = new ArrayList<>(finished);
      pending = last == null ? Optional.empty() : last.search().pending();
    }
    if (last != null && pending.isPresent() && (diagnoses.isEmpty() || pending.get().minimal())) {
      try (Stop brief = new Stop()) {
        brief.signalAfter(LAST_WORDS, () -> true);
        diagnoses.add(
            new Tracer(last.constraints(), call.options()).describe(pending.get(), brief));
      }
    }
    Verdict verdict = verdict();
    if (verdict == Verdict.COHERENT) {
      return new Explanation(
          verdict, List.of(), Explanation.Others.NONE, call.grounding(), call.statistics(), limit);
    }
    return new Explanation(
        verdict,
        diagnoses,
        last == null ? Explanation.Others.UNKNOWN : last.search().others(),
        call.grounding(),
        call.statistics(),
        limit);
  }
}
