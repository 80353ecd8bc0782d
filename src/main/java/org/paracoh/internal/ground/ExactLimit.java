package org.paracoh.internal.ground;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Size;
import org.paracoh.internal.source.syntax.Statement;

/** How much work an exact grounding that may never end is allowed, and what to say past it. */
public record ExactLimit(long atoms, long rules, Duration time) {
  private static final long ATOMS = 300_000;
  private static final long RULES = 3_000_000;
  private static final long FACTOR = 10;
  private static final Duration TIME = Duration.ofSeconds(5);
  private static final long TIME_FACTOR = 20;

  /** The size and the time are those of the simplified grounding. */
  static ExactLimit of(Options options, Supplier<Size> size, Duration time) {
    Duration allowed = TIME.plus(time.multipliedBy(TIME_FACTOR));
    long given = options.exactLimit();
    return given > 0
        ? new ExactLimit(
            given, Long.MAX_VALUE, allowed.multipliedBy(Math.min(1 + given / ATOMS, 100_000)))
        : new ExactLimit(
            ATOMS + FACTOR * size.get().atoms(), RULES + FACTOR * size.get().rules(), allowed);
  }

  /**
   * {@code growing} is absent if nothing was seen to grow, as when gringo is busy and prints
   * little.
   */
  public Limit exceeded(Optional<Statement> growing) {
    Optional<Place> place = growing.map(Statement::place);
    String cause =
        place
            .map(
                at ->
                    at.position()
                        + ": exact grounding outgrew its limit and may never end; this rule kept making new terms once nothing under 'not' was settled:\n  "
                        + at.rule())
            .orElse("exact grounding outgrew its limit of work and may never end");
    return new Limit(
        Limit.Kind.EXACT_GROUNDING,
        cause
            + "\nUse -s split or --grounding simplified, or raise --exact-limit (now "
            + atoms
            + " atoms)",
        place);
  }
}
