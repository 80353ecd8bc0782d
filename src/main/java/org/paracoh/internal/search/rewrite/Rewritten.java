package org.paracoh.internal.search.rewrite;

import java.util.BitSet;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.api.Size;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.RuleSink;

/**
 * A program whose answer sets are candidates of the original one. The original atoms keep their
 * numbers. Rules are made as they are written, so a rewriting costs memory for atoms only.
 */
public interface Rewritten {
  /** What an added atom stands for. */
  @FunctionalInterface
  interface Labels {
    /** {@code about} is the original atom, or 0 if there is none. */
    void label(int atom, String role, int about);
  }

  /** The rewriting in which only these atoms may be believed. */
  static Rewritten of(
      Rewriting kind, GroundProgram program, Semantics semantics, BitSet believable) {
    return kind == Rewriting.COMPACT
        ? new CompactRewriting(program, semantics, believable)
        : new EpistemicRewriting(program, semantics, believable);
  }

  int atomCount();

  BitSet believable();

  /** The atom that holds when an original one is believed; 0 if it cannot be. */
  int gap(int atom);

  /** A literal of the original program, read among the true and the believed atoms. */
  int there(int literal);

  /** The same for a negative literal; a positive one stays as it is. */
  default int relaxed(int literal) {
    return literal > 0 ? literal : there(literal);
  }

  void writeTo(RuleSink sink);

  void label(Labels labels);

  default Size size() {
    long[] rules = {0};
    writeTo(rule -> rules[0]++);
    return new Size(atomCount(), rules[0]);
  }
}
