package org.paracoh.internal.search.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;

/** Parts of the believable atoms that are worth a search of their own. */
final class AtomSubsets {

  private AtomSubsets() {}

  /** The smallest of the scope's own parts, each with the floor. */
  static List<BitSet> of(Scope scope) {
    return smallest(scope.subsets()).stream()
        .map(part -> Bits.union(part, scope.floor()))
        .filter(part -> !part.equals(scope.believable()))
        .distinct()
        .toList();
  }

  /**
   * A small share of many atoms, or none: those on odd loops, those that no rule derives, and the
   * smallest predicates, as far as they fit in with their consequences.
   */
  static BitSet few(Scope scope) {
    BitSet few = new BitSet();
    int believable = scope.believable().cardinality();
    if (believable < Tuning.ENOUGH_ATOMS_FOR_FEW) {
      return few;
    }
    GroundProgram program = scope.search().program();
    List<BitSet> groups =
        new ArrayList<>(List.of(Believable.oddLoopSeeds(program), underivable(program)));
    groups.addAll(smallest(predicates(scope)));
    for (BitSet group : groups) {
      BitSet seeds = Bits.minus(Bits.common(group, scope.believable()), few);
      if (!seeds.isEmpty()
          && few.cardinality() + seeds.cardinality() <= believable / Tuning.FEW_SHARE) {
        BitSet wider = Bits.union(few, grown(scope, seeds));
        few = wider.cardinality() <= believable / Tuning.FEW_SHARE ? wider : few;
      }
    }
    return few;
  }

  /**
   * The atoms that constraints ask for. Believing these is the most direct way to a candidate. All
   * if they are most of the atoms.
   */
  static BitSet demanded(Scope scope) {
    GroundProgram program = scope.search().program();
    BitSet seeds = new BitSet();
    program
        .rules()
        .forEach(
            rule -> {
              for (int i = 0; rule.isConstraint() && i < rule.body.size(); i++) {
                if (rule.body.get(i) < 0) {
                  seeds.set(-rule.body.get(i));
                }
              }
            });
    program.helpers().expand(seeds);
    BitSet demanded = Bits.union(grown(scope, seeds), scope.floor());
    boolean narrows =
        !demanded.equals(scope.floor())
            && 2 * demanded.cardinality() < scope.believable().cardinality();
    return narrows ? demanded : scope.believable();
  }

  /** A gap, with the other atoms of its predicates. */
  static BitSet akinTo(BitSet gap, Scope scope) {
    BitSet seeds = Bits.copy(gap);
    predicates(scope).stream().filter(gap::intersects).forEach(seeds::or);
    return Bits.union(grown(scope, seeds), gap);
  }

  /** The predicates that a gap has atoms of, but for that of which it has most. */
  static BitSet rarelyIn(BitSet gap, Scope scope) {
    BitSet atoms = new BitSet();
    predicates(scope).stream()
        .filter(gap::intersects)
        .sorted(Comparator.comparingInt(each -> -Bits.common(each, gap).cardinality()))
        .skip(1)
        .forEach(atoms::or);
    return atoms;
  }

  private static List<BitSet> smallest(Collection<BitSet> parts) {
    return parts.stream()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .limit(Tuning.MOST_SUBSETS)
        .toList();
  }

  private static BitSet underivable(GroundProgram program) {
    BitSet atoms = program.helpers().readThere();
    BitSet heads = new BitSet();
    program.rules().forEach(rule -> rule.markHead(heads));
    return Bits.minus(atoms, heads);
  }

  private static Collection<BitSet> predicates(Scope scope) {
    GroundProgram program = scope.search().program();
    Map<Signature, BitSet> predicates = new LinkedHashMap<>();
    for (int atom : Bits.members(Bits.common(scope.believable(), program.helpers().readThere()))) {
      predicates
          .computeIfAbsent(Signature.of(program.atoms().name(atom)), unused -> new BitSet())
          .set(atom);
    }
    return predicates.values();
  }

  private static BitSet grown(Scope scope, BitSet seeds) {
    Search search = scope.search();
    return Bits.common(
        Believable.from(search.program(), search.semantics(), seeds).atoms(), scope.believable());
  }
}
