package org.paracoh.api;

/** How the program is turned into one whose answer sets are the candidates. */
public enum Rewriting {
  /** Adds no disjunction, and copies no constraint. */
  COMPACT,
  /** The paper's kappa- or HT-transformation. */
  EPISTEMIC
}
