package org.paracoh.api;

/** What a run established about the program. */
public enum Status {
  /** It has an answer set. */
  COHERENT,
  /** It has no answer set, but a model with believed atoms. */
  PARACOHERENT,
  /** No belief helps. */
  NO_MODEL,
  /** A limit ended the run first. */
  UNKNOWN
}
