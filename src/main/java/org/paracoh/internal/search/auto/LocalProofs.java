package org.paracoh.internal.search.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.search.reduce.Neighbourhood;
import org.paracoh.internal.search.reduce.RuleIndex;
import org.paracoh.internal.search.reduce.Window;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/**
 * Shows that atoms of a gap are needed, from the rules near them alone. Where that covers a whole
 * gap, its proof takes linear time; a solver that has all the rules starts over after each atom.
 */
final class LocalProofs {

  private LocalProofs() {}

  /**
   * The atoms that were shown to be in every gap within this one. It ends at the first window that
   * shows too little.
   */
  static BitSet needed(Scope scope, BitSet gap, Stop stop) {
    SolverQuery query = scope.query(gap);
    RuleIndex index = query.index();
    BitSet open = Bits.of(query.gapAtoms());
    BitSet certain = new BitSet();
    Random random = new Random(1);
    // What one window proves helps those above it.
    int[] seeds = Arrays.stream(index.bottomUp()).filter(open::get).toArray();
    for (boolean fruitful = true; fruitful && !open.isEmpty(); ) {
      Neighbourhood near = new Neighbourhood(index, open, Tuning.WINDOW_RULES, random);
      near.avoid(certain);
      boolean full = false;
      for (int i = 0; i < seeds.length && !full; i++) {
        full = open.get(seeds[i]) && near.growFrom(seeds[i], Tuning.WINDOW_ATOMS);
      }
      int asked = Bits.common(near.atoms(), open).cardinality();
      List<BitSet> common = new ArrayList<>();
      Goal goal = Goal.over(Goal.Kind.CAUTIOUS, new int[0], 0).within(Tuning.WINDOW_CONFLICTS);
      if (scope.search().solve(Window.of(index, near, certain), goal, stop, common::add)
              != Solver.Outcome.EXHAUSTED
          || common.isEmpty()) {
        break;
      }
      certain.or(common.get(common.size() - 1));
      fruitful = 2 * Bits.common(certain, open).cardinality() >= asked;
      open.andNot(certain);
    }
    return Bits.of(gap.stream().filter(atom -> certain.get(query.gap(atom))).toArray());
  }
}
