package org.paracoh.internal.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.DiagnosisSearch;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.diagnose.trace.Tracer;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;

/** Finds the diagnoses of a program and puts them into words, also when it is cut short. */
final class DiagnosisStage {
  /** How long a run that was cut short may still take to find bindings. */
  private static final Duration LAST_WORDS = Duration.ofMillis(400);

  /** A diagnosis, and the atoms that hold in it. */
  private record Traced(Diagnosis diagnosis, BitSet atoms) {}

  private final Inquiry inquiry;
  private final Findings known;
  private final TracedProgram program;
  private final List<Traced> finished = new ArrayList<>();
  private volatile List<String> caveats = List.of();
  private volatile @Nullable DiagnosisSearch search;
  private volatile boolean paused;

  private DiagnosisStage(Inquiry inquiry, Findings known) {
    this.inquiry = inquiry;
    this.known = known;
    program = known.traced().orElseThrow();
  }

  /**
   * A search that needs more than half the budget makes way for the causes, with its best so far.
   */
  static Findings begin(Inquiry inquiry, Findings known) {
    if (ShortageStage.saysAll(inquiry, known)) {
      return known.endedBy(known.traced().orElseThrow().inexact());
    }
    return new DiagnosisStage(inquiry, known).run(CauseStages.areWanted(inquiry));
  }

  /** Searches anew, and to the end, after such a pause. */
  static Findings finish(Inquiry inquiry, Findings known) {
    if (!known.diagnosed().paused()) {
      return known;
    }
    Findings again = new DiagnosisStage(inquiry, known).run(false);
    boolean gotFurther = again.limit().isEmpty() || proved(again) > proved(known);
    return gotFurther ? again : known.endedBy(again.limit());
  }

  private static long proved(Findings found) {
    return found.diagnosed().all().stream().filter(Diagnosis::minimal).count();
  }

  private Findings run(boolean mayPause) {
    Optional<Limit> limit;
    try {
      limit = inquiry.diagnosing(stop -> search(mayPause, stop));
    } catch (ParacohException e) {
      return inquiry.failed(soFar(), e);
    }
    return soFar().endedBy(limit.or(program::inexact));
  }

  private void search(boolean mayPause, Stop stop) {
    Constraints constraints = program.constraints();
    Grounded grounded = constraints.grounded();
    DiagnosisSearch begun =
        new DiagnosisSearch(
            constraints, inquiry::search, inquiry.options(), known.verdict() == Verdict.INCOHERENT);
    search = begun;
    boolean found = begun.findFirstGap(stop);
    if (!found || begun.believes()) {
      caveats =
          grounded
              .withProgram(constraints.rules())
              .missingBeliefs(Semantics.SEMI_EQUILIBRIUM)
              .map(missing -> missing.asCaveat())
              .stream()
              .toList();
    }
    if (!found && caveats.isEmpty()) {
      throw new SolverException(
          "the solver found no model of a program without constraints, which always has one");
    }
    if (found) {
      paused =
          stop.runPart(
              part -> {
                if (mayPause
                    && begun.verdict() == Verdict.INCOHERENT
                    && program.inexact().isEmpty()) {
                  part.signalAfter(inquiry.budget.deadline().length().dividedBy(2));
                }
                begun.run(
                    grounded.kind() == Grounding.EXACT,
                    finding -> keep(begun, finding, part),
                    part);
              });
    }
  }

  private void keep(DiagnosisSearch begun, Finding finding, Stop stop) {
    inquiry.options().observer().phase("tracing lines");
    Traced traced = trace(finding, stop);
    synchronized (finished) {
      finished.add(traced);
      begun.forgetPending();
    }
  }

  private Traced trace(Finding finding, Stop stop) {
    return new Traced(
        new Tracer(program.constraints(), program.definitions()).describe(finding, stop),
        finding.candidate().here());
  }

  /** Those that are finished, and the best unfinished one where it adds something. */
  private Findings soFar() {
    DiagnosisSearch begun = search;
    if (begun == null) {
      return known;
    } else if (begun.verdict() == Verdict.COHERENT) {
      return known.with(Verdict.COHERENT);
    }
    List<Traced> all;
    Optional<Finding> pending;
    synchronized (finished) {
      all = new ArrayList<>(finished);
      pending = begun.pending();
    }
    if (pending.isPresent() && (all.isEmpty() || pending.get().minimal())) {
      try (Stop brief = new Stop()) {
        brief.signalAfter(LAST_WORDS);
        all.add(trace(pending.get(), brief));
      }
    }
    return known
        .with(begun.verdict())
        .with(
            new Findings.Diagnosed(
                all.stream().map(Traced::diagnosis).toList(),
                begun.others(),
                () -> all.isEmpty() ? Map.of() : sizes(all.get(0).atoms()),
                paused))
        .withCaveats(known.diagnosed().paused() ? List.of() : caveats);
  }

  private Map<Signature, Integer> sizes(BitSet holding) {
    Atoms atoms = program.constraints().whole().atoms();
    return Bits.common(holding, atoms.ordinary()).stream()
        .filter(atoms::isNamed)
        .boxed()
        .collect(Collectors.toMap(atom -> Signature.of(atoms.name(atom)), atom -> 1, Integer::sum));
  }
}
