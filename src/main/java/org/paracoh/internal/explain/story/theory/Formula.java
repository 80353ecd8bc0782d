package org.paracoh.internal.explain.story.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A literal, or else a bound that the weights of the true parts must reach. Atoms count from 1, and
 * a negative literal is the atom's negated number. Weights are positive.
 */
public final class Formula {
  public static final Formula TRUE = new Formula(0, new Formula[0], new long[0], 0);
  public static final Formula FALSE = new Formula(0, new Formula[0], new long[0], 1);

  /** 0 unless it is a literal. */
  public final int literal;

  public final Formula[] parts;
  public final long[] weights;
  public final long bound;

  /** The weight that may be false while it still holds. */
  public final long spare;

  private Formula(int literal, Formula[] parts, long[] weights, long bound) {
    this.literal = literal;
    this.parts = parts;
    this.weights = weights;
    this.bound = bound;
    long total = 0;
    for (long weight : weights) {
      total += weight;
    }
    spare = total - bound;
  }

  public static Formula of(int literal) {
    return new Formula(literal, TRUE.parts, TRUE.weights, 0);
  }

  public static Formula all(List<Formula> parts) {
    return atLeast(parts.size(), parts);
  }

  public static Formula any(List<Formula> parts) {
    return atLeast(1, parts);
  }

  private static Formula atLeast(int count, List<Formula> parts) {
    long[] ones = new long[parts.size()];
    Arrays.fill(ones, 1);
    return atLeast(count, parts, ones);
  }

  /** The weights may have any sign. */
  static Formula atLeast(long least, List<Formula> parts, long[] weights) {
    Formula[] kept = new Formula[parts.size()];
    long[] positive = new long[kept.length];
    int size = 0;
    long bound = least;
    long total = 0;
    for (int i = 0; i < kept.length; i++) {
      Formula part = weights[i] < 0 ? parts.get(i).negated() : parts.get(i);
      long weight = Math.abs(weights[i]);
      bound -= Math.min(0, weights[i]) + (part.isTrue() ? weight : 0);
      if (weight > 0 && !part.isTrue() && !part.isFalse()) {
        kept[size] = part;
        positive[size++] = weight;
        total += weight;
      }
    }
    if (bound <= 0 || total < bound) {
      return bound <= 0 ? TRUE : FALSE;
    }
    return size == 1
        ? kept[0]
        : new Formula(0, Arrays.copyOf(kept, size), Arrays.copyOf(positive, size), bound);
  }

  boolean isTrue() {
    return literal == 0 && bound <= 0;
  }

  boolean isFalse() {
    return literal == 0 && spare < 0;
  }

  public Formula negated() {
    if (literal != 0) {
      return of(-literal);
    }
    Formula[] opposite = new Formula[parts.length];
    for (int i = 0; i < parts.length; i++) {
      opposite[i] = parts[i].negated();
    }
    return new Formula(0, opposite, weights, spare + 1);
  }

  /** 1 for true, -1 for false and 0 for open, given the same for each atom. */
  public int value(byte[] atoms) {
    if (literal != 0) {
      return literal > 0 ? atoms[literal] : -atoms[-literal];
    }
    long missing = bound;
    long left = spare;
    for (int i = 0; i < parts.length && missing > 0 && left >= 0; i++) {
      int value = parts[i].value(atoms);
      missing -= value > 0 ? weights[i] : 0;
      left -= value < 0 ? weights[i] : 0;
    }
    return missing <= 0 ? 1 : left < 0 ? -1 : 0;
  }

  public void forEachLiteral(IntConsumer visitor) {
    if (literal != 0) {
      visitor.accept(literal);
    }
    for (Formula part : parts) {
      part.forEachLiteral(visitor);
    }
  }
}
