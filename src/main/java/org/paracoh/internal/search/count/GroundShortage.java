package org.paracoh.internal.search.count;

import java.util.List;

/**
 * Demands that need more than their resources allow, so that there is no answer set. Each literal
 * is in one demand and in one resource.
 */
public record GroundShortage(List<Part> demands, List<Part> resources) {
  /**
   * A demand or a resource. Rules are given by their handles in the program's store, the nearest
   * first, and long chains are cut off.
   *
   * @param count what it needs at least, or allows at most
   * @param rules those that state it and put it in force. None for a resource that is only a single
   *     literal, which holds but once
   * @param narrowing those that rule out other literals of a demand, or use up part of a resource
   */
  public record Part(long count, int[] literals, int[] rules, int[] narrowing) {}

  public long needed() {
    return demands.stream().mapToLong(Part::count).sum();
  }

  public long available() {
    return resources.stream().mapToLong(Part::count).sum();
  }
}
