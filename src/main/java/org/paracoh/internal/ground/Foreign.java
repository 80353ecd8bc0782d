package org.paracoh.internal.ground;

import java.util.Set;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.syntax.Statement;

/**
 * A program with theory atoms, #edge, a script's main or several aspif steps. It has no
 * paracoherent models, but clingo can say whether it has an answer set.
 */
public interface Foreign {
  /** For the whole program. Unknown if no solve call decided it; throws where clingo fails. */
  Verdict verdict(Stop stop);

  /** For source without some statements. Unknown where clingo fails. */
  default Verdict verdictWithout(Set<Statement> omitted, Stop stop) {
    return Verdict.UNKNOWN;
  }

  /** Whether it has theory atoms to which nothing is known to give a meaning. */
  boolean leavesTheoryOpen();
}
