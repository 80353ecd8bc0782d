package org.paracoh.internal.explain.suspect;

import java.util.Collection;

/**
 * The one table that ranks. A suspect's score is the sum of the weights of its signs, which are on
 * a scale of logarithms: one more is about three times as likely.
 */
public enum Sign {
  // How sure a mistake is of what it proposes.
  /** The program lacks some of its input, so no rule can be judged. */
  MISSING_INPUT(7, Role.RECOGNIZES),
  /** Hardly a right program looks like this. */
  PLAIN(5.5, Role.RECOGNIZES),
  /** Wrong programs look like this far more often than right ones. */
  LIKELY(2.7, Role.RECOGNIZES),
  /** More steps let a plan succeed. */
  HORIZON(3.5, Role.RECOGNIZES),
  /** A head nearly fits an atom that is needed, and that no head fits. */
  NEAR_MISS(4, Role.RECOGNIZES),
  COMMON(0.5),
  RARE(-0.7),
  REMOTE(-2),

  // The statement's part in the failure.
  /** Outweighs all else, as the program worked before this statement changed. */
  CHANGED(20),
  ODD_LOOP(2),
  ODD_FACT_OUT(3.5),
  REPAIR(1),
  IN_CONFLICT(0.3),
  ONLY_CONFLICT(0.7),
  IN_DERIVATION(0.15),
  CLASHING_FACT(0.1),

  FEEDS_CONFLICT(0),
  /** Many programs have tried a library, and only this run the small file that includes it. */
  IN_LIBRARY(-4),

  // What the text of a fix says.
  IS_FACT(-1),
  /** Its choice picks the last argument for all others, as most do. */
  CHOOSES_VALUE(0.6),
  HAS_NO_EDIT(-0.5),
  WAKES_IDLE_PART(2),
  ENDS_CLASH(1),
  ADDS_CLASH(-1.8),

  PARTS_SORTS(1.1),

  MORE_HABITUAL(0.6),
  LESS_HABITUAL(-0.8),
  FEWER_LONERS(0.9),
  MORE_LONERS(-0.7),
  FEWER_REPEATS(1.4),

  // What clingo finds with it.
  RESTORES(3),
  ADMITS_ANSWER(0.7),
  ENDS_ONE_CONFLICT(0.6),
  ONE_ANSWER_SET(1.7),
  FEW_ANSWER_SETS(0.4),
  WAKES_OTHER_RULE(1),

  LEAVES_CONSTRAINT_REDUNDANT(-0.7),

  // With one of these the statement may lead, but the edit is only a guess.
  /** It picks a value or drops a fact, where only the author knows what is right. */
  ARBITRARY(0, Role.DOUBTS),
  RENAMES_SOME_USES(0, Role.DOUBTS),

  // A fix with one of these never leads.
  DELETES(-1.1, Role.HARMS),
  CHANGES_GOAL(-1.5, Role.HARMS),
  DISABLES(-2.5, Role.HARMS),
  EMPTIES_CHOICE(-3.5, Role.HARMS);

  /** What each further edit of a fix must score to cost nothing, and one of the same slip. */
  static final double FURTHER_EDIT = 3.5;

  static final double SAME_SLIP = 1.5;

  /** What a fix gains by mending the same plain mistake everywhere. */
  static final double THOROUGH = 0.3;

  /** By how much the first suspect must beat each rival to lead. */
  static final double LEAD = 0.8;

  /** By how much its fix must beat each fix of the same statement that has other answer sets. */
  static final double SURE = 0.5;

  /** A fix that is so close to the best is still a rival, and worth its trial. */
  static final double MARGIN = 1.5;

  /** The rival that is always there: a mistake that was not thought of. */
  static final double UNKNOWN_CAUSE = 3.1;

  /** The rival where dropping a fact or two is enough. */
  static final double IMPOSSIBLE_DATA = 5.1;

  /** With a fix that scores so much, the rules no longer look sound. */
  static final double DOUBT = 5.4;

  /** A suspect that is further behind the first is not shown. */
  static final double WORTH_SHOWING = 5;

  /** What a sign does beside its weight. */
  enum Role {
    NONE,
    RECOGNIZES,
    DOUBTS,
    HARMS
  }

  final double weight;
  final Role role;

  Sign(double weight) {
    this(weight, Role.NONE);
  }

  Sign(double weight, Role role) {
    this.weight = weight;
    this.role = role;
  }

  static double sum(Collection<Sign> signs) {
    return signs.stream().mapToDouble(sign -> sign.weight).sum();
  }

  /** Whether a mistake has seen evidence for what it proposes. */
  boolean isRecognized() {
    return role == Role.RECOGNIZES;
  }
}
