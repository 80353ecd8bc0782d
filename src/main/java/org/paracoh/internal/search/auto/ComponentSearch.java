package org.paracoh.internal.search.auto;

import java.util.BitSet;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Race;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.reduce.Batches;
import org.paracoh.internal.search.reduce.Reduced;

/**
 * Settles the easy components of a large program apart, and leaves the rest to {@link Auto}. In one
 * call, each conflict in a component would undo the solver's work on all the others.
 */
public final class ComponentSearch {
  private final Scope scope;
  private final Batches batches;
  private final SearchState state;
  private final BitSet settledBatches = new BitSet();
  private final BitSet settledAtoms = new BitSet();
  private final BitSet here = new BitSet();
  private final BitSet gap = new BitSet();
  private final long start = System.nanoTime();
  private int nextBatch;
  private boolean hasCandidate;

  private ComponentSearch(Scope scope, int batchRules) {
    this.scope = scope;
    batches = new Batches(scope.search().program(), batchRules);
    state = new SearchState(scope);
  }

  public static Optional<Candidate> search(Scope scope, Stop stop) {
    // Without a budget of conflicts, a hard batch would keep back every candidate.
    return scope.isUnrestricted()
            && scope.search().solver().countsConflicts()
            && !Tuning.isSmall(scope)
        ? inBatches(scope, Tuning.BATCH_RULES, stop)
        : Auto.search(scope, stop);
  }

  static Optional<Candidate> inBatches(Scope scope, int batchRules, Stop stop) {
    return new ComponentSearch(scope, batchRules).run(stop);
  }

  private Optional<Candidate> run(Stop stop) {
    Search search = scope.search();
    int lanes = Math.min(search.options().threads(), batches.count());
    Consumer<Stop> lane = this::settleWhileEasy;
    Race.run(Collections.nCopies(lanes, lane), state::isOpen, search.options().observer(), stop);
    if (!state.isOpen()) {
      return state.verdict();
    }
    if (settledBatches.isEmpty()) {
      return Auto.search(scope, stop);
    }
    Optional<Candidate> rest =
        batches.isComplete() && settledBatches.cardinality() == batches.count()
            ? Optional.of(new Candidate(search.program().atoms().facts(), new BitSet()))
            : Auto.search(rest(), stop);
    return rest.map(this::withSettledParts).map(search::checked);
  }

  private Scope rest() {
    GroundProgram program = batches.without(settledBatches);
    Scope rest =
        new Scope(scope.search().on(program), () -> Bits.minus(scope.believable(), settledAtoms))
            .reportingTo(candidate -> scope.report(withSettledParts(candidate)));
    return scope.isIncoherent() && gap.isEmpty() ? rest.incoherent() : rest;
  }

  private synchronized Candidate withSettledParts(Candidate other) {
    return new Candidate(
        Bits.union(here, Bits.minus(other.here(), settledAtoms)),
        Bits.union(gap, Bits.minus(other.gap(), settledAtoms)));
  }

  /** A batch is tried as it is first, which is cheaper and often enough. */
  private void settleWhileEasy(Stop stop) {
    for (int batch = take(); batch < batches.count(); batch = take()) {
      Reduced subprogram = batches.get(batch);
      Scope part =
          new Scope(
              scope.search().on(subprogram.asPartOf(scope.search().program())),
              () -> subprogram.among(scope.believable()));
      SearchState outcome = new SearchState(part);
      FromBelow below = new FromBelow(part, outcome);
      try {
        below.plain(Tuning.forBatch(part), stop);
        if (outcome.isIncoherent()) {
          below.componentByComponent(Tuning.forBatch(part), stop);
        }
      } finally {
        record(batch, subprogram, outcome);
      }
      if (takesLong()) {
        reportCandidate(stop);
      }
    }
  }

  /**
   * True once, if the batches that are left may keep an incoherent program's first candidate back
   * for long.
   */
  private synchronized boolean takesLong() {
    boolean due =
        !hasCandidate
            && !gap.isEmpty()
            && batches.count() - nextBatch > Math.max(Tuning.FEW_BATCHES, batches.count() / 3)
            && System.nanoTime() - start > scope.search().loadTime().toNanos();
    hasCandidate |= due;
    return due;
  }

  /** It is only reported, so the answer does not depend on the clock. */
  private void reportCandidate(Stop stop) {
    Scope whole = scope.reportingTo(candidate -> scope.report(withSettledParts(candidate)));
    new FirstCandidate(whole, new SearchState(whole)).believingAll(Tuning.turn(0), stop);
  }

  private synchronized int take() {
    return state.isOpen() ? nextBatch++ : batches.count();
  }

  private synchronized void record(int batch, Reduced subprogram, SearchState outcome) {
    if (outcome.isOpen()) {
      // The later batches have larger components, and trying them all would delay a candidate.
      nextBatch = batches.count();
    } else if (outcome.verdict().isEmpty()) {
      state.settle(Optional.empty());
    } else {
      Candidate found = outcome.verdict().get();
      settledBatches.set(batch);
      subprogram.mark(Bits.upTo(subprogram.atomCount()), settledAtoms);
      subprogram.mark(found.here(), here);
      subprogram.mark(found.gap(), gap);
    }
  }
}
