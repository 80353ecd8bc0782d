package org.paracoh.internal.process;

/** Unwinds work that must end early. The message says why, in words for the user. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitReached(String reason) {
    super(reason, null, false, false);
  }
}
