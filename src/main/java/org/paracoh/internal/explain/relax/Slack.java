package org.paracoh.internal.explain.relax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/** Atoms that the solver may choose, whose weights add up to any amount from 0 to some most. */
record Slack(int[] atoms, long[] weights) {
  /**
   * Up to here each unit has an atom, which propagates best. Beyond, the atoms are binary digits.
   */
  private static final int MOST_UNITS = 8;

  static Slack upTo(long most, IntSupplier newAtom, RuleSink rules) {
    boolean units = most <= MOST_UNITS;
    int[] atoms = new int[units ? (int) Math.max(0, most) : 64 - Long.numberOfLeadingZeros(most)];
    long[] weights = new long[atoms.length];
    for (int i = 0; i < atoms.length; i++) {
      atoms[i] = newAtom.getAsInt();
      weights[i] = units ? 1 : 1L << i;
      Rule choice = new Rule().choose(atoms[i]);
      rules.add(units && i > 0 ? choice.when(atoms[i - 1]) : choice);
    }
    return new Slack(atoms, weights);
  }

  Sum plus(Sum sum) {
    return new Sum(
        sum.constant(),
        IntStream.concat(Arrays.stream(sum.literals()), Arrays.stream(atoms)).toArray(),
        LongStream.concat(Arrays.stream(sum.weights()), Arrays.stream(weights)).toArray());
  }

  /** Makes the atoms in an answer add up to this amount. */
  void set(long amount, BitSet answer) {
    boolean units = atoms.length == 0 || weights[atoms.length - 1] == 1;
    for (int i = 0; i < atoms.length; i++) {
      answer.set(atoms[i], units ? i < amount : (amount & weights[i]) != 0);
    }
  }
}
