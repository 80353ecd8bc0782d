package org.paracoh.internal.search;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Dependencies;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.rewrite.Believable;

/** Parts of the believable atoms that are worth a search of their own. */
public final class Foci {
  private static final int MOST = 6;

  private Foci() {}

  /** For each predicate under "not", its atoms and their consequences. */
  static List<BitSet> byPredicate(Scope scope) {
    GroundProgram program = scope.search().program();
    Map<Signature, BitSet> predicates = new LinkedHashMap<>();
    for (int atom : Bits.members(Bits.common(scope.believable(), program.helpers().readThere()))) {
      predicates
          .computeIfAbsent(Signature.of(program.atoms().name(atom)), unused -> new BitSet())
          .set(atom);
    }
    return smallest(predicates.values()).stream()
        .map(
            seeds ->
                Bits.common(
                    Believable.from(program, scope.search().semantics(), seeds).atoms(),
                    scope.believable()))
        .toList();
  }

  /** The atoms under "not" on odd loops, and their consequences. */
  public static BitSet onOddLoops(GroundProgram program, Semantics semantics) {
    BitSet seeds =
        Bits.common(new Dependencies(program).onOddLoops(), program.helpers().readThere());
    return Believable.from(program, semantics, seeds).atoms();
  }

  public static List<BitSet> smallest(Collection<BitSet> parts) {
    return parts.stream().sorted(Comparator.comparingInt(BitSet::cardinality)).limit(MOST).toList();
  }
}
