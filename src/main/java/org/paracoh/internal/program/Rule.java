package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;

/**
 * A ground rule in a buffer that is filled again and again, so that a pass allocates nothing. Atoms
 * count from 1, and a negative literal is the atom's negated number.
 */
public final class Rule {
  public final IntArrayList head = new IntArrayList();
  public final IntArrayList body = new IntArrayList();

  /** One for each body literal if the rule is weighted; never negative. */
  public final IntArrayList weights = new IntArrayList();

  public boolean choice;
  public boolean weighted;
  public int bound;

  /** Makes this the empty constraint. */
  public Rule clear() {
    head.elementsCount = 0;
    body.elementsCount = 0;
    weights.elementsCount = 0;
    choice = false;
    weighted = false;
    bound = 0;
    return this;
  }

  public Rule derive(int atom) {
    head.add(atom);
    return this;
  }

  public Rule choose(int atom) {
    choice = true;
    return derive(atom);
  }

  public Rule when(int literal) {
    body.add(literal);
    return this;
  }

  public Rule atLeast(int lowerBound) {
    weighted = true;
    bound = lowerBound;
    return this;
  }

  public Rule weigh(int literal, int weight) {
    weights.add(weight);
    return when(literal);
  }

  public Rule headOf(Rule other) {
    choice = other.choice;
    head.add(other.head.buffer, 0, other.head.size());
    return this;
  }

  public Rule bodyOf(Rule other) {
    body.add(other.body.buffer, 0, other.body.size());
    return weightsOf(other);
  }

  public Rule weightsOf(Rule other) {
    if (other.weighted) {
      atLeast(other.bound).weights.add(other.weights.buffer, 0, other.weights.size());
    }
    return this;
  }

  public boolean isConstraint() {
    return head.isEmpty() && !choice;
  }

  /** The head atom of a normal rule, and 0 for every other kind. */
  public int soleHead() {
    return head.size() == 1 && !choice ? head.get(0) : 0;
  }

  public boolean isFact() {
    return body.isEmpty() && !weighted && soleHead() != 0;
  }

  /** Whether the body holds with positive literals read in one set and negative ones in another. */
  public boolean bodyHolds(BitSet positive, BitSet negative) {
    long sum = 0;
    for (int i = 0; i < body.size(); i++) {
      int literal = body.get(i);
      if (literal > 0 ? positive.get(literal) : !negative.get(-literal)) {
        sum += weighted ? weights.get(i) : 0;
      } else if (!weighted) {
        return false;
      }
    }
    return sum >= bound;
  }

  public boolean headMeets(BitSet atoms) {
    return meets(head, atoms);
  }

  public boolean positiveBodyMeets(BitSet atoms) {
    return meets(body, atoms);
  }

  public void markHead(BitSet atoms) {
    for (int i = 0; i < head.size(); i++) {
      atoms.set(head.get(i));
    }
  }

  /** Adds every atom of the head and the body to a set. */
  public void markAtoms(BitSet atoms) {
    markHead(atoms);
    for (int i = 0; i < body.size(); i++) {
      atoms.set(Math.abs(body.get(i)));
    }
  }

  private static boolean meets(IntArrayList literals, BitSet atoms) {
    for (int i = 0; i < literals.size(); i++) {
      if (literals.get(i) > 0 && atoms.get(literals.get(i))) {
        return true;
      }
    }
    return false;
  }
}
