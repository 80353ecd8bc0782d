package org.paracoh.api;

import java.util.OptionalLong;

/** Hears how a run is going. Calls come from the run's own threads, and should return quickly. */
public interface Observer {
  /** Ignores everything. */
  Observer NONE = new Observer() {};

  /** A phase such as "grounding" has begun. */
  default void phase(String name) {}

  /** A candidate with a smaller gap than any before has been found. */
  default void gapSize(int atoms) {}

  /** The diagnoses are complete, and the search for causes goes on. It comes at most once. */
  default void diagnosed(Explanation soFar) {}

  /** In the search for a way out, the best price so far or its lower bound has moved. */
  default void price(OptionalLong best, long lowerBound) {}

  /** The next way out is proved, with its cost. The result has it too. */
  default void way(Way found) {}

  /** A remark by the grounder, or a failure that the run survived. */
  default void warning(String message) {}
}
