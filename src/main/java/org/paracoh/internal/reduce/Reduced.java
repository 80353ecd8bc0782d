package org.paracoh.internal.reduce;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/** Rules made from those of a larger program, with their atoms numbered afresh from 1. */
public final class Reduced {
  private final RuleStore rules = new RuleStore();
  private final IntArrayList originals = new IntArrayList();
  private final int[] numbers;
  private final BitSet settled;
  private int atomCount;

  /** {@code settled} are the atoms that hold in every answer, and occur in no rule here. */
  Reduced(int atoms, BitSet settled) {
    numbers = new int[atoms + 1];
    this.settled = settled;
  }

  /** Takes a rule in the numbers of the larger program, and changes it. */
  void add(Rule rule) {
    renumber(rule.head);
    renumber(rule.body);
    rules.add(rule);
  }

  /** Gives an atom the number of another. False if it has one already. */
  boolean equate(int atom, int other) {
    int number = number(other);
    boolean fresh = numbers[atom] == 0;
    if (fresh) {
      numbers[atom] = number;
      originals.add(atom);
    }
    return fresh;
  }

  private void renumber(IntArrayList literals) {
    for (int i = 0; i < literals.size(); i++) {
      literals.set(i, Integer.signum(literals.get(i)) * number(Math.abs(literals.get(i))));
    }
  }

  private int number(int atom) {
    if (numbers[atom] == 0) {
      numbers[atom] = ++atomCount;
      originals.add(atom);
    }
    return numbers[atom];
  }

  public RuleStore rules() {
    return rules;
  }

  public int atomCount() {
    return atomCount;
  }

  /** These literals in the numbers here, without those whose atom does not occur. */
  public int[] literals(IntStream originals) {
    return originals
        .map(literal -> Integer.signum(literal) * numbers[Math.abs(literal)])
        .filter(literal -> literal != 0)
        .toArray();
  }

  /** An answer in the numbers of the larger program, with the settled atoms. */
  public BitSet expand(BitSet answer) {
    BitSet whole = Bits.copy(settled);
    for (int atom : originals.toArray()) {
      if (answer.get(numbers[atom])) {
        whole.set(atom);
      }
    }
    return whole;
  }
}
