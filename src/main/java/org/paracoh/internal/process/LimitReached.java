package org.paracoh.internal.process;

import org.paracoh.api.Limit;

/** Unwinds work that must end early. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Limit limit;

  public LimitReached(Limit limit) {
    super(limit.message(), null, false, false);
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}
