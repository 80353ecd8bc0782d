package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the output statements of a ground program into names, terms and the set that is shown. */
public final class Naming {
  private final ProgramBuilder builder;
  private final Atoms atoms;
  private final List<byte[]> factNames = new ArrayList<>();
  private final Map<ByteBuffer, Integer> termsByName = new HashMap<>();
  private final Map<ByteBuffer, Integer> aliases = new HashMap<>();
  private final Rule rule = new Rule();

  Naming(ProgramBuilder builder, Atoms atoms) {
    this.builder = builder;
    this.atoms = atoms;
  }

  /** A name for an atom if the condition allows, and otherwise a term. */
  public void output(byte[] name, IntArrayList condition) {
    int atom = condition.size() == 1 ? condition.get(0) : 0;
    if (condition.isEmpty()) {
      factNames.add(name);
    } else if (atom > 0 && !atoms.isNamed(atom)) {
      atoms.rename(atom, name);
    } else {
      term(name, condition);
    }
  }

  public boolean namesFact(byte[] name) {
    return factNames.stream().anyMatch(each -> Arrays.equals(each, name));
  }

  /** Shows a term whenever the condition holds. */
  public void term(byte[] name, IntArrayList condition) {
    rule.clear().derive(termNamed(name)).body.addAll(condition);
    builder.add(rule);
  }

  /** Says that an atom only stands in for the one with this name, which need not exist. */
  public void alias(byte[] name, int atom) {
    aliases.put(ByteBuffer.wrap(name), atom);
  }

  private int termNamed(byte[] name) {
    Integer known = termsByName.get(ByteBuffer.wrap(name));
    if (known != null) {
      return known;
    }
    int term = builder.newHelper();
    atoms.terms.set(term);
    atoms.rename(term, name);
    termsByName.put(ByteBuffer.wrap(name), term);
    return term;
  }

  /** gringo does not say which fact has which name. Facts that no rule reads are all alike. */
  void nameFacts(BitSet read) {
    BitSet spare = Bits.minus(atoms.facts, read);
    int atom = 0;
    for (byte[] name : factNames) {
      while (atom >= 0 && (atom == 0 || atoms.isNamed(atom))) {
        atom = spare.nextSetBit(atom + 1);
      }
      int fact = atom > 0 ? atom : atoms.fresh();
      atoms.rename(fact, name);
      if (atom < 0) {
        builder.add(rule.clear().derive(fact));
      }
    }
  }

  /** Maps each stand-in to its original. One without an original takes over the name. */
  IntIntHashMap resolveAliases() {
    IntIntHashMap originals = new IntIntHashMap();
    for (int atom = 1; !aliases.isEmpty() && atom <= atoms.count(); atom++) {
      byte[] name = atoms.rawName(atom);
      Integer standIn =
          name == null || atoms.isTerm(atom) ? null : aliases.remove(ByteBuffer.wrap(name));
      if (standIn != null) {
        originals.put(standIn, atom);
      }
    }
    aliases.forEach(
        (name, atom) -> {
          byte[] bytes = new byte[name.remaining()];
          name.get(0, bytes);
          atoms.rename(atom, bytes);
          atoms.frontier.set(atom);
        });
    return originals;
  }

  void show(Display display, boolean namesMayRepeat) {
    for (int atom = 1; atom <= atoms.count(); atom++) {
      byte[] name = atoms.rawName(atom);
      boolean visible;
      if (atoms.isHelper(atom)) {
        visible = atoms.isTerm(atom) && !display.everything();
      } else if (name == null) {
        visible = display.everything() && !atoms.facts.get(atom);
      } else {
        visible = display.everything() || display.selects().test(name);
      }
      if (visible || (atoms.isTerm(atom) && namesMayRepeat)) {
        atoms.shown.set(atom);
      }
    }
    if (namesMayRepeat || (!termsByName.isEmpty() && !display.everything())) {
      mergeNamesakes(namesMayRepeat);
    }
  }

  private void mergeNamesakes(boolean amongAtoms) {
    Map<ByteBuffer, Integer> firstBearers = new HashMap<>();
    for (int atom : Bits.members(atoms.ordinary())) {
      byte[] name = atoms.rawName(atom);
      if (name != null) {
        Integer first = amongAtoms ? firstBearers.putIfAbsent(ByteBuffer.wrap(name), atom) : null;
        if (first != null) {
          representByTerm(first, name);
        }
        if (termsByName.containsKey(ByteBuffer.wrap(name))) {
          representByTerm(atom, name);
        }
      }
    }
  }

  private void representByTerm(int atom, byte[] name) {
    int term = termNamed(name);
    atoms.representatives.put(atom, term);
    if (atoms.shown.get(atom)) {
      atoms.shown.clear(atom);
      atoms.shown.set(term);
      builder.add(rule.clear().derive(term).when(atom));
    }
  }
}
