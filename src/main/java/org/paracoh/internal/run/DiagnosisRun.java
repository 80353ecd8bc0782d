package org.paracoh.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.Semantics;
import org.paracoh.api.Shortage;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.DiagnosisSearch;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.diagnose.trace.ShortageTracer;
import org.paracoh.internal.diagnose.trace.Tracer;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.search.count.Counting;

/** Finds the diagnoses of a program and puts them into words, also when it is cut short. */
final class DiagnosisRun {
  /** How long a run that was cut short may still take to find bindings. */
  private static final Duration LAST_WORDS = Duration.ofMillis(400);

  /** Past this size, counting is not worth its time where the solver needed no help. */
  private static final int MOST_RULES_TO_COUNT = 200_000;

  /** A smaller shortage wins its race with the solver only on a busy machine. */
  private static final int LEAST_HARD_NEED = 10;

  private final Call call;
  private final PlainVerdict plain;
  private final Optional<Definitions> definitions;
  private final List<Traced> finished = new ArrayList<>();
  private final List<String> caveats = new CopyOnWriteArrayList<>();
  private volatile @Nullable Current current;
  private volatile Optional<Shortage> shortage = Optional.empty();

  private record Current(Constraints constraints, DiagnosisSearch search) {}

  /** A diagnosis, and how many atoms of each predicate hold in it. */
  record Traced(Diagnosis diagnosis, Supplier<Map<Signature, Integer>> sizes) {}

  DiagnosisRun(Call call, PlainVerdict plain) {
    this.call = call;
    this.plain = plain;
    definitions = call.definitions();
  }

  void run(Stop stop) {
    Grounding kind =
        call.policy().forDiagnoses(call.options().models(), () -> plain.needsBeliefs(stop));
    Grounded grounded;
    try {
      grounded = call.ground(Request.traced(kind), stop);
    } catch (LimitReached e) {
      if (e.limit().kind() == Limit.Kind.EXACT_GROUNDING) {
        // These diagnoses are right too, though there may be more.
        run(call.ground(Request.traced(Grounding.SIMPLIFIED), stop), stop);
      }
      throw e;
    }
    run(grounded, stop);
  }

  private void run(Grounded grounded, Stop stop) {
    Constraints constraints = new Constraints(grounded);
    if (plain.counted() || grounded.program().rules().size() <= MOST_RULES_TO_COUNT) {
      shortage = count(constraints, stop);
    }
    if (endsWithShortage()) {
      return;
    }
    DiagnosisSearch search =
        new DiagnosisSearch(
            constraints,
            program -> call.search(program, Semantics.SEMI_EQUILIBRIUM),
            call.options(),
            plain.verdict() == Verdict.INCOHERENT);
    current = new Current(constraints, search);
    boolean found = search.findFirstGap(stop);
    if (!found || search.believes()) {
      grounded
          .withProgram(constraints.rules())
          .missingBeliefs(Semantics.SEMI_EQUILIBRIUM)
          .ifPresent(missing -> caveats.add(missing.asCaveat()));
    }
    if (!found && caveats.isEmpty()) {
      throw new SolverException(
          "the solver found no model of a program without constraints, which always has one");
    }
    if (found) {
      search.run(
          grounded.kind() == Grounding.EXACT,
          finding -> {
            call.options().observer().phase("tracing lines");
            Traced traced = trace(constraints, finding, stop);
            synchronized (finished) {
              finished.add(traced);
              search.forgetPending();
            }
          },
          stop);
    }
  }

  /**
   * One demand on its own is better told by its derivation, and an expected answer is no demand.
   */
  private Optional<Shortage> count(Constraints constraints, Stop stop) {
    if (plain.verdict() != Verdict.INCOHERENT || call.options().answer().isPresent()) {
      return Optional.empty();
    }
    return Counting.shortage(constraints.whole(), stop)
        .filter(found -> found.demands().size() > 1 && found.available() > 0)
        .map(found -> new ShortageTracer(constraints, definitions).describe(found));
  }

  /** Where only counting could refute the program, a diagnosis and each trial would be as hard. */
  boolean endsWithShortage() {
    return plain.counted()
        && shortage.filter(found -> found.needed() >= LEAST_HARD_NEED).isPresent()
        && call.options().models() == 1;
  }

  Optional<Shortage> shortage() {
    return shortage;
  }

  private Traced trace(Constraints constraints, Finding finding, Stop stop) {
    Atoms atoms = constraints.whole().atoms();
    Supplier<Map<Signature, Integer>> sizes =
        () ->
            Bits.common(finding.candidate().here(), atoms.ordinary()).stream()
                .filter(atoms::isNamed)
                .boxed()
                .collect(
                    Collectors.toMap(
                        atom -> Signature.of(atoms.name(atom)), atom -> 1, Integer::sum));
    return new Traced(new Tracer(constraints, definitions).describe(finding, stop), sizes);
  }

  Optional<Definitions> definitions() {
    return definitions;
  }

  Verdict verdict() {
    Current last = current;
    return last == null ? plain.verdict() : last.search().verdict();
  }

  Explanation.Others others() {
    Current last = current;
    return last == null ? Explanation.Others.UNKNOWN : last.search().others();
  }

  List<String> caveats() {
    return caveats;
  }

  boolean hasCandidate() {
    Current last = current;
    return last != null && last.search().hasPending();
  }

  /** Those that are finished, and the best unfinished one where it adds something. */
  List<Traced> soFar() {
    Current last = current;
    List<Traced> all;
    Optional<Finding> pending;
    synchronized (finished) {
      all = new ArrayList<>(finished);
      pending = last == null ? Optional.empty() : last.search().pending();
    }
    if (last != null && pending.isPresent() && (all.isEmpty() || pending.get().minimal())) {
      try (Stop brief = new Stop()) {
        brief.signalAfter(LAST_WORDS);
        all.add(trace(last.constraints(), pending.get(), brief));
      }
    }
    return all;
  }
}
