package org.paracoh.internal.ground;

import org.paracoh.api.Violation;
import org.paracoh.internal.source.syntax.SourceRule;

/** What gives rise to a group of ground constraints. */
public sealed interface Origin {
  /**
   * A source statement: a constraint, the bounds of a choice, or a rule with a conditional head.
   */
  record Written(Violation.Kind kind, SourceRule rule) implements Origin {}

  /** The clashes of one predicate with its strong negation, of which this is an atom. */
  record Clash(int negatedAtom) implements Origin {}

  /** A rule of a ground file, by its index. */
  record Line(int rule) implements Origin {}
}
