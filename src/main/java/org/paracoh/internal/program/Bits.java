package org.paracoh.internal.program;

import java.util.BitSet;

/** Small operations on sets of atoms. None changes its arguments. */
public final class Bits {
  private Bits() {}

  public static BitSet copy(BitSet set) {
    // Not clone(), which trims its source while other threads read it.
    BitSet copy = new BitSet();
    copy.or(set);
    return copy;
  }

  public static BitSet union(BitSet first, BitSet second) {
    BitSet result = copy(first);
    result.or(second);
    return result;
  }

  public static BitSet common(BitSet first, BitSet second) {
    BitSet result = copy(first);
    result.and(second);
    return result;
  }

  public static BitSet minus(BitSet first, BitSet second) {
    BitSet result = copy(first);
    result.andNot(second);
    return result;
  }

  public static boolean isStrictSubset(BitSet small, BitSet large) {
    return !small.equals(large) && minus(small, large).isEmpty();
  }

  public static BitSet of(int... members) {
    BitSet set = new BitSet();
    for (int member : members) {
      set.set(member);
    }
    return set;
  }

  /** The atoms 1 to {@code last}. */
  public static BitSet upTo(int last) {
    BitSet set = new BitSet();
    set.set(1, last + 1);
    return set;
  }

  public static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, member = -1; i < members.length; i++) {
      member = set.nextSetBit(member + 1);
      members[i] = member;
    }
    return members;
  }

  /** The lower half of the members, of which there must be some. */
  public static BitSet frontHalf(BitSet set) {
    return set.get(0, members(set)[set.cardinality() / 2]);
  }
}
