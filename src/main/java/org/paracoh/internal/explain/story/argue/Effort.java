package org.paracoh.internal.explain.story.argue;

import org.paracoh.internal.process.Stop;

/** Bounds a search by its steps of work, so that its result does not depend on the clock. */
public final class Effort {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

  private final Stop stop;
  private long spent;
  private long limit;
  private long checked;

  /** The search has used up what it was allowed. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Spent() {
      super(null, null, false, false);
    }
  }

  public Effort(Stop stop) {
    this.stop = stop;
  }

  /** In all searches so far. */
  public long spent() {
    return spent;
  }

  void allow(long steps) {
    limit = spent + steps;
  }

  void spend(int steps) {
    spent += steps;
    if (spent > limit) {
      throw new Spent();
    }
    if (spent - checked > STEPS_BETWEEN_CHECKS) {
      checked = spent;
      stop.check();
    }
  }
}
