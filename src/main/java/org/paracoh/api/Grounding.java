package org.paracoh.api;

/** How much the grounder may simplify. */
public enum Grounding {
  /** Simplified where that is enough for the answer, and exact otherwise. */
  AUTO,
  /** Nothing under {@code not} is settled, so no model is lost. */
  EXACT,
  /** As clingo grounds. Every model found is right, but some or all may be missed. */
  SIMPLIFIED
}
