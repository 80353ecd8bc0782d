package org.paracoh.internal.solver;

import java.util.List;
import org.paracoh.internal.program.CostLevel;

/**
 * What a solver call is to do.
 *
 * @param atoms the atoms that the kind speaks of
 * @param models the most answers wanted; 0 for all
 * @param conflicts the search effort after which to give up; 0 for none
 * @param cores the threads that may compete for the answer
 * @param othersTrue a hint to try all other atoms as true first
 * @param groups empty, or for each atom a group from 1, or 0 for none. Groups are independent, so a
 *     search from below may finish one before it starts on the next
 */
public record Goal(
    Kind kind,
    int[] atoms,
    List<CostLevel> costs,
    long models,
    long conflicts,
    int cores,
    boolean othersTrue,
    int[] groups) {
  /** Back ends differ in which of these they offer; all offer the first two. */
  public enum Kind {
    /** Answer sets. */
    ENUMERATE,
    /** Ever cheaper answer sets. If the call is exhausted, the last one is optimal. */
    OPTIMIZE,
    /** One answer set for each assignment to the atoms. */
    PROJECT,
    /** An answer set that is subset-minimal in the atoms, found by trying them as false first. */
    MINIMAL_FROM_BELOW,
    /** The same, found by shrinking an answer set. */
    MINIMAL_FROM_ABOVE,
    /** One answer set for each minimal subset of the atoms. */
    EVERY_MINIMAL,
    /** An answer set, found by trying the atoms as true first. */
    GENEROUS,
    /** One answer set with few of the atoms. If the call is exhausted, none has fewer. */
    DESCEND,
    /** The union of all answer sets, once the call is exhausted. */
    BRAVE,
    /** Their intersection. */
    CAUTIOUS
  }

  public static Goal enumerate(long models) {
    return new Goal(Kind.ENUMERATE, new int[0], List.of(), models, 0, 1, false, new int[0]);
  }

  public static Goal optimize(List<CostLevel> costs) {
    return new Goal(Kind.OPTIMIZE, new int[0], costs, 0, 0, 1, false, new int[0]);
  }

  public static Goal over(Kind kind, int[] atoms, long models) {
    return new Goal(kind, atoms, List.of(), models, 0, 1, false, new int[0]);
  }

  public Goal within(long mostConflicts) {
    return new Goal(kind, atoms, costs, models, mostConflicts, cores, othersTrue, groups);
  }

  public Goal on(int mostCores) {
    return new Goal(kind, atoms, costs, models, conflicts, mostCores, othersTrue, groups);
  }

  public Goal tryingOthersTrue() {
    return new Goal(kind, atoms, costs, models, conflicts, cores, true, groups);
  }

  public Goal inGroups(int[] independent) {
    return new Goal(kind, atoms, costs, models, conflicts, cores, othersTrue, independent);
  }
}
