package org.paracoh.internal.search;

import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;

/** An algorithm that finds a candidate with a minimal gap. */
@FunctionalInterface
public interface GapSearch {
  /** Empty if the scope holds no candidate. */
  Optional<Candidate> minimal(Scope scope, Stop stop);
}
