package org.paracoh.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A proof by counting that there is no answer set: whatever meets these demands uses up one of
 * these resources, and more is needed than is available.
 *
 * @param deficit the most that counting shows to be missing in all, in the units of {@code needed}.
 *     These demands may be only a part of those that fall short
 * @param involves the other constraints that the count takes into account
 */
public record Shortage(
    long needed,
    long available,
    List<Item> demands,
    List<Item> resources,
    long deficit,
    List<Place> involves) {
  /**
   * One demand or one resource.
   *
   * @param place the statement that demands, or that limits
   * @param bindings the variables of that statement that have one value for this item
   * @param count how many it needs, or allows
   * @param atoms what it counts, as a pattern such as "on(3,_)"; empty if they have no common form
   * @param times what each unit of the statement counts for, such as 8 for a shift of 8 hours. It
   *     is already included in {@code count}
   * @param unit what the statement adds up, such as "H of shift(S,H)"; empty if it counts atoms
   * @param comment the author's comment on the statement; empty if there is none
   */
  public record Item(
      Place place,
      Map<String, String> bindings,
      long count,
      String atoms,
      long times,
      String unit,
      String comment) {
    public Item {
      bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    }

    public Item(Place place, Map<String, String> bindings, long count, String atoms) {
      this(place, bindings, count, atoms, 1, "", "");
    }
  }

  public Shortage {
    demands = List.copyOf(demands);
    resources = List.copyOf(resources);
    involves = List.copyOf(involves);
  }

  public Shortage(long needed, long available, List<Item> demands, List<Item> resources) {
    this(needed, available, demands, resources, needed - available, List.of());
  }
}
