package org.paracoh.internal.diagnose;

import java.util.BitSet;
import org.paracoh.internal.program.Candidate;

/**
 * A diagnosis in numbers.
 *
 * @param violated indices of ground constraints
 * @param conflict indices of groups of constraints
 */
public record Finding(
    Candidate candidate,
    BitSet violated,
    boolean minimal,
    BitSet conflict,
    boolean conflictMinimal) {
  Finding withConflict(BitSet groups, boolean proved) {
    return new Finding(candidate, violated, minimal, groups, proved);
  }
}
