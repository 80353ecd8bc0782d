package org.paracoh.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A way out: some concessions, and an answer set that needs no others.
 *
 * @param price that of the dropped facts, plus price times amount for each violated instance
 * @param cheapest whether it is proved that no way is cheaper
 * @param ranked whether it is proved that every cheaper way has all the concessions of an earlier
 *     one. Of the first way, this says the same as {@code cheapest}
 * @param model the answer set, with the cost of the program's own weak constraints
 * @param edits what removes the dropped facts from the source; empty if a script computes one
 */
public record Way(
    long price,
    boolean cheapest,
    boolean ranked,
    List<Dropped> dropped,
    List<Violated> violated,
    Model model,
    List<Edit> edits) {

  /** An input fact that is given up, and the first statement that states it. */
  public record Dropped(String atom, Place place, int price) {}

  /**
   * An instance of a softened constraint that the answer set violates.
   *
   * @param price of one unit of the amount
   * @param miss present for a bound that gives by the unit
   * @param message the comment above the constraint, as it is written
   */
  public record Violated(
      Place place,
      Map<String, String> bindings,
      long amount,
      int price,
      Optional<Miss> miss,
      Optional<String> message) {

    public Violated {
      bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    }
  }

  /** The value of a count or a sum, and the nearest one that would have satisfied its bound. */
  public record Miss(long value, long bound) {}

  public Way {
    dropped = List.copyOf(dropped);
    violated = List.copyOf(violated);
    edits = List.copyOf(edits);
  }
}
