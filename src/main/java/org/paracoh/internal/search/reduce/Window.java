package org.paracoh.internal.search.reduce;

import java.util.BitSet;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;

/**
 * The rules of a neighbourhood alone, with a free choice of each atom that has a rule elsewhere.
 * Every answer set of the whole program shows as one of these, so what holds in all of these holds
 * in all of those.
 */
public final class Window {
  private Window() {}

  /** {@code certain} are atoms that are known to hold in every answer set. */
  public static Reduced of(RuleIndex index, Neighbourhood near, BitSet certain) {
    Reduced reduced = new Reduced(new BitSet());
    BitSet atoms = new BitSet();
    Rule rule = new Rule();
    near.rules.stream()
        .forEach(
            number -> {
              index.read(number, rule).markAtoms(atoms);
              reduced.add(rule);
            });
    for (int atom : Bits.members(atoms)) {
      if (index.facts.get(atom) || certain.get(atom)) {
        reduced.add(rule.clear().derive(atom));
      } else if (isDefinedElsewhere(index, near, atom)) {
        reduced.add(rule.clear().choose(atom));
      }
    }
    return reduced;
  }

  private static boolean isDefinedElsewhere(RuleIndex index, Neighbourhood near, int atom) {
    for (int i = index.definers.start(atom); i < index.definers.end(atom); i++) {
      if (!near.rules.get(index.definers.value(i))) {
        return true;
      }
    }
    return false;
  }
}
