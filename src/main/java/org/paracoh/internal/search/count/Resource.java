package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;

/**
 * Items of which only so much can be counted together.
 *
 * @param inequality the weighted one that says so, or {@link #EXCLUSIVE} if each item excludes the
 *     later ones
 * @param terms for each item, the term of that inequality that it falsifies
 * @param room the weight that may be falsified. For exclusive items it is 1, or 0 for an item that
 *     cannot hold at all
 */
record Resource(int inequality, int[] items, int[] terms, long room) {
  static final int EXCLUSIVE = -1;

  static Resource exclusive(int[] items, int room) {
    return new Resource(EXCLUSIVE, items, new int[0], room);
  }

  boolean isExclusive() {
    return inequality == EXCLUSIVE;
  }

  /** The same for some of the items, given by their places. */
  Resource only(IntArrayList places) {
    int[] someItems = new int[places.size()];
    int[] someTerms = new int[isExclusive() ? 0 : places.size()];
    Arrays.setAll(someItems, i -> items[places.get(i)]);
    Arrays.setAll(someTerms, i -> terms[places.get(i)]);
    return new Resource(inequality, someItems, someTerms, room);
  }

  /** The most that it allows, if each item stands for so much. */
  long most(int[] amounts, Completion completion) {
    if (isExclusive()) {
      long largest = 0;
      for (int item : items) {
        largest = Math.max(largest, amounts[item]);
      }
      return room * largest;
    }
    // Alternatives may share a term.
    IntIntHashMap places = new IntIntHashMap(items.length);
    IntArrayList byTerm = new IntArrayList(items.length);
    IntArrayList weights = new IntArrayList(items.length);
    for (int i = 0; i < items.length; i++) {
      if (places.putIfAbsent(terms[i], byTerm.size())) {
        byTerm.add(0);
        weights.add(completion.weight(terms[i]));
      }
      int place = places.get(terms[i]);
      byTerm.set(place, Math.max(byTerm.get(place), amounts[items[i]]));
    }
    return Knapsack.most(byTerm.toArray(), weights.toArray(), room);
  }
}
