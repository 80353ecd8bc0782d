package org.paracoh.internal.explain.since;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Puts those changes together that bring in, or do away with, the same name. Half of a renaming
 * breaks most programs, and is nobody's mistake.
 */
final class Bundles {
  private Bundles() {}

  /** Every change is in one bundle. {@code unchanged} is read only if some name is in doubt. */
  static List<int[]> of(List<Difference.Change> changes, Stream<Statement> unchanged) {
    Map<String, List<Integer>> old = users(changes, Difference.Change::was);
    Map<String, List<Integer>> now = users(changes, Difference.Change::now);
    Map<String, List<Integer>> ties = new HashMap<>(old);
    ties.putAll(now);
    ties.entrySet()
        .removeIf(
            name ->
                name.getValue().size() < 2
                    || (old.containsKey(name.getKey()) && now.containsKey(name.getKey())));
    unchanged
        .takeWhile(statement -> !ties.isEmpty())
        .forEach(statement -> Wording.names(statement).forEach(ties::remove));
    int[] parents = IntStream.range(0, changes.size()).toArray();
    for (List<Integer> tied : ties.values()) {
      tied.forEach(change -> parents[root(parents, change)] = root(parents, tied.get(0)));
    }
    Map<Integer, IntStream.Builder> bundles = new LinkedHashMap<>();
    for (int change = 0; change < parents.length; change++) {
      bundles.computeIfAbsent(root(parents, change), unused -> IntStream.builder()).add(change);
    }
    return bundles.values().stream().map(members -> members.build().toArray()).toList();
  }

  private static Map<String, List<Integer>> users(
      List<Difference.Change> changes, Function<Difference.Change, Optional<Entry>> side) {
    Map<String, List<Integer>> users = new HashMap<>();
    for (int change = 0; change < changes.size(); change++) {
      for (String name :
          side.apply(changes.get(change))
              .map(entry -> Wording.names(entry.statement()))
              .orElse(Set.of())) {
        users.computeIfAbsent(name, unused -> new ArrayList<>()).add(change);
      }
    }
    return users;
  }

  private static int root(int[] parents, int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
