package org.paracoh.internal.ground;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.HashMap;
import java.util.Map;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/** The pairs of an atom and its strong negation. */
final class Clashes {

  private final IntIntHashMap opposites = new IntIntHashMap();
  private final IntArrayList negated = new IntArrayList();

  Clashes(Atoms atoms) {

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

        opposites.put(opposite, ordinary[i]);
        negated.add(opposite);
      }
    }
  }

  /** A constraint for each pair, the negated atom first. */
  void forEach(RuleSink sink) {
    for (int atom : negated.toArray()) {
      sink.add(new Rule().when(atom).when(opposites.get(atom)));
    }
  }
}
