package org.paracoh.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Limit;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.source.syntax.Statement;

/** Finds the diagnoses of a program that has no answer set or may have none, and its causes. */
final class Investigation {
  /**
   * A diagnosis that takes longer goes on beside the search for causes, which starts from its best
   * so far.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private static final Duration POLL = Duration.ofMillis(100);

  private final Call call;
  private final PlainVerdict plain;
  private final Set<Statement> preferred;
  private final DiagnosisRun diagnoses;
  private volatile @Nullable CauseRun causes;

  /** Suspects among the {@code preferred} statements rank first. */
  Investigation(Call call, PlainVerdict plain, Set<Statement> preferred) {
    this.preferred = preferred;
    this.call = call;
    this.plain = plain;
    diagnoses = new DiagnosisRun(call, plain);
  }

  /**
   * Running out of time for the causes is no limit of the run: only an interrupt is.
   *
   * @param onDiagnosed runs once the diagnoses are complete
   */
  Optional<Limit> run(
      Optional<Deadline> forDiagnoses, Supplier<Deadline> forCauses, Runnable onDiagnosed) {
    Optional<Limit> limit;
    Optional<Limit> later;
    Stop diagnosing = new Stop();
    Future<Optional<Limit>> early =
        Threads.start(
            "causes",
            () ->
                call.options().threads() > 1 && awaitSlow(diagnosing)
                    ? findCauses(forCauses.get())
                    : Optional.empty());
    try (diagnosing) {
      limit =
          forDiagnoses.isPresent()
              ? call.supervise(forDiagnoses.get(), diagnoses::run)
              : call.supervise(diagnoses::run);
      if (limit.isEmpty() && verdict() == Verdict.INCOHERENT) {
        onDiagnosed.run();
      }
    } finally {
      later = Threads.join(early);
    }
    CauseRun begun = causes;
    if (limit.isEmpty() && later.isEmpty() && verdict() == Verdict.INCOHERENT) {
      // The headline must not depend on how far the diagnosis had got when the causes began.
      later = begun == null ? findCauses(forCauses.get()) : begun.revise(failure());
    }
    return limit.isPresent() ? limit : later.filter(each -> each.kind() == Limit.Kind.INTERRUPTED);
  }

  /** False if the diagnoses end first. */
  private boolean awaitSlow(Stop diagnosing) {
    for (Duration pause = PATIENCE; !diagnosing.await(pause); pause = POLL) {
      if (verdict() == Verdict.INCOHERENT && diagnoses.hasCandidate()) {
        return true;
      }
    }
    return false;
  }

  private Optional<Limit> findCauses(Deadline deadline) {
    if (deadline.hasPassed() || diagnoses.endsWithShortage()) {
      return Optional.empty();
    }
    CauseRun search = new CauseRun(call, failure(), deadline);
    causes = search;
    return search.run();
  }

  private Failure failure() {
    Optional<DiagnosisRun.Traced> first = diagnoses.soFar().stream().findFirst();
    return new Failure(
        call.options(),
        call.grounder(),
        plain.search().program(),
        diagnoses.definitions(),
        first.map(DiagnosisRun.Traced::diagnosis),
        first.map(traced -> traced.sizes().get()).orElse(Map.of()),
        plain.time(),
        preferred,
        call.grounder().source().map(Demand::given).orElse(Set.of()));
  }

  Verdict verdict() {
    return diagnoses.verdict();
  }

  List<Diagnosis> diagnoses() {
    return diagnoses.soFar().stream().map(DiagnosisRun.Traced::diagnosis).toList();
  }

  Explanation.Others others() {
    return diagnoses.others();
  }

  Causes causes() {
    CauseRun search = causes;
    return (search == null
            ? Causes.NONE.withCaveats(diagnoses.caveats())
            : search.result(diagnoses.caveats()))
        .withShortage(diagnoses.shortage());
  }
}
