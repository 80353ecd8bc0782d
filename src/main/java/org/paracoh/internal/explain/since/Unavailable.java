package org.paracoh.internal.explain.since;

/** The earlier version cannot be had. The message names the remedy. */
public final class Unavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unavailable(String message) {
    super(message, null, false, false);
  }
}
