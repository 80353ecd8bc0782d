package org.paracoh.internal.search.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Beliefs;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.search.count.Allocation;
import org.paracoh.internal.solver.Goal;

/** Gets any candidate at all, or the proof that there is none. A budget of 0 conflicts is none. */
record FirstCandidate(Scope scope, SearchState state) {
  /**
   * Few beliefs, and the same ones each time. If the budget is enough, this settles the search with
   * a smallest gap.
   */
  void fewestBeliefs(long conflicts, Stop stop) {
    Optional<Candidate> best = state.best();
    BitSet atoms = Tuning.isSmall(scope) ? scope.believable() : state.likely();
    SolverQuery query =
        best.map(known -> scope.query(known.gap()).below(known.gap()))
            .orElseGet(() -> scope.query(atoms));
    int[] gaps = query.gapAtoms();
    Goal goal = gaps.length == 0 ? Goal.enumerate(1) : Goal.over(Goal.Kind.DESCEND, gaps, 0);
    SolverQuery.Attempt attempt = query.attempt(goal.within(conflicts), stop);
    attempt.found().ifPresent(state::offer);
    if (attempt.refuted() && best.isEmpty()) {
      state.takeIn(attempt, atoms);
    } else if (attempt.exhausted()) {
      state.settle(attempt.found().or(() -> best));
    }
  }

  /**
   * The atoms of a maximum flow from the program's demands to its resources, which keeps close to
   * some true atoms. None if there are no such demands.
   */
  int[] flow(BitSet atoms, BitSet preferred, int turn, Stop stop) {
    if (!scope.search().mayCount()) {
      return new int[0];
    }
    SolverQuery query = scope.query(atoms);
    int[] noBeliefs = Arrays.stream(query.gapAtoms()).map(atom -> -atom).toArray();
    Allocation allocation =
        query
            .counting(stop)
            .allocate(noBeliefs, literal -> literal > 0 && preferred.get(literal), turn);
    if (allocation.fallsShort()) {
      state.suspectShortage();
    }
    return allocation.atoms();
  }

  Optional<Candidate> along(int[] flow, BitSet atoms, long conflicts, Stop stop) {
    long affordable = Tuning.affordable(conflicts, flow.length + atoms.cardinality(), scope);
    return flow.length == 0
        ? Optional.empty()
        : attempt(atoms, query -> flowFirst(flow, query).within(affordable), stop);
  }

  /** Then it believes only what it must. */
  private static Goal flowFirst(int[] flow, SolverQuery query) {
    int[] literals =
        IntStream.concat(Arrays.stream(flow), Arrays.stream(query.gapAtoms()).map(gap -> -gap))
            .toArray();
    return Goal.over(Goal.Kind.MANY_TRUE, literals, 1).inOrder(i -> i < flow.length ? 1 : 0);
  }

  /** Believes all that it can. */
  Optional<Candidate> believingAll(long conflicts, Stop stop) {
    return attempt(
        scope.believable(),
        query -> Goal.over(Goal.Kind.MANY_TRUE, query.gapAtoms(), 1).within(conflicts),
        stop);
  }

  /**
   * Where beliefs have consequences, a candidate needs a classical model, and that is a far smaller
   * question.
   */
  void refuteClassically(long conflicts, Stop stop) {
    Search search = scope.search();
    if (Beliefs.haveConsequences(search.semantics())
        && search.hasNoClassicalModel(conflicts, stop)) {
      state.settle(Optional.empty());
    }
  }

  /** Where each conflict costs as much as a load, a candidate with few true atoms may take none. */
  void fewTrue(long conflicts, Stop stop) {
    long affordable = Tuning.affordable(conflicts, scope.believable().cardinality(), scope);
    attempt(
        scope.believable(),
        query -> Goal.enumerate(1).within(affordable).with(Goal.Hint.OTHERS_FALSE),
        stop);
  }

  /** There may be none, and the solver refutes far sooner with its own heuristic. */
  void unguided(long conflicts, Stop stop) {
    attempt(scope.believable(), query -> Goal.enumerate(1).within(conflicts), stop);
  }

  private Optional<Candidate> attempt(BitSet atoms, Function<SolverQuery, Goal> goal, Stop stop) {
    SolverQuery query = scope.query(atoms);
    SolverQuery.Attempt attempt = query.attempt(goal.apply(query), stop);
    state.takeIn(attempt, atoms);
    return attempt.found();
  }
}
