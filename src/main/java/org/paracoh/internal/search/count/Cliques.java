package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Covers the exclusions among a family's items with cliques, greedily. */
final class Cliques {
  /** An item starts no further clique once it is in so many. */
  private static final int MOST_PER_ITEM = 3;

  private final Family family;
  private final Work work;
  private final List<int[]> excluded = new ArrayList<>();
  private final List<int[]> found = new ArrayList<>();
  private final int[] memberships;
  private final int[] cliquesOf;
  private final int[] marks;
  private int mark;

  Cliques(Family family, Work work) {
    this.family = family;
    this.work = work;
    memberships = new int[family.items()];
    cliquesOf = new int[MOST_PER_ITEM * family.items()];
    marks = new int[family.items()];
  }

  /** Takes the items that the next item excludes, the nearest first. */
  void add(int[] items) {
    excluded.add(items);
  }

  /** In each clique, an item excludes the later ones that are not its alternatives. */
  List<int[]> find(long limit) {
    for (int item = 0; item < family.items() && work.spent() < limit; item++) {
      while (memberships[item] < MOST_PER_ITEM) {
        IntArrayList candidates = candidatesFor(item);
        if (candidates.isEmpty()) {
          break;
        }
        record(grow(item, candidates));
      }
    }
    return found;
  }

  /** First those that share no clique with it yet; empty if there are none such. */
  private IntArrayList candidatesFor(int item) {
    IntArrayList candidates = new IntArrayList(0);
    int[] others = excluded.get(item);
    mark++;
    for (int i = 0; others.length > 0 && i < memberships[item]; i++) {
      markAll(found.get(cliquesOf[MOST_PER_ITEM * item + i]));
    }
    for (int other : others) {
      if (marks[other] != mark) {
        candidates.add(other);
      }
    }
    if (!candidates.isEmpty()) {
      for (int other : others) {
        if (marks[other] == mark) {
          candidates.add(other);
        }
      }
      int demand = family.demand[item];
      for (int other = family.start(demand); other < family.end(demand); other++) {
        if (other != item && family.areAlternatives(item, other)) {
          candidates.add(other);
        }
      }
    }
    return candidates;
  }

  private int[] grow(int item, IntArrayList candidates) {
    IntArrayList clique = IntArrayList.from(item);
    int[] left = candidates.buffer;
    for (int count = candidates.size(); count > 0; ) {
      int member = left[0];
      clique.add(member);
      mark++;
      markAll(excluded.get(member));
      int kept = 0;
      for (int i = 1; i < count; i++) {
        if (marks[left[i]] == mark || family.areAlternatives(member, left[i])) {
          left[kept++] = left[i];
        }
      }
      work.spend(count / 4);
      count = kept;
    }
    return clique.toArray();
  }

  private void record(int[] clique) {
    for (int member : clique) {
      if (memberships[member] < MOST_PER_ITEM) {
        cliquesOf[MOST_PER_ITEM * member + memberships[member]++] = found.size();
      }
    }
    found.add(clique);
  }

  private void markAll(int[] items) {
    for (int item : items) {
      marks[item] = mark;
    }
    work.spend(1 + items.length / 4);
  }
}
