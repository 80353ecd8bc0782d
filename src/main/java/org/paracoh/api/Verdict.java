package org.paracoh.api;

/** Whether a program has an answer set. */
public enum Verdict {
  COHERENT,
  INCOHERENT,
  /** A limit ended the run first. */
  UNKNOWN
}
