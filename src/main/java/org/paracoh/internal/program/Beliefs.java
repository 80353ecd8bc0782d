package org.paracoh.internal.program;

import org.paracoh.api.Semantics;

/** Where the semantics differ. A new semantics fails to compile until it answers each question. */
public final class Beliefs {
  private Beliefs() {}

  /** Whether the true and the believed atoms together must satisfy every rule. */
  public static boolean haveConsequences(Semantics semantics) {
    return switch (semantics) {
      case SEMI_EQUILIBRIUM, SPLIT -> true;
      case SEMI_STABLE -> false;
    };
  }

  /** Whether constraints may be violated, and beliefs are minimized from the bottom up. */
  public static boolean areLayered(Semantics semantics) {
    return switch (semantics) {
      case SPLIT -> true;
      case SEMI_EQUILIBRIUM, SEMI_STABLE -> false;
    };
  }
}
