package org.paracoh.internal.search.auto;

import org.paracoh.api.Rewriting;
import org.paracoh.internal.search.Scope;

/**
 * Every constant of the tuned search. None can make an answer wrong. Budgets are conflicts, and
 * some grow with the program, since every solver call has to load it first.
 */
final class Tuning {
  // Budgets.

  /** A short step. */
  static final long STRIDE = 2000;

  /** Before any count, so that a run which this settles pays for none. */
  static final long LONG_STRIDE = 3 * STRIDE;

  static final long SMALL_PROGRAM_CONFLICTS = 500;
  static final long SPARING_CONFLICTS = 5000;
  static final long NEIGHBOURHOOD_CONFLICTS = 1000;
  static final long ONE_ATOM_CONFLICTS = 300;
  static final long WINDOW_CONFLICTS = 5000;
  private static final long FIRST_TURN_CONFLICTS = 30_000;
  private static final long TURN_GROWTH = 3;
  private static final long RULES_PER_CONFLICT = 30;
  private static final long CONFLICTS_AT_ONE_RULE_PER_ATOM = 10;
  private static final long LEAST_DECISIONS = 2_000_000;

  // Sizes of programs.

  static final int BATCH_RULES = 10_000;
  static final int FEW_BATCHES = 2;
  private static final long SMALL_PROGRAM_RULES = 3000;
  private static final long LARGE_PROGRAM_RULES = 1_000_000;
  private static final int MANY_ATOMS = 2000;
  private static final int MOST_STEPS_AT_ONCE = 4;

  // Parts of the believable atoms.

  static final int MOST_SUBSETS = 6;
  static final int ENOUGH_ATOMS_FOR_FEW = 1000;
  static final int FEW_SHARE = 10;

  // Proofs from above.

  static final int LARGE_GAP = 100;
  static final int THINNEST_SLICE = 16;

  /** A solver that has the whole program starts over after each atom that it proves needed. */
  static final int TOO_MANY_TO_PROVE_AT_ONCE = 1000;

  /** The neighbourhood steps without gain after which a large gap is first tried in windows. */
  static final int IDLE_STEPS_BEFORE_WINDOWS = 2;

  static final int WINDOW_ATOMS = 500;
  static final int WINDOW_RULES = 40 * WINDOW_ATOMS;

  // Counting a gap.

  /**
   * Neighbourhoods have stalled after half a step without gain for each believed atom, within these
   * bounds.
   */
  private static final int LEAST_IDLE_STEPS = 4;

  private static final int MOST_IDLE_STEPS = 20;

  /** So much of a count's work takes a tenth of the time of a neighbourhood step. */
  static final long WORK_PER_STEP = 200_000;

  /** The atoms of a gap on which counting may fail, each of which costs a solver call. */
  static final int MOST_UNCOUNTED = 6;

  // Neighbourhoods. Widths are in atoms, and patience is in steps.

  static final int FIRST_WIDTH = 400;
  static final int LEAST_WIDTH = 30;
  static final int MOST_WIDTH = 2000;
  static final double WIDENING = 1.1;
  static final double CROWDED_WIDENING = 1.3;
  static final int CROWDED_SHARE = 6;
  static final int REST_AFTER_FAILURE = 20;
  static final int LEAST_PATIENCE = 12;
  static final int SHORTAGE_PATIENCE = 200;
  static final int PATIENCE_PER_ATOM = 10;
  static final double MILESTONE = 0.9;
  static final int MILESTONE_ATOMS = 20;

  /**
   * An offer is checked against the whole program, so a run of gains makes one only at this share
   * of the best gap.
   */
  static final double OFFER_BELOW = 0.8;

  private Tuning() {}

  static boolean isSmall(Scope scope) {
    return rules(scope) < SMALL_PROGRAM_RULES;
  }

  static int idleSteps(int gapSize) {
    return Math.max(LEAST_IDLE_STEPS, Math.min(MOST_IDLE_STEPS, gapSize / 2));
  }

  /** Each of them has a solver hold the whole program. */
  static int stepsAtOnce(Scope scope) {
    return Math.min(
        scope.search().options().threads(),
        rules(scope) < LARGE_PROGRAM_RULES ? MOST_STEPS_AT_ONCE : 2);
  }

  /** Neighbourhoods and windows need budgets, and rules that stay near their atoms. */
  static boolean solvesParts(Scope scope) {
    return scope.search().solver().countsConflicts()
        && scope.search().rewriting() == Rewriting.COMPACT;
  }

  /** With fewer believable atoms, a neighbourhood is not much cheaper to solve than the program. */
  static boolean hasManyAtoms(Scope scope) {
    return scope.believable().cardinality() >= MANY_ATOMS;
  }

  /** Whether the atoms are so many, and have so few rules, that not half a stride is affordable. */
  static boolean hasDearConflicts(Scope scope) {
    return affordable(STRIDE, scope.believable().cardinality(), scope) < STRIDE / 2;
  }

  /** The conflicts for a batch of components, each of which may need a few. */
  static long forBatch(Scope batch) {
    return Math.min(turn(0), STRIDE + rules(batch));
  }

  /** The conflicts for a try that should not take much longer than its loading. */
  static long worthOneLoad(Scope scope) {
    return Math.max(STRIDE, rules(scope) / RULES_PER_CONFLICT);
  }

  /**
   * Cuts the budget of a try that decides so many atoms first, so that it takes linear time. After
   * each conflict the solver may decide them all again, as it does when the gap has to be large.
   * That costs a whole load where there are few rules to an atom, and little where there are many.
   */
  static long affordable(long conflicts, int atoms, Scope scope) {
    double rulesPerAtom = rules(scope) / (1.0 + atoms);
    double bySize = CONFLICTS_AT_ONE_RULE_PER_ATOM * rulesPerAtom * rulesPerAtom;
    return Math.min(conflicts, 1 + Math.max((long) bySize, LEAST_DECISIONS / (1 + atoms)));
  }

  /** For a step that ends the search if it fails. */
  static long longTurn(int round) {
    return 10 * turn(round);
  }

  /** For a try that in the first round should neither hold up the others nor start a count. */
  static long earlyTurn(Scope scope, int round) {
    long uncounted = Math.min(turn(0), scope.search().countedConflicts() - 1);
    return round > 0 ? turn(round) : Math.min(uncounted, STRIDE + rules(scope) / 2);
  }

  /** For a try that wins early or not at all. */
  static long briefTurn(int round) {
    return turn(round) / 5;
  }

  /** The conflicts of a step in a round, counted from 0. */
  static long turn(int round) {
    return (long) Math.min(FIRST_TURN_CONFLICTS * Math.pow(TURN_GROWTH, round), Integer.MAX_VALUE);
  }

  private static long rules(Scope scope) {
    return scope.search().program().rules().size();
  }
}
