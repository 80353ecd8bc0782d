package org.paracoh.internal.source.term;

/** The text cannot be evaluated here, as when it calls a script. Callers then say less. */
public final class Unevaluable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unevaluable() {
    super(null, null, false, false);
  }
}
