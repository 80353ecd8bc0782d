package org.paracoh.internal.search.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.search.reduce.Neighbourhood;
import org.paracoh.internal.search.reduce.Reduced;
import org.paracoh.internal.search.reduce.Residual;
import org.paracoh.internal.search.reduce.RuleIndex;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/**
 * Large neighbourhood search. Each step keeps the current candidate outside some atoms near a
 * believed one, and has the solver believe as little as it can of what is left. It proves nothing.
 * A gap of equal size is taken too, so that beliefs wander until they meet and cancel.
 */
final class NeighbourhoodSearch {
  private final Scope scope;
  private final SearchState state;
  private final SolverQuery query;
  private final BitSet believable;

  /** Atoms of which no more may come to be believed. After a flow, that would undo its work. */
  private final BitSet capped;

  private final RuleIndex index;
  private final BitSet guessed = new BitSet();
  private final BitSet decisions;
  private final BitSet unvisited = new BitSet();
  private final Random random;
  private Candidate current;
  private int flows;

  /**
   * The steps that used up their conflicts. Each may have missed a gain that another try would
   * find.
   */
  private int hardSteps;

  /** The steps to go before the search from below, which failed, is tried again. */
  private int restFromBelow;

  private int idleBeforeWindows = Tuning.IDLE_STEPS_BEFORE_WINDOWS;
  private double width = Tuning.FIRST_WIDTH;

  /** Starts from a candidate, and may believe these atoms, among which are those of its gap. */
  NeighbourhoodSearch(
      Scope scope, SearchState state, Candidate start, BitSet believable, long seed) {
    this.scope = scope;
    this.state = state;
    this.believable = believable;
    capped = state.suspectsShortage() ? AtomSubsets.rarelyIn(start.gap(), scope) : new BitSet();
    current = start;
    random = new Random(seed);
    GroundProgram program = scope.search().program();
    query = scope.query(believable);
    index = query.index();
    program
        .rules()
        .forEach(
            rule -> {
              if (rule.soleHead() == 0) {
                rule.markHead(guessed);
              }
            });
    decisions = Bits.union(Bits.union(program.helpers().readThere(), guessed), believable);
    decisions.and(program.atoms().ordinary());
    decisions.andNot(program.atoms().facts());
  }

  /**
   * Goes on for as long as it takes a tenth, or some atoms, off the gap now and then. It may take
   * the longer, the longer it has done so, but a gap of a few atoms soon goes to the proofs.
   */
  void improve(long conflicts, GapCount count, Stop stop) {
    int milestone = current.gapSize();
    int idle = 0;
    for (int steps = 1, last = patience(0); steps <= last && state.isOpen(); steps++) {
      int before = current.gapSize();
      step(conflicts, stop);
      boolean gained = current.gapSize() < before;
      if (current.gapSize() <= nextMilestone(milestone)) {
        milestone = current.gapSize();
        last = steps + patience(milestone);
      }
      offerBelow(gained ? Tuning.OFFER_BELOW : 1);
      idle = gained ? 0 : idle + 1;
      if (idle == idleBeforeWindows && current.gapSize() >= Tuning.LARGE_GAP) {
        tryWindows(stop);
      }
      if (state.isOpen()
          && count.isAffordable(current.gapSize())
          && idle >= Tuning.idleSteps(current.gapSize())) {
        idle = 0;
        afterStall(count, stop);
      }
    }
    offerBelow(1);
  }

  /** Where there is a shortage nothing else is likely to help, so each gain counts. */
  private double nextMilestone(int last) {
    return state.suspectsShortage()
        ? last - 1
        : Math.max(Tuning.MILESTONE * last, last - Tuning.MILESTONE_ATOMS);
  }

  private int patience(int gapSize) {
    return state.suspectsShortage()
        ? Tuning.SHORTAGE_PATIENCE
        : Tuning.LEAST_PATIENCE + Math.min(2 * hardSteps, Tuning.PATIENCE_PER_ATOM * gapSize);
  }

  private void offerBelow(double shareOfBest) {
    if (current.gapSize() < state.best().orElseThrow().gapSize() * shareOfBest) {
      state.offer(scope.search().checked(current));
    }
  }

  /**
   * A gap that has to be large is proved from the rules near its atoms in linear time, while a
   * count reads the whole program for each atom. So this is tried once early, and then before each
   * count.
   */
  private void tryWindows(Stop stop) {
    FromAbove above = new FromAbove(scope, state, scope.search().checked(current));
    above.proveLocally(stop);
    if (2 * above.unproved().cardinality() < above.gapSize()) {
      above.strides(Tuning.STRIDE, stop);
      current = above.current();
    }
    idleBeforeWindows = Tuning.idleSteps(current.gapSize());
  }

  /**
   * The gap may be minimal. If not, beliefs that could cancel may lie far apart. A flow joins them
   * at once, and what it breaks on the way is soon mended.
   */
  private void afterStall(GapCount count, Stop stop) {
    if (current.gapSize() <= state.best().orElseThrow().gapSize()) {
      FromAbove above = new FromAbove(scope, state, scope.search().checked(current));
      count.prove(above, Tuning.ONE_ATOM_CONFLICTS, stop);
      current = above.current();
    }
    if (state.isOpen() && state.suspectsShortage()) {
      FirstCandidate anew = new FirstCandidate(scope, state);
      int[] flow = anew.flow(believable, current.here(), ++flows, stop);
      current = anew.along(flow, believable, Tuning.STRIDE, stop).orElse(current);
    }
  }

  void step(long conflicts, Stop stop) {
    stop.check();
    BitSet free =
        Bits.of(
            neighbourhood().stream()
                .filter(
                    atom -> decisions.get(atom) && (!index.isHub(atom) || current.gap().get(atom)))
                .toArray());
    BitSet kept =
        Bits.common(Bits.minus(decisions, free), Bits.union(current.here(), current.gap()));
    int believed = Bits.common(free, current.gap()).cardinality();
    // Descending takes an answer for each belief that it drops, which is too slow where many atoms
    // are believed.
    boolean fromBelow = --restFromBelow < 0 && Tuning.CROWDED_SHARE * believed > free.cardinality();
    Reduced left = fixOutside(free, kept);
    BitSet far = fromBelow ? new BitSet() : kept;
    int[] beliefs = beliefs(left, free, far);
    if (beliefs.length == 0) {
      return;
    }
    int cost =
        beliefs(left, Bits.common(free, current.gap()), Bits.common(far, current.gap())).length;
    left.limit(
        beliefs(left, Bits.common(free, capped), Bits.common(kept, capped)),
        beliefs(
                left,
                Bits.common(Bits.common(free, current.gap()), capped),
                Bits.common(Bits.common(kept, current.gap()), capped))
            .length);
    Goal goal =
        fromBelow
            ? Goal.over(Goal.Kind.MINIMAL_FROM_BELOW, beliefs, 1)
            : Goal.over(Goal.Kind.DESCEND, beliefs, 0).atMost(cost);
    List<BitSet> answers = new ArrayList<>();
    Solver.Outcome outcome =
        scope.search().solve(left, goal.within(conflicts + 2L * believed), stop, answers::add);
    adapt(fromBelow, !answers.isEmpty(), outcome == Solver.Outcome.EXHAUSTED);
    for (BitSet answer : answers) {
      Candidate found = query.candidate(answer);
      Candidate next =
          new Candidate(found.here(), Bits.union(found.gap(), Bits.minus(kept, found.here())));
      current = next.gapSize() <= current.gapSize() ? next : current;
    }
  }

  /** A literal for each of these atoms that holds if it is believed, where that is still open. */
  private int[] beliefs(Reduced left, BitSet free, BitSet kept) {
    return left.literals(
        IntStream.concat(
            free.stream().map(query::gap),
            kept.stream().filter(atom -> query.gap(atom) != 0).map(atom -> -atom)));
  }

  /** Keeps the width near where the solver runs out of conflicts. */
  private void adapt(boolean fromBelow, boolean answered, boolean exhausted) {
    if (answered && (fromBelow || exhausted)) {
      width =
          Math.min(
              Tuning.MOST_WIDTH, width * (fromBelow ? Tuning.CROWDED_WIDENING : Tuning.WIDENING));
      return;
    }
    hardSteps++;
    width = answered ? width : Math.max(Tuning.LEAST_WIDTH, width / Tuning.WIDENING);
    restFromBelow = fromBelow ? Tuning.REST_AFTER_FAILURE : restFromBelow;
  }

  Candidate current() {
    return current;
  }

  private BitSet neighbourhood() {
    BitSet believed = Bits.minus(current.gap(), scope.floor());
    if (!believed.intersects(unvisited)) {
      unvisited.or(decisions);
    }
    int[] seeds = Bits.members(Bits.common(believed, unvisited));
    Neighbourhood near = new Neighbourhood(index, decisions, Integer.MAX_VALUE, random);
    int wanted = (int) Math.min(width, Math.ceil(decisions.cardinality() / 2.0));
    int offset = seeds.length == 0 ? 0 : random.nextInt(seeds.length);
    boolean wideEnough = false;
    for (int i = 0; i < seeds.length && !wideEnough; i++) {
      int seed = seeds[(offset + i) % seeds.length];
      unvisited.clear(seed);
      // An atom whose every rule needs another believed atom cannot become true by a change near
      // it.
      // But where no new root may be believed, a long chain is cut short best in its middle.
      int centre = !capped.isEmpty() && random.nextBoolean() ? seed : index.rootOf(seed, believed);
      wideEnough = !near.atoms().get(seed) && near.growFrom(centre, wanted);
    }
    unvisited.andNot(near.atoms());
    return near.atoms();
  }

  /**
   * The {@code kept} atoms stay true or believed, but which of the two follows from the change,
   * however far away.
   */
  private Reduced fixOutside(BitSet free, BitSet kept) {
    Residual residual = new Residual(index);
    for (int atom : Bits.members(Bits.minus(decisions, free))) {
      int gap = query.gap(atom);
      if (gap == 0 || !kept.get(atom) || guessed.get(atom)) {
        residual.fix(atom, current.here().get(atom));
      }
      if (gap != 0 && kept.get(atom)) {
        residual.assume(query.there(atom));
      }
      // Most gap atoms are read only by the rule for "true or believed", and then need not be sent.
      if (gap != 0 && kept.get(atom) && index.readings(gap) > 1) {
        residual.alwaysChoose(gap);
      } else if (gap != 0) {
        residual.fix(gap, false);
      }
      if (gap != 0 && !kept.get(atom)) {
        residual.fix(query.there(atom), false);
      }
    }
    return residual.reduce();
  }
}
