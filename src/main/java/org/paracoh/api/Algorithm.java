package org.paracoh.api;

/** How a minimal gap is found. All but {@link #AUTO} are the algorithms of the AAAI-17 paper. */
public enum Algorithm {
  AUTO,
  FILTERING,
  GUESS_CHECK,
  MINIMIZE,
  SPLIT,
  WEAK
}
