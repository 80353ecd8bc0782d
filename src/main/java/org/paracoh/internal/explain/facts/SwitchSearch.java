package org.paracoh.internal.explain.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.paracoh.internal.ground.OptionalFacts;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * Finds a conflict and a repair among facts that a solver can switch off, each through an atom.
 *
 * <p>Each call switches off a minimal set of the open facts. One of those is then needed in a
 * conflict, and the others are left to the solver from then on. So a conflict of k facts takes k +
 * 1 calls, however many there are.
 */
public final class SwitchSearch {
  /**
   * What is known so far, as sets of switches.
   *
   * @param conflict what cannot all stay on; empty if no setting of the switches helps
   * @param repairs minimal sets whose switching off, with all else on, leaves an answer set
   */
  public record Progress(BitSet conflict, boolean minimal, List<BitSet> repairs) {
    /** Of the smallest, the one whose first member is preferred. */
    public Optional<BitSet> bestRepair(Comparator<Integer> preference) {
      return repairs.stream()
          .max(
              Comparator.comparing((BitSet set) -> -set.cardinality())
                  .thenComparing(set -> set.nextSetBit(0), preference));
    }

    public boolean eachIsRepair() {
      return !conflict.isEmpty()
          && conflict.stream().allMatch(atom -> repairs.contains(Bits.of(atom)));
    }
  }

  /** Each wrong guess at the externals costs a grounding, and there can be one for each subset. */
  private static final int MOST_WRONG_GUESSES = 200;

  private static final long CONFLICTS_FOR_SMALLEST = 30_000;

  private final Search search;
  private final OptionalFacts facts;
  private final Comparator<Integer> preference;
  private final BitSet open;
  private final BitSet needed = new BitSet();
  private final List<BitSet> repairs = new ArrayList<>();
  private int wrongGuesses;

  /** Once counting was needed, a search from below would only get stuck again. */
  private boolean counted;

  /**
   * With every switch on, the program must have no answer set.
   *
   * @param preference picks the member of a set that the conflict should keep
   */
  public SwitchSearch(Search search, OptionalFacts facts, Comparator<Integer> preference) {
    this.search = search;
    this.facts = facts;
    this.preference = preference;
    open = facts.switches();
  }

  /** Takes one step. Empty if the search cannot go on, which leaves the earlier steps valid. */
  public Optional<Progress> next(Stop stop) {
    Optional<Candidate> found = attempt(stop);
    while (found.isPresent() && !facts.admits(found.get().here(), stop)) {
      if (++wrongGuesses > MOST_WRONG_GUESSES) {
        return Optional.empty();
      }
      found = attempt(stop);
    }
    if (found.isEmpty()) {
      return Optional.of(new Progress(needed, true, repairs));
    }
    BitSet off = Bits.common(found.get().here(), open);
    if (off.isEmpty()) {
      // gringo has grounded this program differently, so nothing can be said.
      return Optional.empty();
    }
    if (Bits.union(open, needed).equals(facts.switches())) {
      repairs.add(off);
    }
    needed.set(off.stream().boxed().max(preference).orElseThrow());
    open.andNot(off);
    return Optional.of(new Progress(Bits.union(open, needed), false, List.copyOf(repairs)));
  }

  /** With a smallest repair, if a short search proves one. */
  public Progress withSmallestRepair(Progress known, Stop stop) {
    BitSet all = facts.switches();
    Goal fewest =
        Goal.optimize(List.of(CostLevel.counting(Bits.members(all))))
            .within(CONFLICTS_FOR_SMALLEST);
    SolverQuery.Attempt attempt = keeping(new BitSet()).attempt(fewest, stop);
    while (attempt.found().isPresent() && !facts.admits(attempt.found().get().here(), stop)) {
      if (++wrongGuesses > MOST_WRONG_GUESSES) {
        return known;
      }
      attempt = keeping(new BitSet()).attempt(fewest, stop);
    }
    // A repair must be minimal, which only an optimum is known to be.
    BitSet off = attempt.found().map(found -> Bits.common(found.here(), all)).orElse(all);
    return attempt.exhausted()
            && !off.isEmpty()
            && off.cardinality() < known.bestRepair(preference).orElseThrow().cardinality()
        ? new Progress(known.conflict(), known.minimal(), List.of(off))
        : known;
  }

  private Optional<Candidate> attempt(Stop stop) {
    if (open.isEmpty()) {
      return keeping(needed).first(stop);
    }
    Goal fewestOff = Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, Bits.members(open), 1);
    if (search.mayCount() && search.solver().countsConflicts()) {
      if (!counted) {
        SolverQuery.Attempt quick =
            keeping(needed).attempt(fewestOff.within(search.countedConflicts()), stop);
        if (isSettled(quick)) {
          return quick.found();
        }
      }
      SolverQuery.Attempt halved = byHalves(stop);
      if (isSettled(halved)) {
        return halved.found();
      }
    }
    return keeping(needed).attempt(fewestOff, stop).found();
  }

  private static boolean isSettled(SolverQuery.Attempt attempt) {
    return attempt.found().isPresent() || attempt.exhausted();
  }

  /**
   * Switches facts on in ever smaller groups. Unlike a search from below, each question is for any
   * answer set, which counting may refute. It gives up at the first that stays open.
   */
  private SolverQuery.Attempt byHalves(Stop stop) {
    Goal any = Goal.enumerate(1).within(search.countedConflicts());
    SolverQuery.Attempt best = keeping(needed).attempt(any, stop);
    Deque<BitSet> groups = new ArrayDeque<>(List.of(open));
    while (best.found().isPresent() && !groups.isEmpty()) {
      BitSet off = best.found().get().here();
      BitSet group = Bits.common(groups.pop(), off);
      if (group.isEmpty()) {
        continue;
      }
      BitSet on = Bits.union(Bits.union(needed, Bits.minus(open, off)), group);
      SolverQuery.Attempt next = keeping(on).attempt(any, stop);
      counted |= next.counted();
      if (!next.refuted()) {
        best = next;
      } else if (group.cardinality() > 1) {
        BitSet front = Bits.frontHalf(group);
        groups.push(Bits.minus(group, front));
        groups.push(front);
      }
    }
    return best;
  }

  private SolverQuery keeping(BitSet on) {
    SolverQuery query = search.plain();
    facts.lessons().forEach(query::add);
    Bits.union(on, facts.fixed()).stream().forEach(kept -> query.add(new Rule().when(kept)));
    return query;
  }
}
