package org.paracoh.internal.explain;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/** The pairs of an atom and its strong negation. */
final class Clashes {
  private final Atoms atoms;
  private final BitSet facts;
  private final IntIntHashMap opposites = new IntIntHashMap();
  private final IntArrayList negated = new IntArrayList();
  private boolean amongFacts;

  Clashes(Atoms atoms) {
    this.atoms = atoms;
    facts = atoms.facts();
    Map<String, Integer> byPositiveName = new HashMap<>();
    int[] ordinary = Bits.members(atoms.ordinary());
    for (int atom : ordinary) {
      byte[] name = atoms.rawName(atom);
      if (name != null && name[0] == '-') {
        byPositiveName.put(atoms.name(atom).substring(1), atom);
      }
    }
    for (int i = 0; !byPositiveName.isEmpty() && i < ordinary.length; i++) {
      Integer opposite = byPositiveName.get(atoms.name(ordinary[i]));
      if (opposite != null) {
        opposites.put(ordinary[i], opposite);
        opposites.put(opposite, ordinary[i]);
        negated.add(opposite);
        amongFacts |= facts.get(opposite) && facts.get(ordinary[i]);
      }
    }
  }

  /** A constraint for each pair, the negated atom first. */
  void forEach(RuleSink sink) {
    for (int atom : negated.toArray()) {
      sink.add(new Rule().when(atom).when(opposites.get(atom)));
    }
  }

  /** Whether gringo made this constraint for a pair. There, a fact has no name. */
  boolean isGringos(Rule constraint) {
    int[] open =
        Arrays.stream(constraint.body.toArray())
            .filter(literal -> literal < 0 || !(facts.get(literal) && !atoms.isNamed(literal)))
            .toArray();
    return switch (open.length) {
      case 0 -> amongFacts;
      case 1 -> facts.get(opposites.get(open[0]));
      case 2 -> opposites.get(open[0]) == open[1];
      default -> false;
    };
  }
}
