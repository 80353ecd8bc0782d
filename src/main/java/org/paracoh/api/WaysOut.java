package org.paracoh.api;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of a search for ways out.
 *
 * @param ways cheapest first. After a limit, the last may be only the best that was found
 * @param lowerBound no way is cheaper; 0 if there is no way
 * @param exhausted whether it is proved that there is no further alternative
 * @param conflict why there is no way: the explanation of the program with every concession allowed
 * @param stoppedBy the limit that ended the run early
 */
public record WaysOut(
    Status status,
    List<Way> ways,
    long lowerBound,
    boolean exhausted,
    Optional<Explanation> conflict,
    Statistics statistics,
    Optional<Limit> stoppedBy) {

  /** What the run established. */
  public enum Status {
    /** The program has an answer set as it stands, so the price is 0. */
    COHERENT,
    /** It has none, and the price of the first way is proved least. */
    RELAXED,
    /** The hard part alone has no answer set. */
    NO_WAY,
    /** A limit ended the run first. There may be a way all the same. */
    UNKNOWN
  }

  public WaysOut {
    ways = List.copyOf(ways);
  }
}
