package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Bits;

/**
 * A maximum flow from demands through their items to resources, one demand after another. What a
 * demand that stays unmet can reach is a minimum cut, and so a shortage.
 */
final class Flow {
  /** The smallest is taken of so many shortages. */
  private static final int SHORTAGES_COMPARED = 8;

  private static final int OWN = -1;

  /**
   * Demands, and the resources that their items use up. Any other item is a resource of its own.
   */
  record Cut(int[] demands, List<Resource> resources, int[] amounts) {}

  private final Family family;
  private final List<Resource> resources;
  private final int[] amounts;
  private final Work work;
  private final int[] resourceOf;
  private final long[] spare;
  private final int[] flow;

  /** The item by which the last search reached each demand and each resource. */
  private final int[] intoDemand;

  private final int[] intoResource;
  private final int[] demandSeen;
  private final int[] resourceSeen;
  private final IntArrayList reached = new IntArrayList();
  private int searches;
  private final Iterator<Integer> unmet;

  /** The resources that a failed search has reached, and those of them that need no second look. */
  private final BitSet exhausted = new BitSet();

  private final BitSet shunned = new BitSet();

  /** Each item stands for its amount. */
  Flow(Family family, List<Resource> resources, int[] amounts, Completion completion, Work work) {
    this.family = family;
    this.resources = resources;
    this.amounts = amounts;
    this.work = work;
    resourceOf = new int[family.items()];
    flow = new int[family.items()];
    spare = new long[resources.size()];
    Arrays.fill(resourceOf, OWN);
    for (int i = 0; i < spare.length; i++) {
      spare[i] = resources.get(i).most(amounts, completion);
      for (int item : resources.get(i).items()) {
        resourceOf[item] = i;
      }
    }
    intoDemand = new int[family.demands.size()];
    demandSeen = new int[intoDemand.length];
    intoResource = new int[spare.length];
    resourceSeen = new int[spare.length];
    unmet = fewestItemsFirst().iterator();
    work.spend(family.items());
  }

  /** Empty if all demands are met, or the work has reached the limit. */
  Optional<Cut> smallestCut(long limit) {
    List<Cut> cuts = new ArrayList<>();
    while (cuts.size() < SHORTAGES_COMPARED && failsNext(limit)) {
      cuts.add(cut(reached.toArray(), resource -> resourceSeen[resource] == searches));
    }
    return cuts.stream().min(Comparator.comparingInt(cut -> cut.demands().length));
  }

  /** Goes on after {@link #smallestCut}, and gives the cut that lacks most. */
  Cut largestCut(long limit) {
    for (boolean more = true; more; ) {
      shunned.or(exhausted);
      more = failsNext(limit);
    }
    return around(exhausted);
  }

  /** The same resources, with each demand that cannot do without them. */
  Cut widened(Cut cut) {
    return around(
        Bits.of(cut.resources().stream().mapToInt(each -> resourceOf[each.items()[0]]).toArray()));
  }

  private Cut around(BitSet used) {
    IntPredicate isUsed = resource -> resource != OWN && used.get(resource);
    return cut(
        IntStream.range(0, intoDemand.length)
            .filter(
                demand ->
                    family.least(demand, amounts)
                        > IntStream.range(family.start(demand), family.end(demand))
                            .mapToLong(item -> isUsed.test(resourceOf[item]) ? 0 : amounts[item])
                            .sum())
            .toArray(),
        isUsed);
  }

  /** Meets further demands, up to one that falls short. */
  private boolean failsNext(long limit) {
    while (unmet.hasNext()) {
      int demand = unmet.next();
      if (fallsShort(demand, family.least(demand, amounts), limit)) {
        IntStream.range(0, spare.length)
            .filter(resource -> resourceSeen[resource] == searches)
            .forEach(exhausted::set);
        return true;
      }
    }
    return false;
  }

  /** Meets as many demands as it can, and changes little about the literals that are preferred. */
  Allocation allocation(IntPredicate preferred, long limit) {
    long[] missing = new long[intoDemand.length];
    // A demand that competes for nothing is better left to the solver.
    Arrays.setAll(missing, demand -> competes(demand) ? family.least(demand, amounts) : 0);
    for (int item = 0; item < flow.length; item++) {
      int demand = family.demand[item];
      if (preferred.test(family.literal[item])) {
        missing[demand] -= augment(demand, item, missing[demand]);
      }
    }
    boolean fallsShort = false;
    while (unmet.hasNext()) {
      int demand = unmet.next();
      fallsShort |= fallsShort(demand, missing[demand], limit);
    }
    return new Allocation(
        IntStream.range(0, flow.length)
            .filter(item -> flow[item] > 0)
            .map(item -> family.literal[item])
            .toArray(),
        fallsShort);
  }

  private boolean competes(int demand) {
    return Arrays.stream(resourceOf, family.start(demand), family.end(demand))
        .anyMatch(resource -> resource != OWN);
  }

  private List<Integer> fewestItemsFirst() {
    return IntStream.range(0, intoDemand.length)
        .boxed()
        .sorted(Comparator.comparingInt(demand -> family.end(demand) - family.start(demand)))
        .toList();
  }

  /** Gives a demand all that it can get, and tells whether that is proved to be too little. */
  private boolean fallsShort(int demand, long wanted, long limit) {
    for (long missing = wanted; missing > 0 && work.spent() < limit; ) {
      int last = search(demand);
      if (last < 0) {
        return true;
      }
      missing -= augment(demand, last, missing);
    }
    return false;
  }

  /** The last item of a shortest path to something spare; negative if there is none. */
  private int search(int from) {
    searches++;
    reached.elementsCount = 0;
    reached.add(from);
    demandSeen[from] = searches;
    IntArrayList full = new IntArrayList();
    for (int next = 0, opened = 0; next < reached.size(); ) {
      int demand = reached.get(next++);
      work.spend(family.end(demand) - family.start(demand));
      for (int item = family.start(demand); item < family.end(demand); item++) {
        int resource = resourceOf[item];
        if (flow[item] == amounts[item]) {
          continue;
        }
        if (resource == OWN || spare[resource] > 0) {
          return item;
        }
        if (resourceSeen[resource] != searches && !shunned.get(resource)) {
          resourceSeen[resource] = searches;
          intoResource[resource] = item;
          full.add(resource);
        }
      }
      while (next == reached.size() && opened < full.size()) {
        reachUsers(resources.get(full.get(opened++)).items());
      }
    }
    return -1;
  }

  private void reachUsers(int[] items) {
    work.spend(items.length);
    for (int item : items) {
      int user = family.demand[item];
      if (flow[item] > 0 && demandSeen[user] != searches) {
        demandSeen[user] = searches;
        intoDemand[user] = item;
        reached.add(user);
      }
    }
  }

  private long augment(int from, int last, long wanted) {
    long more = Math.min(wanted, amounts[last] - flow[last]);
    more = resourceOf[last] == OWN ? more : Math.min(more, spare[resourceOf[last]]);
    for (int item = last; family.demand[item] != from; ) {
      int given = intoDemand[family.demand[item]];
      item = intoResource[resourceOf[given]];
      more = Math.min(more, Math.min(flow[given], amounts[item] - flow[item]));
    }
    if (resourceOf[last] != OWN) {
      spare[resourceOf[last]] -= more;
    }
    flow[last] += (int) more;
    for (int item = last; family.demand[item] != from; ) {
      int given = intoDemand[family.demand[item]];
      item = intoResource[resourceOf[given]];
      flow[given] -= (int) more;
      flow[item] += (int) more;
    }
    return more;
  }

  private Cut cut(int[] demands, IntPredicate isUsed) {
    BitSet members = Bits.of(demands);
    List<Resource> used = new ArrayList<>();
    for (int i = 0; i < spare.length; i++) {
      int[] items = isUsed.test(i) ? resources.get(i).items() : new int[0];
      IntArrayList places = new IntArrayList(items.length);
      for (int place = 0; place < items.length; place++) {
        if (members.get(family.demand[items[place]])) {
          places.add(place);
        }
      }
      if (!places.isEmpty()) {
        used.add(resources.get(i).only(places));
      }
    }
    return new Cut(Bits.members(members), used, amounts);
  }
}
