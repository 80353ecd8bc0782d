package org.paracoh.internal.process;

import java.time.Duration;
import java.util.Optional;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;

/**
 * A time by which work must end, counted from {@code startNanos} on the monotonic clock.
 *
 * @param flag the option that sets it; empty if it is one of our own
 */
public record Deadline(long startNanos, Duration length, Limit.Kind kind, String flag) {
  /** The time limit of a call that starts now. */
  public static Optional<Deadline> of(Options options) {
    return options
        .timeLimit()
        .map(length -> new Deadline(System.nanoTime(), length, Limit.Kind.TIME, "--time-limit"));
  }

  /** The budget of an explanation that starts now. */
  public static Deadline forExplaining(Duration budget, String flag) {
    return new Deadline(System.nanoTime(), budget, Limit.Kind.EXPLAIN_TIME, flag);
  }

  public Deadline postponed(long nanos) {
    return new Deadline(startNanos + nanos, length, kind, flag);
  }

  public Duration left() {
    return length.minusNanos(System.nanoTime() - startNanos);
  }

  public boolean hasPassed() {
    return left().compareTo(Duration.ZERO) <= 0;
  }

  public Deadline orEarlier(Optional<Deadline> other) {
    return other.filter(that -> that.left().compareTo(left()) < 0).orElse(this);
  }

  public Limit limit() {
    String seconds =
        java.math.BigDecimal.valueOf(length.toMillis(), 3).stripTrailingZeros().toPlainString();
    return flag.isEmpty()
        ? Stop.INTERRUPTED
        : new Limit(kind, "time limit of " + seconds + " s reached (" + flag + ")");
  }
}
