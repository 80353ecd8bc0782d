package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.BitSet;
import java.util.List;

/** Some rules as a program of their own, renumbered so that work on it costs only their size. */
public final class Subprogram {
  private final GroundProgram whole;
  private final Atoms atoms;
  private final RuleStore rules = new RuleStore();
  private final IntArrayList originals = IntArrayList.from(0);
  private final IntIntHashMap numbers = new IntIntHashMap();
  private final GroundProgram program;

  Subprogram(GroundProgram whole, RuleStore chosen) {
    this.whole = whole;
    atoms = whole.atoms().none();
    chosen.forEach(
        rule -> {
          renumber(rule.head);
          renumber(rule.body);
          rules.add(rule);
        });
    program =
        new GroundProgram(
            atoms,
            rules,
            new Helpers(atoms, rules, List.of()),
            List.of(),
            new BitSet(),
            whole.extended(),
            whole.disjunctive(),
            new int[0]);
  }

  public GroundProgram program() {
    return program;
  }

  /** The atoms here that stand for these atoms of the whole program. */
  public BitSet among(BitSet ofWhole) {
    BitSet found = new BitSet();
    for (int atom = 1; atom < originals.size(); atom++) {
      found.set(atom, ofWhole.get(originals.get(atom)));
    }
    return found;
  }

  /** Adds atoms of the subprogram to a set of atoms of the whole program. */
  public void mark(BitSet ofSubprogram, BitSet ofWhole) {
    ofSubprogram.stream().forEach(atom -> ofWhole.set(originals.get(atom)));
  }

  private void renumber(IntArrayList literals) {
    for (int i = 0; i < literals.size(); i++) {
      literals.set(i, Integer.signum(literals.get(i)) * number(Math.abs(literals.get(i))));
    }
  }

  private int number(int original) {
    int atom = numbers.get(original);
    if (atom == 0) {
      atom = atoms.copyOf(whole.atoms(), original);
      numbers.put(original, atom);
      originals.add(original);
      if (atoms.facts.get(atom)) {
        rules.add(new Rule().derive(atom));
      }
    }
    return atom;
  }
}
