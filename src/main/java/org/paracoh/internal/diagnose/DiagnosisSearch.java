package org.paracoh.internal.diagnose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Explanation;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.search.MinimalGaps;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * First a minimal gap of the program without constraints, then minimal violations with that gap.
 */
public final class DiagnosisSearch {
  private static final long CONFLICTS_FOR_OTHERS = 20_000;

  private final Constraints constraints;
  private final Function<GroundProgram, Search> searches;
  private final Options options;
  private final Scope gaps;
  private final Map<BitSet, ConflictSearch.Conflict> conflicts = new HashMap<>();
  private @Nullable Candidate firstGap;
  private volatile @Nullable Supplier<Finding> pending;
  private volatile Verdict verdict;
  private volatile Explanation.Others others = Explanation.Others.UNKNOWN;
  private long reported;

  public DiagnosisSearch(
      Constraints constraints,
      Function<GroundProgram, Search> searches,
      Options options,
      boolean knownIncoherent) {
    this.constraints = constraints;
    this.searches = searches;
    this.options = options;
    verdict = knownIncoherent ? Verdict.INCOHERENT : Verdict.UNKNOWN;
    GroundProgram rules = constraints.rules();
    gaps =
        new Scope(
            searches.apply(rules), () -> Believable.of(rules, Semantics.SEMI_EQUILIBRIUM).atoms());
  }

  public Verdict verdict() {
    return verdict;
  }

  public Explanation.Others others() {
    return others;
  }

  /** The best finding that has not been handed over. */
  public Optional<Finding> pending() {
    return Optional.ofNullable(pending).map(Supplier::get);
  }

  public void forgetPending() {
    pending = null;
  }

  public boolean believes() {
    return firstGap != null && !firstGap.gap().isEmpty();
  }

  /** Atoms on odd loops are tried first, since a belief there points at the cause. */
  public boolean findFirstGap(Stop stop) {
    BitSet onLoops = Believable.onOddLoops(constraints.rules(), Semantics.SEMI_EQUILIBRIUM);
    Consumer<Candidate> progress = candidate -> pending = () -> finding(candidate, false);
    firstGap =
        gaps.within(onLoops)
            .reportingTo(progress)
            .minimal(stop)
            .or(() -> gaps.reportingTo(progress).minimal(stop))
            .orElse(null);
    if (firstGap == null || believes()) {
      verdict = Verdict.INCOHERENT;
    }
    return firstGap != null;
  }

  /** {@code exact} says that the ground program has every gap that the source has. */
  public void run(boolean exact, Consumer<Finding> findings, Stop stop) {
    Candidate first = requireNonNull(firstGap);
    boolean complete = !believes() || (exact && constraints.rules().helpers().frozen().isEmpty());
    MinimalGaps more = new MinimalGaps(gaps, first);
    for (Optional<Candidate> gap = Optional.of(first); gap.isPresent(); gap = more.next(stop)) {
      if (!runWithin(nearestToExpected(gap.get(), stop), complete, findings, stop)) {
        return;
      }
    }
    others = complete ? Explanation.Others.NONE : Explanation.Others.UNKNOWN;
  }

  /** The user vouches for an expected answer, so the program's constraints give way first. */
  private Candidate nearestToExpected(Candidate start, Stop stop) {
    if (options.answer().isEmpty()) {
      return start;
    }
    Softening pins =
        Softening.of(new Constraints(constraints.grounded(), constraints::isExpected), start, true);
    Scope scope = scopeOf(pins, start);
    return pins.withoutExcuses(
        scope
            .startingFrom(pins.excused(start))
            .minimal(stop)
            .orElseThrow(scope.search()::lostAnswer));
  }

  private Scope scopeOf(Softening softening, Candidate start) {
    return new Scope(
            searches.apply(softening.program()), () -> Bits.union(start.gap(), softening.excuses()))
        .containing(start.gap())
        .withSubsets(softening.excusesByGroup());
  }

  /** Returns false once enough has been found. */
  private boolean runWithin(
      Candidate start, boolean complete, Consumer<Finding> findings, Stop stop) {
    pending = () -> finding(start, false);
    Softening softening = Softening.of(constraints, start, options.models() != 1);
    Scope scope = scopeOf(softening, start);
    options.observer().phase("searching for the fewest violations");
    AtomicInteger smallest = new AtomicInteger(softening.excused(start).gapSize());
    Optional<Candidate> next =
        (verdict == Verdict.INCOHERENT && !believes() ? scope.incoherent() : scope)
            .startingFrom(softening.excused(start))
            .reportingTo(
                better -> {
                  if (better.gapSize() < smallest.getAndAccumulate(better.gapSize(), Math::min)) {
                    options.observer().gapSize(better.gapSize());
                    pending = () -> finding(softening.withoutExcuses(better), false);
                  }
                })
            .minimal(stop);
    MinimalGaps more = new MinimalGaps(scope, next.orElseThrow(scope.search()::lostAnswer));
    for (; next.isPresent(); next = more.next(stop)) {
      if (next.get().gap().isEmpty()) {
        // A verdict that clingo has given stands, even where tags change its grounding.
        verdict = verdict == Verdict.UNKNOWN ? Verdict.COHERENT : verdict;
        others = verdict == Verdict.COHERENT ? Explanation.Others.NONE : Explanation.Others.UNKNOWN;
        forgetPending();
        return false;
      }
      verdict = Verdict.INCOHERENT;
      Finding finding = finding(softening.withoutExcuses(next.get()), true);
      if (reported > 0 && reported == options.models()) {
        others = Explanation.Others.SOME;
        forgetPending();
        return false;
      }
      pending = () -> finding;
      if (options.models() == 1) {
        others = othersBesides(finding, complete, stop);
      }
      findings.accept(withConflict(finding, stop));
      if (++reported == 1 && options.models() == 1) {
        return false;
      }
    }
    return true;
  }

  private Finding finding(Candidate candidate, boolean minimal) {
    BitSet violated = constraints.violatedBy(candidate);
    return new Finding(candidate, violated, minimal, new BitSet(), minimal && violated.isEmpty());
  }

  private Finding withConflict(Finding finding, Stop stop) {
    if (finding.violated().isEmpty()) {
      return finding;
    }
    options.observer().phase("shrinking the conflict");
    ConflictSearch.Conflict conflict =
        conflicts.computeIfAbsent(
            finding.candidate().gap(),
            gap ->
                new ConflictSearch(constraints, searches, gap)
                    .run(
                        finding.candidate(),
                        smaller -> pending = () -> finding.withConflict(smaller, false),
                        stop));
    Finding whole = finding.withConflict(conflict.groups(), conflict.minimal());
    pending = () -> whole;
    return whole;
  }

  /** Another diagnosis exists if some candidate spares one violation, or one belief. */
  private Explanation.Others othersBesides(Finding finding, boolean complete, Stop stop) {
    Goal any = Goal.enumerate(1).within(CONFLICTS_FOR_OTHERS);
    BitSet gap = finding.candidate().gap();
    List<Supplier<SolverQuery>> questions = new ArrayList<>();
    if (!finding.violated().isEmpty()) {
      questions.add(
          () -> {
            SolverQuery query =
                searches.apply(constraints.with(0, sink -> (index, rule) -> {})).at(gap);
            Rule allViolated = new Rule();
            constraints.forEach(
                (index, rule) -> {
                  if (finding.violated().get(index)) {
                    Arrays.stream(rule.body.toArray()).map(query::there).forEach(allViolated::when);
                  }
                });
            return query.add(allViolated);
          });
    }
    if (!gap.isEmpty()) {
      questions.add(() -> gaps.query().block(gap));
    }
    boolean none = complete;
    for (Supplier<SolverQuery> question : questions) {
      SolverQuery.Attempt attempt = question.get().attempt(any, stop);
      if (attempt.found().isPresent()) {
        return Explanation.Others.SOME;
      }
      none &= attempt.exhausted();
    }
    return none ? Explanation.Others.NONE : Explanation.Others.UNKNOWN;
  }
}
