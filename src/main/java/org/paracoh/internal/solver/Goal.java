package org.paracoh.internal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.paracoh.internal.program.CostLevel;

/**
 * What a solver call is to do.
 *
 * @param atoms the atoms that the kind speaks of
 * @param models the most answers wanted; 0 for all
 * @param conflicts the search effort after which to give up; 0 for none
 * @param ceiling for a descent, the most atoms that an answer may have. A solver may ignore it
 * @param cores the threads that may compete for the answer
 * @param hint how to search; it changes no result
 * @param ranks empty, or for each atom a rank, or 0 for none. A search from below decides the atoms
 *     of a higher rank first, and within a rank the goal's own. So atoms that are not the goal's
 *     may be ranked only where the ranks are independent
 */
public record Goal(
    Kind kind,
    int[] atoms,
    List<CostLevel> costs,
    long models,
    long conflicts,
    OptionalInt ceiling,
    int cores,
    Hint hint,
    int[] ranks) {
  /** Higher ranks than this may count as one. */
  public static final int RANKS = Short.MAX_VALUE / 2;

  /** A solver may ignore these. */
  public enum Hint {
    NONE,
    /** Try the atoms that are not the goal's as true first. */
    OTHERS_TRUE,
    /** Try them as false first, and the bodies of rules too. */
    OTHERS_FALSE,
    /**
     * Decide the most constrained atoms first, as long as no conflict points elsewhere. Not for a
     * steered kind.
     */
    TIGHTEST_FIRST,
    /** Optimize from below, core by core. Good at proving, and may find nothing before. */
    CORES,
    /** After each answer, try all that costs as false first, so as to descend in leaps. */
    LEAPS
  }

  /** Back ends differ in which of these they offer; all offer the first two. */
  public enum Kind {
    /** Answer sets. */
    ENUMERATE,
    /**
     * The cheapest answer set found, also if the call is stopped; perhaps dearer ones before it. If
     * exhausted, it is optimal.
     */
    OPTIMIZE,
    /** One answer set for each assignment to the atoms. */
    PROJECT,
    /** An answer set that is subset-minimal in the atoms, found by trying them as false first. */
    MINIMAL_FROM_BELOW,
    /** The same, found by shrinking an answer set. */
    MINIMAL_FROM_ABOVE,
    /** One answer set for each minimal subset of the atoms. */
    EVERY_MINIMAL,
    /** An answer set, found by trying the atoms, which may be negative literals, as true first. */
    MANY_TRUE,
    /**
     * One answer set with few of the atoms, which may be negative literals here. If the call is
     * exhausted, none has fewer.
     */
    DESCEND,
    /** The union of all answer sets, once the call is exhausted. */
    BRAVE,
    /** Their intersection. */
    CAUTIOUS;

    /** Whether it rests on the order of the solver's decisions. */
    boolean isSteered() {
      return this == MINIMAL_FROM_BELOW
          || this == MINIMAL_FROM_ABOVE
          || this == EVERY_MINIMAL
          || this == MANY_TRUE;
    }
  }

  public static Goal enumerate(long models) {
    return new Goal(
        Kind.ENUMERATE,
        new int[0],
        List.of(),
        models,
        0,
        OptionalInt.empty(),
        1,
        Hint.NONE,
        new int[0]);
  }

  public static Goal optimize(List<CostLevel> costs) {
    return new Goal(
        Kind.OPTIMIZE, new int[0], costs, 0, 0, OptionalInt.empty(), 1, Hint.NONE, new int[0]);
  }

  public static Goal over(Kind kind, int[] atoms, long models) {
    return new Goal(
        kind, atoms, List.of(), models, 0, OptionalInt.empty(), 1, Hint.NONE, new int[0]);
  }

  public Goal within(long mostConflicts) {
    return new Goal(kind, atoms, costs, models, mostConflicts, ceiling, cores, hint, ranks);
  }

  public Goal atMost(int count) {
    return new Goal(
        kind, atoms, costs, models, conflicts, OptionalInt.of(count), cores, hint, ranks);
  }

  public Goal on(int mostCores) {
    return new Goal(kind, atoms, costs, models, conflicts, ceiling, mostCores, hint, ranks);
  }

  public Goal with(Hint manner) {
    return new Goal(kind, atoms, costs, models, conflicts, ceiling, cores, manner, ranks);
  }

  public Goal ranked(int[] byAtom) {
    return new Goal(kind, atoms, costs, models, conflicts, ceiling, cores, hint, byAtom);
  }

  /**
   * With the goal's atoms ranked by their positions among them, which the function turns into a
   * share from 0 to 1.
   */
  public Goal inOrder(IntToDoubleFunction shareOfRanks) {
    int[] byAtom = new int[Arrays.stream(atoms).map(Math::abs).max().orElse(0) + 1];
    for (int i = 0; i < atoms.length; i++) {
      byAtom[Math.abs(atoms[i])] = 1 + (int) (shareOfRanks.applyAsDouble(i) * (RANKS - 1));
    }
    return ranked(byAtom);
  }
}
