package org.paracoh.api;

/** Which pairs of true and believed atoms count as models. */
public enum Semantics {
  /** The true and the believed atoms together satisfy every rule. */
  SEMI_EQUILIBRIUM,
  /** A belief only blocks {@code not}, and has no consequences. */
  SEMI_STABLE,
  /**
   * Beliefs appear only where the layers below force them, and constraints may be violated. Every
   * program has a model.
   */
  SPLIT
}
