package org.paracoh.internal.run;

import java.time.Duration;
import java.util.Optional;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;

/** A time by which work must end, counted from {@code startNanos} on the monotonic clock. */
record Deadline(long startNanos, Duration length, Limit.Kind kind, String flag) {
  /** The time limit of a call that starts now. */
  static Optional<Deadline> of(Options options) {
    return options
        .timeLimit()
        .map(length -> new Deadline(System.nanoTime(), length, Limit.Kind.TIME, "--time-limit"));
  }

  /** The budget of an explanation that starts now. */
  static Deadline forExplaining(Duration budget) {
    return new Deadline(System.nanoTime(), budget, Limit.Kind.EXPLAIN_TIME, "--explain-time");
  }

  Duration left() {
    return length.minusNanos(System.nanoTime() - startNanos);
  }

  boolean hasPassed() {
    return left().compareTo(Duration.ZERO) <= 0;
  }

  Deadline orEarlier(Optional<Deadline> other) {
    return other.filter(that -> that.left().compareTo(left()) < 0).orElse(this);
  }

  Limit limit() {
    String seconds =
        java.math.BigDecimal.valueOf(length.toMillis(), 3).stripTrailingZeros().toPlainString();
    return new Limit(kind, "time limit of " + seconds + " s reached (" + flag + ")");
  }
}
