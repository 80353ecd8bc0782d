package org.paracoh.internal.source.syntax;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.program.Signature;

/** Which predicates each predicate depends on. What counts as depending is up to its maker. */
public final class PredicateGraph {
  private final Map<Signature, Set<Signature>> reads = new HashMap<>();
  private final Map<Signature, Map<Signature, Integer>> reached = new HashMap<>();

  public void add(Signature reader, Collection<Signature> read) {
    reads.computeIfAbsent(reader, unused -> new HashSet<>()).addAll(read);
  }

  public static Set<Signature> readBy(SourceRule rule) {
    Set<Signature> read = new LinkedHashSet<>();
    rule.occurrences().stream()
        .filter(each -> !each.derived())
        .forEach(each -> read.addAll(each.atom().signatures()));
    return read;
  }

  /** These predicates and all that they depend on, each with the fewest rules on the way to it. */
  public Map<Signature, Integer> below(Collection<Signature> starts) {
    Map<Signature, Integer> distances = new HashMap<>();
    starts.forEach(start -> distances.put(start, 0));
    for (Deque<Signature> queue = new ArrayDeque<>(starts); !queue.isEmpty(); ) {
      Signature next = queue.remove();
      for (Signature read : reads.getOrDefault(next, Set.of())) {
        if (distances.putIfAbsent(read, distances.getOrDefault(next, 0) + 1) == null) {
          queue.add(read);
        }
      }
    }
    return distances;
  }

  /** Only once the graph is complete. */
  public synchronized boolean dependsOn(Signature reader, Signature read) {
    return reached.computeIfAbsent(reader, start -> below(List.of(start))).containsKey(read);
  }
}
