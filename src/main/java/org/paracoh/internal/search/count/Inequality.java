package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;

/** The true literals weigh at least the bound. Weights are positive, and no atom occurs twice. */
record Inequality(int[] literals, long[] weights, long bound) {
  static final Inequality TRIVIAL = new Inequality(new int[0], new long[0], 0);

  /** What a sum says of the open literals. It is trivial if a term has several of them. */
  static Inequality of(Inference.Sum sum, Inference known) {
    IntArrayList literals = new IntArrayList();
    LongArrayList weights = new LongArrayList();
    long bound = sum.bound();
    for (Inference.Term term : sum.terms()) {
      if (known.isPossible(term)) {
        int[] open = known.open(term);
        if (open.length > 1) {
          return TRIVIAL;
        } else if (open.length == 0) {
          bound -= term.weight();
        } else {
          literals.add(open[0]);
          weights.add(term.weight());
        }
      }
    }
    return merged(literals.toArray(), weights.toArray(), bound).tightened();
  }

  static Inequality atLeast(int count, int[] literals) {
    long[] ones = new long[literals.length];
    Arrays.fill(ones, 1);
    return merged(literals, ones, count);
  }

  /** From terms in which an atom may recur, with either sign. */
  static Inequality merged(int[] literals, long[] weights, long bound) {
    long[] byAtom = new long[literals.length];
    Arrays.setAll(byAtom, i -> (long) Math.abs(literals[i]) << Integer.SIZE | i);
    Arrays.sort(byAtom);
    int[] distinct = new int[literals.length];
    long[] sums = new long[literals.length];
    int size = 0;
    long left = bound;
    for (int next = 0; next < byAtom.length; ) {
      int atom = Math.abs(literals[(int) byAtom[next]]);
      long ifTrue = 0;
      long ifFalse = 0;
      for (; next < byAtom.length && byAtom[next] >>> Integer.SIZE == atom; next++) {
        int term = (int) byAtom[next];
        ifTrue += literals[term] > 0 ? weights[term] : 0;
        ifFalse += literals[term] < 0 ? weights[term] : 0;
      }
      left -= Math.min(ifTrue, ifFalse);
      if (ifTrue != ifFalse) {
        distinct[size] = ifTrue > ifFalse ? atom : -atom;
        sums[size++] = Math.abs(ifTrue - ifFalse);
      }
    }
    return new Inequality(Arrays.copyOf(distinct, size), Arrays.copyOf(sums, size), left);
  }

  /** No literal need weigh more than the bound, which is a multiple of what divides the weights. */
  private Inequality tightened() {
    if (isTrivial()) {
      return TRIVIAL;
    }
    long[] capped = new long[weights.length];
    long divisor = 0;
    for (int i = 0; i < capped.length; i++) {
      capped[i] = Math.min(weights[i], bound);
      divisor = gcd(divisor, capped[i]);
    }
    return new Inequality(literals, capped, bound + Math.floorMod(-bound, Math.max(1, divisor)));
  }

  static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }

  boolean isTrivial() {
    return bound <= 0;
  }

  /** Whether any one literal is enough. */
  boolean isClause() {
    for (long weight : weights) {
      if (weight < bound) {
        return false;
      }
    }
    return !isTrivial();
  }

  /** The weight that may be false. */
  long slack() {
    return Arrays.stream(weights).sum() - bound;
  }

  /** The bound once each "not a" is written as 1 - a. */
  long boundOnAtoms() {
    long left = bound;
    for (int i = 0; i < literals.length; i++) {
      left -= literals[i] < 0 ? weights[i] : 0;
    }
    return left;
  }

  /** The factor of a term's atom in that form. */
  long factor(int term) {
    return literals[term] > 0 ? weights[term] : -weights[term];
  }
}
