package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Adjacency;

/**
 * Which literals exclude each other by propagation, and the inequalities that follow: cliques, and
 * limits on things that all need one guard. Negative literals take part, so a clique also says that
 * an atom is at least the sum of its exclusive causes.
 */
final class Exclusions {
  private static final int MOST_PAIRS = 3_000_000;
  private static final int MOST_GUARDS = 4;
  private static final double NOTICEABLE = 0.005;

  private final Propagation known;
  private final Columns columns;
  private final Work work;
  private final IntArrayList failed = new IntArrayList();

  /** By the {@link Completion#index} of a signed column. A pair may be listed twice. */
  private final Adjacency excluded;

  private final int[] marks;
  private int mark;

  /** Tries each literal in turn, until the work has reached a limit. */
  Exclusions(Propagation known, Columns columns, Work work, long limit) {
    this.known = known;
    this.columns = columns;
    this.work = work;
    marks = new int[Completion.index(-columns.count()) + 1];
    IntArrayList pairs = new IntArrayList();
    for (int column = 1;
        column <= columns.count() && work.spent() < limit && pairs.size() < 2 * MOST_PAIRS;
        column++) {
      probe(column, pairs);
      probe(-column, pairs);
    }
    excluded =
        new Adjacency(
            marks.length,
            entries -> {
              for (int i = 0; i < pairs.size(); i++) {
                entries.add(Completion.index(pairs.get(i)), pairs.get(i ^ 1));
              }
            });
  }

  private void probe(int column, IntArrayList pairs) {
    int start = known.size();
    known.assume(columns.literal(column));
    if (known.hasConflict()) {
      failed.add(column);
    }
    for (int place = start + 1; place < known.size() && !known.hasConflict(); place++) {
      int literal = -known.literalAt(place);
      int other = Math.abs(literal) <= known.completion.atoms ? columns.of(literal) : 0;
      if (other != 0 && columns.literal(other) == literal) {
        pairs.add(column, other);
      }
    }
    known.undo(start);
  }

  /** That the literals which lead to a conflict are false. */
  List<Row> failures() {
    return Arrays.stream(failed.toArray()).mapToObj(column -> row(new int[] {column})).toList();
  }

  /** Cliques that a point violates, grown greedily from each pair that none so far holds. */
  List<Row> cliques(double[] values, long limit) {
    Comparator<Integer> largestFirst = Comparator.comparingDouble(each -> -Row.value(each, values));
    int[] order =
        IntStream.rangeClosed(-columns.count(), columns.count())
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
    Map<Integer, List<int[]>> tried = new HashMap<>();
    List<Row> found = new ArrayList<>();
    // From the rear, as a literal that is nearly true is in many cliques and leads to none.
    for (int i = order.length - 1; i >= 0 && work.spent() < limit; i--) {
      int seed = order[i];
      if (Row.value(seed, values) > NOTICEABLE / 10) {
        int[] candidates = neighbours(seed);
        Arrays.setAll(candidates, each -> rank[Completion.index(candidates[each])]);
        Arrays.sort(candidates);
        Arrays.setAll(candidates, each -> order[candidates[each]]);
        work.spend(10L * candidates.length);
        around(seed, candidates, values, tried, found);
      }
    }
    return found;
  }

  private void around(
      int seed, int[] candidates, double[] values, Map<Integer, List<int[]>> tried, List<Row> found) {
    if (Row.value(seed, values) + sum(candidates, values) < 1 + NOTICEABLE) {
      return;
    }
    IntHashSet covered = new IntHashSet();
    tried.getOrDefault(seed, List.of()).forEach(covered::addAll);
    work.spend(5L * covered.size());
    for (int second : candidates) {
      if (Row.value(second, values) > NOTICEABLE / 10 && !covered.contains(second)) {
        int[] clique = grow(seed, second, candidates.clone());
        covered.addAll(clique);
        for (int member : clique) {
          tried.computeIfAbsent(member, unused -> new ArrayList<>()).add(clique);
        }
        if (sum(clique, values) > 1 + NOTICEABLE) {
          found.add(row(clique));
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
  private int keepExcluded(int column, int[] others, int count) {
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

  private int[] neighbours(int column) {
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

  /** For each weighted inequality whose things all need some literal, what it allows with that. */
  List<Row> guarded(Inference checker, long limit) {
    Completion completion = known.completion;
    List<Row> rows = new ArrayList<>();
    for (int each = 0; each < completion.size() && work.spent() < limit; each++) {
      if (!completion.isWeighted(each)) {
        continue;
      }
      int[] things =
          IntStream.range(completion.start(each) + 1, completion.end(each))
              .map(term -> -completion.literal(term))
              .filter(known::isOpen)
              .toArray();
      int[] common = things.length > 2 ? neighbours(columns.of(things[0])) : new int[0];
      int count = common.length;
      for (int i = 1; i < things.length && count > 0; i++) {
        count = keepExcluded(columns.of(things[i]), common, count);
      }
      for (int i = 0; i < Math.min(count, MOST_GUARDS); i++) {
        guarded(new Premise.Stated(completion.origin(each), 0), -columns.literal(common[i]), checker)
            .filter(row -> row.inequality().literals().length > 2)
            .ifPresent(rows::add);
      }
    }
    return rows;
  }

  private Optional<Row> guarded(Premise.Stated limit, int guard, Inference checker) {
    int start = known.size();
    known.assume(guard);
    int[] steps = known.stepsSince(start);
    known.undo(start);
    Inequality given = checker.under(guard, steps, () -> limit.derive(checker));
    work.spend(100L * (steps.length + given.literals().length));
    int[] things = Arrays.stream(given.literals()).map(literal -> -columns.of(literal)).toArray();
    if (given.isTrivial() || keepExcluded(-columns.of(guard), things, things.length) < things.length) {
      return Optional.empty();
    }
    Supplier<Premise> premise =
        () ->
            new Premise.Guarded(
                limit,
                guard,
                steps,
                Arrays.stream(given.literals())
                    .mapToObj(literal -> exclusion(new int[] {-literal, -guard}))
                    .toList());
    return Optional.of(new Row(premise, columns.of(Premise.Guarded.saying(given, guard))));
  }

  private Row row(int[] clique) {
    return new Row(
        () -> exclusion(Arrays.stream(clique).map(columns::literal).toArray()),
        Premise.Exclusion.saying(clique));
  }

  private Premise.Exclusion exclusion(int[] literals) {
    int[][] steps = new int[literals.length][];
    for (int i = 0; i < literals.length; i++) {
      int start = known.size();
      known.assume(literals[i]);
      steps[i] =
          known.stepsTo(
              start,
              Arrays.stream(literals)
                  .map(literal -> -literal)
                  .filter(literal -> !known.hasConflict() && known.isTrue(literal))
                  .toArray());
      known.undo(start);
    }
    return new Premise.Exclusion(literals, steps);
  }
}
