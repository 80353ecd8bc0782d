package org.paracoh.internal.search.auto;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;

/** What the steps of one search have found out between them. */
final class SearchState {
  private final Scope scope;
  private boolean settled;
  private @Nullable Candidate verdict;
  private @Nullable Candidate best;
  private boolean incoherent;
  private boolean shortage;
  private @Nullable BitSet likely;

  SearchState(Scope scope) {
    this.scope = scope;
    incoherent = scope.isIncoherent();
    scope.start().ifPresent(this::offer);
  }

  /** Only once the search is settled. */
  synchronized Optional<Candidate> verdict() {
    if (!settled) {
      throw new IllegalStateException("the search is not settled");
    }
    return Optional.ofNullable(verdict);
  }

  synchronized boolean isOpen() {
    return !settled;
  }

  synchronized Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  synchronized boolean isIncoherent() {
    return incoherent;
  }

  /** A guess, which only steers the search: a solver would take very long over a shortage. */
  synchronized boolean suspectsShortage() {
    return shortage;
  }

  synchronized void suspectShortage() {
    shortage = true;
  }

  /**
   * The atoms to believe first: those that constraints ask for, until they prove too few, and then
   * all.
   */
  synchronized BitSet likely() {
    if (likely == null) {
      likely = AtomSubsets.demanded(scope);
    }
    return likely;
  }

  /** Whether those are fewer than all. */
  boolean hasLikelyAtoms() {
    return !likely().equals(scope.believable());
  }

  synchronized void offer(Candidate candidate) {
    if (isOpen() && (best == null || candidate.gapSize() < best.gapSize())) {
      best = scope.report(candidate);
      concludeIfLeast();
    }
  }

  /** Learns from a search for any candidate whose gap lies within these atoms. */
  void takeIn(SolverQuery.Attempt attempt, BitSet within) {
    attempt.found().ifPresent(this::offer);
    if (attempt.refuted()) {
      ruleOut(within);
      if (within.equals(scope.believable())) {
        settle(Optional.empty());
      }
    }
  }

  private synchronized void ruleOut(BitSet within) {
    if (within.equals(likely)) {
      likely = scope.believable();
    }
    incoherent = true;
    concludeIfLeast();
  }

  /** Ends the search with a minimal candidate, or with the proof that there is none. */
  synchronized void settle(Optional<Candidate> minimal) {
    if (minimal.isEmpty() && best != null) {
      throw scope.search().lostAnswer();
    }
    if (!settled) {
      settled = true;
      verdict = minimal.orElse(null);
    }
  }

  private void concludeIfLeast() {
    if (best != null && best.gapSize() <= scope.floor().cardinality() + (incoherent ? 1 : 0)) {
      settle(Optional.of(best));
    }
  }
}
