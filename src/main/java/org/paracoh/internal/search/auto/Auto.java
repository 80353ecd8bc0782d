package org.paracoh.internal.search.auto;

import static org.paracoh.internal.search.auto.Step.Kind.ALONE;
import static org.paracoh.internal.search.auto.Step.Kind.IMPROVING;
import static org.paracoh.internal.search.auto.Step.Kind.PROVING;
import static org.paracoh.internal.search.auto.Step.eachRound;
import static org.paracoh.internal.search.auto.Step.once;
import static org.paracoh.internal.search.auto.Tuning.STRIDE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Race;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;

/** The tuned search: the steps that a {@link Schedule} runs, in their order. */
final class Auto {
  private final Scope scope;
  private final Search search;
  private final SearchState state;
  private final FirstCandidate first;
  private final FromBelow below;
  private final Improvement best;
  private final int cores;

  Auto(Scope scope, SearchState state) {
    this.scope = scope;
    this.state = state;
    search = scope.search();
    cores = search.options().threads();
    first = new FirstCandidate(scope, state);
    below = new FromBelow(scope, state);
    best = new Improvement(scope, state);
  }

  static Optional<Candidate> search(Scope given, Stop stop) {
    Scope scope = given.withLazySupports();
    SearchState state = new SearchState(scope);
    Schedule.run(
        new Auto(scope, state).steps(),
        Tuning.stepsAtOnce(scope),
        state,
        scope.search().options().observer(),
        stop);
    return state.verdict();
  }

  List<Step> steps() {
    return Stream.of(quickProofs(), firstCandidate(), improvements(), longProofs())
        .flatMap(List::stream)
        .toList();
  }

  /**
   * These settle most programs, at little more than the price of the verdict. The likely atoms cost
   * hardly more than the plain program and often spare it, so a single core tries them first.
   */
  private List<Step> quickProofs() {
    long brief = Tuning.briefTurn(0);
    Step plain =
        eachRound("plain program", PROVING, this::lacksVerdict, this::plainBudget, below::plain);
    Step likely =
        once("from below among likely", PROVING, this::hasBudgets, brief, below::amongLikely);
    return List.of(
        once(
            "small program",
            ALONE,
            this::isSmall,
            Tuning.SMALL_PROGRAM_CONFLICTS,
            first::fewestBeliefs),
        once("from below among few", PROVING, () -> true, STRIDE, below::amongFew),
        cores > 1 ? plain : likely,
        cores > 1 ? likely : plain,
        once(
            "from below among all", PROVING, this::mayWinFromBelow, brief, below::brieflyAmongAll));
  }

  /** The ways to a small gap come first. */
  private List<Step> firstCandidate() {
    return List.of(
        once(
            "fewest beliefs",
            IMPROVING,
            () -> triesForCandidate() && !Tuning.hasManyAtoms(scope),
            STRIDE,
            first::fewestBeliefs),
        once("follow a flow", IMPROVING, this::needsFlow, STRIDE, best::followFlow),
        once(
            "few true atoms",
            IMPROVING,
            () -> triesForCandidate() && Tuning.hasDearConflicts(scope),
            STRIDE,
            first::fewTrue),
        eachRound(
            "classical model",
            IMPROVING,
            this::lacksCandidate,
            Tuning::longTurn,
            first::refuteClassically),
        eachRound("any candidate", IMPROVING, this::lacksCandidate, Tuning::turn, first::unguided));
  }

  private List<Step> improvements() {
    return List.of(
        once(
            "neighbourhoods",
            IMPROVING,
            () -> searchesLocally() && Tuning.hasManyAtoms(scope),
            Tuning.NEIGHBOURHOOD_CONFLICTS,
            best::searchNeighbourhoods),
        eachRound(
            "strides", IMPROVING, this::hasCandidate, round -> Tuning.LONG_STRIDE, best::strides),
        eachRound(
            "count the gap",
            IMPROVING,
            this::hasCandidate,
            round -> Tuning.ONE_ATOM_CONFLICTS,
            best::count),
        once(
            "neighbourhoods in a shortage",
            IMPROVING,
            () -> searchesLocally() && !Tuning.hasManyAtoms(scope) && state.suspectsShortage(),
            Tuning.NEIGHBOURHOOD_CONFLICTS,
            best::searchNeighbourhoods),
        once(
            "another start",
            IMPROVING,
            () -> searchesLocally() && !Tuning.hasManyAtoms(scope) && !scope.leavesOutSupports(),
            STRIDE,
            best::startAnew),
        eachRound(
            "from below by part",
            PROVING,
            () -> hasBudgets() && !scope.subsets().isEmpty(),
            Tuning::briefTurn,
            below::amongEachSubset));
  }

  private List<Step> longProofs() {
    return List.of(
        once(
            "from above on all cores",
            ALONE,
            this::mayShareCores,
            Tuning.longTurn(0),
            this::onAllCores),
        eachRound(
            "from above",
            IMPROVING,
            this::hasCandidate,
            Tuning::longTurn,
            (conflicts, stop) -> best.descend(conflicts, 1, stop)),
        eachRound(
            "from below in order",
            PROVING,
            this::hasBudgets,
            Tuning::turn,
            below::inNextFixedOrder),
        eachRound(
            "from below",
            PROVING,
            this::hasBudgets,
            round -> Tuning.briefTurn(round + 1),
            below::inActiveOrder),
        once("from below to the end", PROVING, () -> !hasBudgets(), 0, below::inActiveOrder));
  }

  private void onAllCores(long conflicts, Stop stop) {
    try {
      best.descend(conflicts, cores, stop);
    } catch (SolverException e) {
      // Such as a clingo that was built without threads.
      Race.warnOf(e, search.options().observer());
    }
  }

  /** A proof from above includes this one, so a single core spends little on it. */
  private long plainBudget(int round) {
    return cores > 1 ? 0 : Tuning.earlyTurn(scope, round);
  }

  /** Without budgets, a step ends only with its answer. */
  private boolean hasBudgets() {
    return search.solver().countsConflicts();
  }

  /** It has to refute the plain program too, on which a single core has spent more by then. */
  private boolean mayWinFromBelow() {
    return hasBudgets() && (cores > 1 || state.isIncoherent());
  }

  private boolean isSmall() {
    return hasBudgets() && Tuning.isSmall(scope);
  }

  private boolean lacksVerdict() {
    return !state.isIncoherent() && (hasBudgets() || cores > 1);
  }

  private boolean hasCandidate() {
    return state.best().isPresent();
  }

  private boolean lacksCandidate() {
    return !hasCandidate();
  }

  private boolean triesForCandidate() {
    return hasBudgets() && lacksCandidate();
  }

  /** Otherwise the flow waits for the count, so that an easy run does without both. */
  private boolean needsFlow() {
    return hasBudgets()
        && !scope.leavesOutSupports()
        && state.best().map(known -> known.gapSize() >= Tuning.LARGE_GAP).orElse(true);
  }

  private boolean searchesLocally() {
    return hasCandidate() && Tuning.solvesParts(scope);
  }

  /** A large program may yet be coherent, and then the plain call is the way to its answer. */
  private boolean mayShareCores() {
    return cores > 1
        && hasCandidate()
        && (state.isIncoherent() || isSmall())
        && search.isSafeOnThreads();
  }
}
