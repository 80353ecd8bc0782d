package org.paracoh.internal.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.LimitReached;

/** The atoms of a ground program, numbered densely from 1, and what each is called. */
public final class Atoms {
  private static final int DIRECT_SLACK = 1 << 16;

  private final List<byte @Nullable []> names = new ArrayList<>();
  private final IntArrayList inputNumbers = new IntArrayList();
  private final IntIntHashMap sparse = new IntIntHashMap();
  private final Limits limits;
  private int[] direct = new int[256];

  /** Abbreviations: never believed, never counted in a gap. */
  final BitSet helpers = new BitSet();

  /** Helpers that stand for a term of {@code #show}, whose name they bear. */
  final BitSet terms = new BitSet();

  /** Atoms that only a stand-in brought in, so that no rule was grounded for their consequences. */
  final BitSet frontier = new BitSet();

  final BitSet facts = new BitSet();
  final BitSet shown = new BitSet();

  /** For atoms that share a name, the term that holds when any of them does. */
  final IntIntHashMap representatives = new IntIntHashMap();

  Atoms(Limits limits) {
    this.limits = limits;
    names.add(null);
    inputNumbers.add(0);
  }

  /** The atom that has this number in the input. */
  int numbered(int number) {
    int atom = number < direct.length ? direct[number] : 0;
    if (atom == 0 && !sparse.isEmpty()) {
      atom = sparse.get(number);
    }
    return atom != 0 ? atom : register(number);
  }

  private int register(int number) {
    int atom = fresh();
    inputNumbers.set(atom, number);
    if (number >= direct.length && number < 8L * atom + DIRECT_SLACK) {
      direct = Arrays.copyOf(direct, (int) Math.min(2L * number, Integer.MAX_VALUE - 8));
    }
    if (number < direct.length) {
      direct[number] = atom;
    } else {
      sparse.put(number, atom);
    }
    return atom;
  }

  int fresh() {
    if (names.size() > limits.atoms()) {
      throw new LimitReached(limits.tooManyAtoms());
    }
    names.add(null);
    inputNumbers.add(0);
    return count();
  }

  /** An empty table under the same limits. */
  Atoms none() {
    return new Atoms(limits);
  }

  /** A copy with nameless atoms added. They are ours, so they do not count against the limits. */
  Atoms extendedBy(int count, BitSet noLongerFacts) {
    Atoms copy = new Atoms(limits);
    copy.names.addAll(names.subList(1, names.size()));
    copy.names.addAll(Collections.nCopies(count, null));
    copy.inputNumbers.add(inputNumbers.buffer, 1, count());
    copy.inputNumbers.resize(copy.names.size());
    copy.helpers.or(helpers);
    copy.terms.or(terms);
    copy.facts.or(Bits.minus(facts, noLongerFacts));
    copy.shown.or(shown);
    copy.representatives.putAll(representatives);
    return copy;
  }

  /** Adds an atom with the name and the role of one in another table. */
  int copyOf(Atoms table, int original) {
    int atom = fresh();
    names.set(atom, table.names.get(original));
    inputNumbers.set(atom, table.inputNumbers.get(original));
    helpers.set(atom, table.helpers.get(original));
    terms.set(atom, table.terms.get(original));
    facts.set(atom, table.facts.get(original));
    return atom;
  }

  void rename(int atom, byte @Nullable [] name) {
    names.set(atom, name);
  }

  public int count() {
    return names.size() - 1;
  }

  /** The name in UTF-8, not to be changed; null if the atom has none. */
  public byte @Nullable [] rawName(int atom) {
    return names.get(atom);
  }

  public boolean isNamed(int atom) {
    return names.get(atom) != null;
  }

  public String name(int atom) {
    byte[] name = names.get(atom);
    if (name != null) {
      return new String(name, UTF_8);
    }
    int number = inputNumbers.get(atom);
    return number == 0 ? "_aux(" + atom + ")" : "_atom(" + number + ")";
  }

  public boolean isHelper(int atom) {
    return helpers.get(atom);
  }

  public boolean isFact(int atom) {
    return facts.get(atom);
  }

  public boolean isTerm(int atom) {
    return terms.get(atom);
  }

  /** The atom that reports speak of in place of this one; nearly always itself. */
  public int representative(int atom) {
    return representatives.getOrDefault(atom, atom);
  }

  public BitSet helpers() {
    return Bits.copy(helpers);
  }

  public BitSet ordinary() {
    return Bits.minus(Bits.upTo(count()), helpers);
  }

  public BitSet facts() {
    return Bits.copy(facts);
  }

  public BitSet frontier() {
    return Bits.copy(frontier);
  }

  public BitSet shown() {
    return Bits.copy(shown);
  }
}
