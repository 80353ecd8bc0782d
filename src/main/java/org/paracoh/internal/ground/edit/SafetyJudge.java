package org.paracoh.internal.ground.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Knows what binds a variable. That differs between versions of gringo, so gringo is asked. */
@FunctionalInterface
public interface SafetyJudge {
  /**
   * The unsafe variables of some statements, by their index. Empty only if all are safe; otherwise
   * it may speak of just the first few that are not.
   */
  Map<Integer, Set<String>> unsafeVariables(List<String> statements);
}
