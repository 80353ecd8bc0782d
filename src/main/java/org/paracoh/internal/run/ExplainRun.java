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
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.Constraints;
import org.paracoh.internal.explain.Describer;
import org.paracoh.internal.explain.DiagnosisSearch;
import org.paracoh.internal.explain.Finding;
import org.paracoh.internal.explain.GroundLocator;
import org.paracoh.internal.explain.Locator;
import org.paracoh.internal.explain.SourceLocator;
import org.paracoh.internal.explain.Tagging;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Loaded;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;

/** Finds diagnoses and puts them into words, also when the run is cut short. */
public final class ExplainRun {
  /** How long a run that was cut short may still take to find bindings. */
  private static final Duration LAST_WORDS = Duration.ofMillis(400);

  private final Call call;
  private final boolean knownIncoherent;
  private final List<Diagnosis> finished = new ArrayList<>();
  private volatile @Nullable Current current;

  private record Current(Constraints constraints, DiagnosisSearch search) {}

  private ExplainRun(Call call, boolean knownIncoherent) {
    this.call = call;
    this.knownIncoherent = knownIncoherent;
  }

  public static Explanation run(Call call, boolean knownIncoherent) {
    ExplainRun run = new ExplainRun(call, knownIncoherent);
    try {
      return run.result(call.supervise(run::work));
    } catch (SolverException e) {
      throw e.with(run.result(Optional.of(Call.SOLVER_FAILED)));
    }
  }

  private void work() {
    call.solver();
    call.load(true);
    Options options = call.options();
    DiagnosisSearch search = start(call.startsExact() ? Grounding.EXACT : Grounding.SIMPLIFIED);
    if (options.models() != 1
        && search.believes()
        && options.grounding() == Grounding.AUTO
        && call.grounding() != Grounding.EXACT) {
      search = start(Grounding.EXACT);
    }
    Constraints constraints = requireNonNull(current).constraints();
    if (options.models() != 1 && search.believes()) {
      call.requireAllBeliefs(constraints.rules(), Semantics.SEMI_EQUILIBRIUM);
    }
    search.run(
        call.grounding() == Grounding.EXACT,
        finding -> {
          options.observer().phase("tracing lines");
          Diagnosis diagnosis = describer(constraints, call.stop()).describe(finding);
          synchronized (finished) {
            finished.add(diagnosis);
            requireNonNull(current).search().forgetPending();
          }
        },
        call.stop());
  }

  private DiagnosisSearch start(Grounding grounding) {
    Constraints constraints;
    if (call.load(true) instanceof Loaded.Source source) {
      Tagging tagging = new Tagging(source.grounder().source());
      constraints =
          Constraints.ofSource(
              call.ground(grounding, grounder -> grounder.edited(grounding, tagging, "")), tagging);
    } else {
      constraints = Constraints.ofGround(call.ground(grounding));
    }
    DiagnosisSearch search =
        new DiagnosisSearch(
            constraints,
            program -> call.search(program, Semantics.SEMI_EQUILIBRIUM),
            call.options(),
            knownIncoherent);
    current = new Current(constraints, search);
    if (!search.findFirstGap(call.stop())) {
      call.requireAllBeliefs(constraints.rules(), Semantics.SEMI_EQUILIBRIUM);
      throw new SolverException(
          "the solver found no model of a program without constraints, which always has one");
    }
    return search;
  }

  private Describer describer(Constraints constraints, Stop stop) {
    Loaded loaded = call.load(true);
    Options quiet = call.options().toBuilder().observer(Observer.NONE).build();
    Locator locator =
        loaded instanceof Loaded.Source source
            ? new SourceLocator(new Grounder(source.grounder().source(), quiet, stop), constraints)
            : new GroundLocator(((Loaded.Ground) loaded).name(), constraints);
    return new Describer(constraints, locator, stop);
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
        Threads.detach(
            "last-words",
            () -> {
              brief.await(LAST_WORDS);
              brief.cancel();
            });
        diagnoses.add(describer(last.constraints(), brief).describe(pending.get()));
      }
    }
    Verdict verdict = last == null ? Verdict.UNKNOWN : last.search().verdict();
    return new Explanation(
        verdict,
        verdict == Verdict.COHERENT ? List.of() : diagnoses,
        last == null ? Explanation.Others.UNKNOWN : last.search().others(),
        call.grounding(),
        call.statistics(),
        limit);
  }
}
