package org.paracoh.internal.search.count;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Demands that need more than their resources allow, so that there is no answer set.
 *
 * @param deficit what is missing in all, of which this group may show only a part
 * @param links the handles of further rules, which lead from the demands to the resources
 */
public record GroundShortage(List<Part> demands, List<Part> resources, long deficit, int[] links) {
  /**
   * A demand or a resource. Rules are given by their handles in the program's store, the nearest
   * first, and long chains are cut off.
   *
   * @param count what it needs at least, or allows at most
   * @param times what each of its own units counts for in that
   * @param weighed whether those units are the weights of a sum, and not its literals
   * @param rules those that state it and put it in force. None for a resource that is only a single
   *     literal, which holds but once
   * @param narrowing those that rule out other literals of a demand, or use up part of a resource
   */
  public record Part(
      long count, long times, boolean weighed, int[] literals, int[] rules, int[] narrowing) {}

  public long needed() {
    return demands.stream().mapToLong(Part::count).sum();
  }

  public long available() {
    return resources.stream().mapToLong(Part::count).sum();
  }

  /** The handles of all the rules that it rests on, as far as the parts list them. */
  public int[] rules() {
    return IntStream.concat(rulesOf(parts()), Arrays.stream(links)).distinct().toArray();
  }

  static IntStream rulesOf(Stream<Part> parts) {
    return parts
        .flatMap(part -> Stream.of(part.rules(), part.narrowing()))
        .flatMapToInt(Arrays::stream);
  }

  Stream<Part> parts() {
    return Stream.concat(demands.stream(), resources.stream());
  }
}
