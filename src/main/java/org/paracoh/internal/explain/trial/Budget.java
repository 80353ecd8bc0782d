package org.paracoh.internal.explain.trial;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.Stop;

/**
 * The time for one explanation. Every stage and every trial draws on it, and it notes their
 * crashes.
 */
public final class Budget {
  private static final Duration LEAST_GLANCE = Duration.ofSeconds(1);
  private static final int GLANCE_FACTOR = 3;

  /** A long budget gives each trial longer too, as on a machine that is slow or busy. */
  private static final int GLANCES = 40;

  /** A trial that a claim rests on may take this part of the budget. */
  private static final int PATIENT_TRIALS = 4;

  private final boolean kept;
  private final Set<String> crashes;
  private volatile Deadline deadline;

  private Budget(Deadline deadline, boolean kept, Set<String> crashes) {
    this.deadline = deadline;
    this.kept = kept;
    this.crashes = crashes;
  }

  /** One that starts now. Any length but the default that nobody set is kept. */
  public static Budget of(Duration length, Options options) {
    boolean kept = options.hasExplainTime() || !length.equals(Options.DEFAULT_EXPLAIN_TIME);
    return new Budget(
        Deadline.forExplaining(length, "--explain-time"), kept, new CopyOnWriteArraySet<>());
  }

  /** One that ends with this, for another program. */
  public Budget twin() {
    return new Budget(deadline, kept, new CopyOnWriteArraySet<>());
  }

  public Deadline deadline() {
    return deadline;
  }

  public boolean isSpent() {
    return deadline.hasPassed();
  }

  /** So much of what is left, for a stage that must leave time to those after it. */
  public Budget share(double fraction) {
    Duration time = Duration.ofMillis((long) (Math.max(0, deadline.left().toMillis()) * fraction));
    return new Budget(Deadline.forExplaining(time, "its share of --explain-time"), kept, crashes);
  }

  /**
   * For work that comes on top of an explanation, such as --since. A budget that is kept gives it a
   * share. The default gives it as long again and {@code more}, and stands still meanwhile.
   */
  public <T> T onTop(double fraction, Duration more, Function<Budget, T> work) {
    if (kept) {
      return work.apply(share(fraction));
    }
    Deadline own =
        Deadline.forExplaining(
            deadline.length().plus(more), "by default; set it with --explain-time");
    return aside(() -> work.apply(new Budget(own, false, crashes)));
  }

  /** The clock stands still during this work. */
  public <T> T aside(Supplier<T> work) {
    long start = System.nanoTime();
    try {
      return work.get();
    } finally {
      deadline = deadline.postponed(System.nanoTime() - start);
    }
  }

  /** For a trial that only steers a search, given what the program's own verdict took. */
  public Duration glance(Duration verdictTime) {
    return Collections.max(List.of(LEAST_GLANCE, deadline.length().dividedBy(GLANCES)))
        .plus(verdictTime.multipliedBy(GLANCE_FACTOR));
  }

  /** For a trial that a claim rests on. */
  public Duration patience(Duration verdictTime) {
    return glance(verdictTime).plus(deadline.length().dividedBy(PATIENT_TRIALS));
  }

  /** {@code stop} must end at the deadline, as it does under a supervisor. */
  public Trial.Result run(Trial trial, Duration most, Stop stop) {
    Trial.Result result = trial.run(most, stop);
    result.crash().ifPresent(crash -> crashes.add("a trial was lost: " + crash.getMessage()));
    return result;
  }

  /** A caveat for each way in which a trial has crashed. */
  public List<String> crashes() {
    return List.copyOf(crashes);
  }
}
