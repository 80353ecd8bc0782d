package org.paracoh.internal.search.reduce;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/** Rules made from those of a larger program, with their atoms numbered afresh from 1. */
public final class Reduced {
  private final RuleStore rules = new RuleStore();
  private final IntArrayList originals = new IntArrayList();
  private final IntIntHashMap numbers = new IntIntHashMap();
  private final BitSet settled;
  private int atomCount;

  /** {@code settled} are the atoms that hold in every answer, and occur in no rule here. */
  Reduced(BitSet settled) {
    this.settled = settled;
  }

  /** Some rules of a program, with the facts that they read. */
  static Reduced of(RuleStore chosen, Atoms whole) {
    Reduced reduced = new Reduced(new BitSet());
    chosen.forEach(reduced::add);
    Rule fact = new Rule();
    for (int atom : reduced.originals.toArray()) {
      if (whole.isFact(atom)) {
        reduced.add(fact.clear().derive(atom));
      }
    }
    return reduced;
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
    boolean fresh = numbers.get(atom) == 0;
    if (fresh) {
      numbers.put(atom, number);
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
    if (numbers.get(atom) == 0) {
      numbers.put(atom, ++atomCount);
      originals.add(atom);
    }
    return numbers.get(atom);
  }

  /** Lets no more than so many of these literals hold. They are in the numbers here. */
  public void limit(int[] literals, int most) {
    if (literals.length > most) {
      Rule tooMany = new Rule().derive(++atomCount).atLeast(most + 1);
      Arrays.stream(literals).forEach(literal -> tooMany.weigh(literal, 1));
      rules.add(tooMany);
      rules.add(new Rule().when(atomCount));
    }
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
        .map(literal -> Integer.signum(literal) * numbers.get(Math.abs(literal)))
        .filter(literal -> literal != 0)
        .toArray();
  }

  /** An answer in the numbers of the larger program, with the settled atoms. */
  public BitSet expand(BitSet answer) {
    BitSet whole = Bits.copy(settled);
    mark(answer, whole);
    return whole;
  }

  /** Adds atoms here to a set of atoms of the larger program. */
  public void mark(BitSet here, BitSet ofWhole) {
    for (int atom : originals.toArray()) {
      if (here.get(numbers.get(atom))) {
        ofWhole.set(atom);
      }
    }
  }

  /** The atoms here that stand for these atoms of the larger program. */
  public BitSet among(BitSet ofWhole) {
    return Bits.of(literals(Arrays.stream(originals.toArray()).filter(ofWhole::get)));
  }

  /** As a program with names and helpers. Only if no two atoms share a number. */
  public GroundProgram asPartOf(GroundProgram whole) {
    return whole.part(originals.toArray(), rules);
  }
}
