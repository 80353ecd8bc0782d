package org.paracoh.internal.search.count;

import org.paracoh.internal.process.Stop;

/** Counts the steps spent on a question, so that where it is given up depends on no clock. */
final class Work {
  private static final long STEPS_BETWEEN_CHECKS = 1 << 18;

  private final Stop stop;
  private long spent;
  private long nextCheck;

  /** The proofs that a checker has turned down. Each is a fault of the search. */
  int rejections;

  Work(Stop stop) {
    this.stop = stop;
  }

  void spend(long steps) {
    spent += steps;
    if (spent >= nextCheck) {
      nextCheck = spent + STEPS_BETWEEN_CHECKS;
      stop.check();
    }
  }

  void check() {
    stop.check();
  }

  long spent() {
    return spent;
  }
}
