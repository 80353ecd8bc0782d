package org.paracoh.internal.search.auto;

import java.time.Duration;
import org.paracoh.internal.search.Scope;

/** Budgets that grow with the program, since every solver call has to load it first. */
final class Budgets {
  private static final long SMALL_PROGRAM_RULES = 3000;
  private static final long FEWEST_CONFLICTS = 2000;
  private static final long RULES_PER_CONFLICT = 30;
  private static final long FIRST_TURN_CONFLICTS = 30_000;
  private static final long TURN_GROWTH = 3;
  private static final Duration HEAD_START = Duration.ofMillis(100);
  private static final Duration HEAD_START_PER_RULE = Duration.ofNanos(10_000);

  private Budgets() {}

  static boolean isSmall(Scope scope) {
    return rules(scope) < SMALL_PROGRAM_RULES;
  }

  /** The conflicts for a batch of components, each of which may need a few. */
  static long forBatch(Scope batch) {
    return Math.min(turn(0), FEWEST_CONFLICTS + rules(batch));
  }

  /** The conflicts for a try that should not take much longer than its loading. */
  static long worthOneLoad(Scope scope) {
    return Math.max(FEWEST_CONFLICTS, rules(scope) / RULES_PER_CONFLICT);
  }

  /** The conflicts of a lane's turn, counted from 0. */
  static long turn(int round) {
    return (long) Math.min(FIRST_TURN_CONFLICTS * Math.pow(TURN_GROWTH, round), Integer.MAX_VALUE);
  }

  /** The same for a search from below, which on a small program wins early or not at all. */
  static long earlyTurn(Scope scope, int round) {
    return round > 0 ? turn(round) : Math.min(turn(0), FEWEST_CONFLICTS + rules(scope) / 2);
  }

  /** The time for which the search from below is left alone. */
  static Duration headStart(Scope scope) {
    return HEAD_START.plus(HEAD_START_PER_RULE.multipliedBy(rules(scope)));
  }

  private static long rules(Scope scope) {
    return scope.search().program().rules().size();
  }
}
