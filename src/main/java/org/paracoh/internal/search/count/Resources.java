package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Adjacency;

/**
 * The resources that a family's items use: upper bounds in force, and cliques of items that exclude
 * each other. An item may use several, but is counted for one, so they are tried in turns.
 */
final class Resources {
  private final Propagation known;
  private final Completion completion;
  private final Family family;
  private final Work work;
  private final List<Resource> all = new ArrayList<>();
  private final BitSet triedWhole = new BitSet();

  /** For each inequality, pairs of an item and the term that it falsifies. */
  private final Map<Integer, IntArrayList> bounds = new TreeMap<>();

  /** The first item to falsify each literal of each inequality. */
  private final LongIntHashMap users = new LongIntHashMap();

  /** Looks so many steps ahead from each item, until the work has reached a limit. */
  Resources(Propagation known, Family family, int steps, Work work, long limit) {
    this.known = known;
    this.family = family;
    this.work = work;
    completion = known.completion;
    for (int item = 0; item < family.items(); item++) {
      addToBounds(item, family.literal[item], known.size());
    }
    Cliques cliques = new Cliques(family, work);
    for (int item = 0; item < family.items(); item++) {
      cliques.add(work.spent() < limit ? probe(item, steps) : new int[0]);
    }
    bounds.forEach(this::addBound);
    cliques.find(limit).forEach(items -> all.add(Resource.exclusive(items, 1)));
    sortTightestFirst();
  }

  /**
   * Resources that share no item, with as many as possible that were not yet tried whole. Empty if
   * none such is left.
   */
  List<Resource> next() {
    List<Resource> chosen = new ArrayList<>();
    int[] order =
        IntStream.concat(
                IntStream.range(0, all.size()).filter(i -> !triedWhole.get(i)), triedWhole.stream())
            .toArray();
    boolean anyNew = triedWhole.cardinality() < all.size();
    BitSet taken = new BitSet();
    IntArrayList places = new IntArrayList();
    for (int i = 0; anyNew && i < order.length; i++) {
      Resource resource = all.get(order[i]);
      places.elementsCount = 0;
      for (int place = 0; place < resource.items().length; place++) {
        if (!taken.get(resource.items()[place])) {
          taken.set(resource.items()[place]);
          places.add(place);
        }
      }
      work.spend(resource.items().length);
      if (places.size() == resource.items().length) {
        triedWhole.set(order[i]);
        chosen.add(resource);
      } else if (!places.isEmpty()) {
        chosen.add(resource.only(places));
      }
    }
    return chosen;
  }

  /** Returns the items that this one excludes, the nearest first. */
  private int[] probe(int item, int steps) {
    int mark = known.size();
    known.probe(family.literal[item], steps);
    IntArrayList excluded = new IntArrayList();
    if (known.hasConflict()) {
      all.add(Resource.exclusive(new int[] {item}, 0));
    }
    for (int place = mark + 1; place < known.size() && !known.hasConflict(); place++) {
      int other = family.itemOf(-known.literalAt(place));
      // What it makes false mostly concerns lower bounds, which are many and limit nothing.
      if (other < 0 && known.literalAt(place) > 0) {
        addToBounds(item, known.literalAt(place), mark);
      } else if (other >= 0 && !family.areAlternatives(item, other)) {
        excluded.add(other);
      }
    }
    known.undo(mark);
    return excluded.toArray();
  }

  private void addToBounds(int item, int implied, int mark) {
    Adjacency terms = completion.weightedTerms;
    int falsified = Completion.index(-implied);
    for (int i = terms.start(falsified); i < terms.end(falsified); i++) {
      int term = terms.value(i);
      int inequality = completion.inequalityOf(term);
      work.spend(1);
      if (completion.weight(term) == 0
          || !known.isInForce(inequality)
          || known.placeOf(completion.literal(completion.start(inequality))) >= mark) {
        continue;
      }
      long key = (long) inequality << Integer.SIZE | falsified;
      if (users.putIfAbsent(key, item)
          || (users.get(key) != item && family.areAlternatives(item, users.get(key)))) {
        bounds.computeIfAbsent(inequality, unused -> new IntArrayList()).add(item, term);
      }
    }
  }

  private void addBound(int inequality, IntArrayList pairs) {
    // An item counts for the first term that it falsifies.
    long[] sorted = new long[pairs.size() / 2];
    Arrays.setAll(sorted, i -> (long) pairs.get(2 * i) << Integer.SIZE | i);
    Arrays.sort(sorted);
    IntArrayList items = new IntArrayList();
    IntArrayList terms = new IntArrayList();
    long weight = 0;
    for (long entry : sorted) {
      int item = pairs.get(2 * (int) entry);
      if (items.isEmpty() || items.get(items.size() - 1) != item) {
        items.add(item);
        terms.add(pairs.get(2 * (int) entry + 1));
        weight += completion.weight(terms.get(terms.size() - 1));
      }
    }
    long room = known.slack(inequality);
    int demand = family.demand[items.get(0)];
    boolean isItsOwnLimit =
        demand == family.demand[items.get(items.size() - 1)]
            && room >= family.demands.get(demand).needed();
    if (weight > room && !isItsOwnLimit) {
      all.add(new Resource(inequality, items.toArray(), terms.toArray(), room));
    }
  }

  private void sortTightestFirst() {
    int[] ones = new int[family.items()];
    Arrays.fill(ones, 1);
    record Ranked(Resource resource, double share) {}
    List<Ranked> ranked = new ArrayList<>();
    for (Resource resource : all) {
      ranked.add(
          new Ranked(resource, (double) resource.most(ones, completion) / resource.items().length));
    }
    ranked.sort(Comparator.comparingDouble(Ranked::share));
    all.clear();
    ranked.forEach(each -> all.add(each.resource()));
  }
}
