package org.paracoh.internal.bench.store;

/** The saved runs that may be run again. */
public enum Redo {
  /** Those whose instance, encoding or peer command has changed since. */
  CHANGED,
  /** Those with the status error. */
  ERRORS
}
