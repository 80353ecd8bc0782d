package org.paracoh.internal.explain.since;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Says which statement of today each old one has become: the same, a rewritten one, or none. */
final class Matching {
  static final int REMOVED = -1;

  /** Where more pairs could be compared, only those at about the same position are. */
  private static final int MOST_PAIRS = 250_000;

  /** Added to the likeness of a statement that stands where the old one stood. */
  private static final double IN_PLACE = 0.25;

  private record Pair(int old, int now, double score) {}

  private Matching() {}

  /** For each old entry, the index of a new one or {@link #REMOVED}. */
  static int[] of(List<Entry> old, List<Entry> now) {
    Map<String, Integer> indices = new HashMap<>();
    for (int i = 0; i < now.size(); i++) {
      indices.put(now.get(i).key(), i);
    }
    int[] successors =
        old.stream().mapToInt(entry -> indices.getOrDefault(entry.key(), REMOVED)).toArray();
    BitSet taken = new BitSet();
    Arrays.stream(successors).filter(index -> index != REMOVED).forEach(taken::set);
    for (Pair pair : alike(old, now, successors, taken)) {
      if (successors[pair.old()] == REMOVED && !taken.get(pair.now())) {
        successors[pair.old()] = pair.now();
        taken.set(pair.now());
      }
    }
    return successors;
  }

  /** Pairs of a vanished and an added statement, the most alike first. */
  private static List<Pair> alike(List<Entry> old, List<Entry> now, int[] successors, BitSet kept) {
    int[] added = IntStream.range(0, now.size()).filter(index -> !kept.get(index)).toArray();
    List<Set<String>> words =
        Arrays.stream(added).mapToObj(index -> Wording.words(now.get(index).statement())).toList();
    int vanished = old.size() - kept.cardinality();
    int reach = Math.max(1, MOST_PAIRS / Math.max(1, vanished) / 2);
    List<Pair> pairs = new ArrayList<>();
    for (int at = 0, inPlace = 0; at < old.size(); at++, inPlace++) {
      if (successors[at] != REMOVED) {
        inPlace = successors[at];
        continue;
      }
      Set<String> own = Wording.words(old.get(at).statement());
      int found = Arrays.binarySearch(added, inPlace);
      int middle = found < 0 ? -found - 1 : found;
      for (int i = Math.max(0, middle - reach); i < Math.min(added.length, middle + reach); i++) {
        double score = Wording.likeness(own, words.get(i)) + (added[i] == inPlace ? IN_PLACE : 0);
        if (score >= Wording.ALIKE
            && old.get(at).part().name().equals(now.get(added[i]).part().name())) {
          pairs.add(new Pair(at, added[i], score));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::score).reversed());
    return pairs;
  }
}
