package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.program.RuleStore;

/**
 * Finds the limits that are written as a constraint on any three, or four, of some things. Such
 * constraints never bind a fractional solution, unlike the limit that they add up to.
 */
final class Crowds {
  private static final int LARGEST = 5;

  private final Work work;

  /** The rule against each set of atoms, which is sorted. */
  private final Map<IntArrayList, Integer> forbidden = new LinkedHashMap<>();

  private final Set<IntArrayList> covered = new HashSet<>();

  private Crowds(Work work) {
    this.work = work;
  }

  static void addTo(Lemmas lemmas, Propagation known, RuleStore rules, Work work) {
    Crowds crowds = new Crowds(work);
    rules.visit(
        (handle, rule) -> {
          if (rule.body.size() >= 3 && !rule.weighted && known.forbids(rule)) {
            int[] open =
                Arrays.stream(rule.body.toArray())
                    .filter(each -> !known.isTrue(each))
                    .sorted()
                    .distinct()
                    .toArray();
            if (open.length >= 3
                && open.length <= LARGEST
                && Arrays.stream(open).allMatch(each -> each > 0 && known.isOpen(each))) {
              crowds.forbidden.putIfAbsent(IntArrayList.from(open), handle);
            }
          }
        });
    Map<IntArrayList, IntArrayList> endings = new LinkedHashMap<>();
    for (IntArrayList set : crowds.forbidden.keySet()) {
      IntArrayList start = set.clone();
      int last = start.removeLast();
      endings.computeIfAbsent(start, unused -> new IntArrayList()).add(last);
    }
    endings.forEach((start, ends) -> crowds.grow(start, ends.sort().toArray(), lemmas));
  }

  /** Takes in each of the later atoms that no few enough of those so far can hold with. */
  private void grow(IntArrayList start, int[] later, Lemmas lemmas) {
    IntArrayList first = start.clone();
    first.add(later[0]);
    if (later.length < 2 || covered.contains(first)) {
      return;
    }
    IntArrayList members = start.clone();
    IntArrayList handles = new IntArrayList();
    for (int i = 0; i < later.length; i++) {
      List<IntArrayList> sets = new ArrayList<>();
      if (collect(members, 0, new IntArrayList(), start.size(), later[i], sets)) {
        members.add(later[i]);
        covered.addAll(sets);
        sets.forEach(set -> handles.add(forbidden.getOrDefault(set, 0)));
      }
    }
    if (members.size() > first.size()) {
      lemmas.limit(members.toArray(), start.size(), handles.toArray());
    }
  }

  /** Whether each way to choose so many more members is forbidden together with the newcomer. */
  private boolean collect(
      IntArrayList members,
      int from,
      IntArrayList chosen,
      int more,
      int newcomer,
      List<IntArrayList> sets) {
    if (more == 0) {
      IntArrayList set = chosen.clone();
      set.add(newcomer);
      sets.add(set);
      work.spend(Knowledge.WORK_PER_LINEAR_TERM);
      return forbidden.containsKey(set);
    }
    boolean all = true;
    for (int i = from; all && i + more <= members.size(); i++) {
      chosen.add(members.get(i));
      all = collect(members, i + 1, chosen, more - 1, newcomer, sets);
      chosen.removeLast();
    }
    return all;
  }
}
