package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Adjacency;

/** Pairs of signed columns that exclude each other, and the cliques among them. */
final class ClashGraph {
  private static final double NOTICEABLE = 0.005;

  /** In one round, no more cliques are sought for a column that so many violated ones hold. */
  private static final int ENOUGH_CLIQUES = 3;

  private final int columns;
  private final Work work;

  /** By the {@link Completion#index} of a signed column. A pair may be listed twice. */
  private final Adjacency excluded;

  private final int[] marks;
  private int mark;

  ClashGraph(int columns, IntArrayList pairs, Work work) {
    this.columns = columns;
    this.work = work;
    marks = new int[Completion.index(-columns) + 1];
    excluded =
        new Adjacency(
            marks.length,
            entries -> {
              for (int i = 0; i < pairs.size(); i++) {
                entries.add(Completion.index(pairs.get(i)), pairs.get(i ^ 1));
              }
            });
  }

  /** Cliques that a point violates, grown greedily from each pair that none so far holds. */
  List<int[]> cliques(double[] values, long limit) {
    Comparator<Integer> largestFirst = Comparator.comparingDouble(each -> -Row.value(each, values));
    int[] order =
        IntStream.rangeClosed(-columns, columns)
            .filter(column -> column != 0)
            .boxed()
            .sorted(largestFirst)
            .mapToInt(column -> column)
            .toArray();
    work.spend(50L * order.length);
    int[] rank = new int[marks.length];
    for (int i = 0; i < order.length; i++) {
      rank[Completion.index(order[i])] = i;
    }
    Round round = new Round(values);
    // From the rear, as a literal that is nearly true is in many cliques and leads to none.
    for (int i = order.length - 1; i >= 0 && work.spent() < limit; i--) {
      int seed = order[i];
      if (round.wants(seed)) {
        int[] candidates = neighbours(seed);
        // Those that are in enough cliques come last, or each clique would be much like the last.
        for (int j = 0; j < candidates.length; j++) {
          candidates[j] =
              rank[Completion.index(candidates[j])]
                  + (round.wants(candidates[j]) ? 0 : order.length);
        }
        Arrays.sort(candidates);
        Arrays.setAll(candidates, each -> order[candidates[each] % order.length]);
        work.spend(10L * candidates.length);
        round.around(seed, candidates);
      }
    }
    return round.found;
  }

  /** The search for what one point violates. */
  private final class Round {
    final List<int[]> found = new ArrayList<>();
    private final double[] values;
    private final Map<Integer, List<int[]>> tried = new HashMap<>();
    private final int[] memberships = new int[marks.length];

    Round(double[] values) {
      this.values = values;
    }

    boolean wants(int column) {
      return Row.value(column, values) > NOTICEABLE / 10
          && memberships[Completion.index(column)] < ENOUGH_CLIQUES;
    }

    void around(int seed, int[] candidates) {
      if (Row.value(seed, values) + sum(candidates, values) < 1 + NOTICEABLE) {
        return;
      }
      IntHashSet covered = new IntHashSet();
      for (int[] clique : tried.getOrDefault(seed, List.of())) {
        covered.addAll(clique);
        work.spend(2L * clique.length);
      }
      for (int second : candidates) {
        if (wants(seed) && wants(second) && !covered.contains(second)) {
          int[] clique = grow(seed, second, candidates.clone());
          boolean violated = sum(clique, values) > 1 + NOTICEABLE;
          covered.addAll(clique);
          for (int member : clique) {
            tried.computeIfAbsent(member, unused -> new ArrayList<>()).add(clique);
            memberships[Completion.index(member)] += violated ? 1 : 0;
          }
          if (violated) {
            found.add(clique);
          }
        }
      }
    }
  }

  private static double sum(int[] members, double[] values) {
    double sum = 0;
    for (int member : members) {
      sum += Row.value(member, values);
    }
    return sum;
  }

  private int[] grow(int seed, int second, int[] left) {
    IntArrayList clique = IntArrayList.from(seed, second);
    for (int count = keepExcluded(second, left, left.length); count > 0; ) {
      clique.add(left[0]);
      count = keepExcluded(left[0], left, count);
    }
    return clique.toArray();
  }

  /** Moves to the front those of the first so many that a column excludes, and counts them. */
  int keepExcluded(int column, int[] others, int count) {
    int index = Completion.index(column);
    mark++;
    for (int i = excluded.start(index); i < excluded.end(index); i++) {
      marks[Completion.index(excluded.value(i))] = mark;
    }
    work.spend(10L + count + excluded.end(index) - excluded.start(index));
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (marks[Completion.index(others[i])] == mark) {
        others[kept++] = others[i];
      }
    }
    return kept;
  }

  int[] neighbours(int column) {
    int index = Completion.index(column);
    IntArrayList distinct = new IntArrayList();
    mark++;
    for (int i = excluded.start(index); i < excluded.end(index); i++) {
      if (marks[Completion.index(excluded.value(i))] != mark) {
        marks[Completion.index(excluded.value(i))] = mark;
        distinct.add(excluded.value(i));
      }
    }
    return distinct.toArray();
  }
}
