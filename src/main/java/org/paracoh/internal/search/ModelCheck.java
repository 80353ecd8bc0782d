package org.paracoh.internal.search;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;

/** A demand on models beyond a minimal gap. */
@FunctionalInterface
public interface ModelCheck {
  /** Demands nothing. */
  ModelCheck NONE = gap -> Optional.empty();

  /** The test for the candidates with this gap; empty if they all pass. */
  Optional<Test> forGap(BitSet gap);

  /** Tests candidates that share a gap. */
  interface Test {
    /** The atoms on whose truth the outcome depends. */
    BitSet inputs();

    /**
     * Empty if it passes. Otherwise a restriction that rules out this one, and only others that
     * fail too.
     */
    Optional<Consumer<SolverQuery>> objection(Candidate candidate, Stop stop);
  }
}
