package org.paracoh.internal.explain.since;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.BreakingChange;
import org.paracoh.internal.diagnose.Shrinking;
import org.paracoh.internal.ground.Trial.Ending;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;

/** Finds a breaking change, and prefers one whose undoing mends the program. */
public final class ChangeSearch {
  /** How many breaking changes are looked at in the hope of one whose undoing is enough. */
  private static final int ROUNDS = 3;

  /** What undoing a breaking change does to today's program. */
  public enum Undoing {
    MENDS,
    IS_NOT_ENOUGH,
    UNKNOWN
  }

  /** The best that is known: changes that leave no answer set. */
  public record Found(BitSet changes, boolean minimal, Undoing undoing) {}

  /** Says whether a version has an answer set. */
  @FunctionalInterface
  public interface Judge {
    Ending judge(String program, Duration time, Stop stop);
  }

  private final Difference difference;
  private final Judge judge;
  private final Duration glance;
  private final Duration patience;
  private final BitSet all = new BitSet();
  private final Map<BitSet, Ending> tried = new HashMap<>();
  private final Set<BitSet> glanced = new HashSet<>();
  private volatile Found found;
  private volatile boolean outOfOrder;

  /**
   * The old version must have an answer set, and today's must have none.
   *
   * @param glance for a trial that only steers the bisection. A slip is mostly refuted far sooner
   *     than an answer set is found, so a version that takes longer is passed over as harmless
   * @param patience for a trial that a claim rests on
   */
  public ChangeSearch(Difference difference, Judge judge, Duration glance, Duration patience) {
    this.difference = difference;
    this.judge = judge;
    this.glance = glance;
    this.patience = patience;
    all.set(0, difference.size());
    tried.put(new BitSet(), Ending.ANSWER_SET);
    tried.put(all, Ending.NONE);
    found = new Found(all, false, Undoing.UNKNOWN);
  }

  /** Also while the search runs, or after it was stopped. */
  public Found soFar() {
    return found;
  }

  /** Whether the two versions, put together from their statements, do not end as they did. */
  public boolean isOutOfOrder() {
    return outOfOrder;
  }

  /** {@code likely} is tried first; it may be empty. */
  public void run(List<BreakingChange.Change> likely, Stop stop) {
    outOfOrder =
        all.isEmpty()
            || (difference.dependsOnOrder()
                && (judge.judge(difference.text(new BitSet()), patience, stop) == Ending.NONE
                    || judge.judge(difference.text(all), patience, stop) == Ending.ANSWER_SET));
    if (outOfOrder) {
      return;
    }
    BitSet guess = difference.find(likely);
    if (breaks(guess, stop)) {
      consider(guess, stop);
      return;
    }
    List<int[]> pool = difference.bundles();
    for (int round = 0; round < ROUNDS && breaksAtOnce(Shrinking.union(pool), stop); round++) {
      BitSet bundled = Shrinking.bisect(pool, some -> breaksAtOnce(some, stop));
      if (consider(bundled, stop)) {
        return;
      }
      // These may be one half of a harmless edit, and the mistake may lie elsewhere.
      pool = pool.stream().filter(bundle -> !bundled.get(bundle[0])).toList();
    }
  }

  /** Shrinks a set that breaks, and tells whether undoing the result mends the program. */
  private boolean consider(BitSet breaking, Stop stop) {
    BitSet changes = Shrinking.minimal(breaking, some -> breaks(some, stop));
    boolean minimal =
        changes.stream()
            .noneMatch(change -> isOpen(outcome(Bits.minus(changes, Bits.of(change)), stop)));
    boolean isFirst = !found.minimal();
    if (isFirst) {
      found = new Found(changes, minimal, Undoing.UNKNOWN);
    }
    Undoing undoing =
        switch (outcome(Bits.minus(all, changes), stop)) {
          case ANSWER_SET -> Undoing.MENDS;
          case NONE -> Undoing.IS_NOT_ENOUGH;
          case REJECTED, CUT_SHORT, CRASHED -> Undoing.UNKNOWN;
        };
    if (isFirst || (minimal && undoing == Undoing.MENDS)) {
      found = new Found(changes, minimal, undoing);
    }
    return undoing == Undoing.MENDS;
  }

  private boolean breaksAtOnce(BitSet changes, Stop stop) {
    if (!tried.containsKey(changes) && glanced.add(changes)) {
      Ending outcome = judge.judge(difference.text(changes), glance, stop);
      if (!isOpen(outcome)) {
        tried.put(changes, outcome);
      }
    }
    return tried.containsKey(changes) && breaks(changes, stop);
  }

  private boolean breaks(BitSet changes, Stop stop) {
    boolean breaks = outcome(changes, stop) == Ending.NONE;
    if (breaks && !found.minimal() && changes.cardinality() < found.changes().cardinality()) {
      found = new Found(changes, false, Undoing.UNKNOWN);
    }
    return breaks;
  }

  private static boolean isOpen(Ending ending) {
    return ending == Ending.CUT_SHORT || ending == Ending.CRASHED;
  }

  private Ending outcome(BitSet changes, Stop stop) {
    return tried.computeIfAbsent(
        changes, some -> judge.judge(difference.text(some), patience, stop));
  }
}
