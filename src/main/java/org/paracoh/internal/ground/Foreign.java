package org.paracoh.internal.ground;

import java.util.List;
import java.util.Optional;
import org.paracoh.api.Causes;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;

/**
 * A program with theory atoms, #edge, a script's main or several aspif steps. It has no
 * paracoherent models, but clingo can say whether it has an answer set.
 */
public interface Foreign {
  /** For the whole program. Unknown if no solve call decided it; throws where clingo fails. */
  Verdict verdict(Stop stop);

  /** A warning at the first theory atom to which nothing is known to give a meaning. */
  Optional<Causes.Warning> unreadTheory(Stop stop);

  /** What the reader of its verdict must know. */
  default List<Causes.Warning> warnings() {
    return List.of();
  }
}
