package org.paracoh.internal.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Finds a conflict and a repair among things that a solver can switch off, each through an atom.
 *
 * <p>Each call switches off a minimal set of the open things. One of those is then needed in a
 * conflict, and the others are left to the solver from then on. So a conflict of k things takes k +
 * 1 calls, however many there are.
 */
public final class SwitchSearch {
  /**
   * What is known so far, as sets of switches.
   *
   * @param conflict what cannot all stay on; empty if no setting of the switches helps
   * @param repairs minimal sets whose switching off, with all else on, leaves an answer set
   */
  public record Progress(BitSet conflict, boolean minimal, List<BitSet> repairs) {}

  private SwitchSearch() {}

  /**
   * With every switch on, the program must have no answer set.
   *
   * @param preference picks the member of a set that the conflict should keep
   * @param goOn is asked before each further step
   */
  public static void run(
      Search search,
      BitSet switches,
      Comparator<Integer> preference,
      Consumer<Progress> listener,
      BooleanSupplier goOn,
      Stop stop) {
    BitSet open = Bits.copy(switches);
    BitSet needed = new BitSet();
    List<BitSet> repairs = new ArrayList<>();
    do {
      SolverQuery query = search.plain();
      needed.stream().forEach(kept -> query.add(new Rule().when(kept)));
      Goal goal =
          open.isEmpty()
              ? Goal.enumerate(1)
              : Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, Bits.members(open), 1);
      Optional<Candidate> found = query.attempt(goal, stop).found();
      if (found.isEmpty()) {
        listener.accept(new Progress(needed, true, repairs));
        return;
      }
      BitSet off = Bits.common(found.get().here(), open);
      if (off.isEmpty()) {
        // gringo has grounded this program differently, so nothing can be said.
        return;
      }
      if (Bits.union(open, needed).equals(switches)) {
        repairs.add(off);
      }
      needed.set(off.stream().boxed().max(preference).orElseThrow());
      open.andNot(off);
      listener.accept(new Progress(Bits.union(open, needed), false, List.copyOf(repairs)));
    } while (goOn.getAsBoolean());
  }
}
