package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Which literals exclude each other by propagation, and the inequalities that follow: cliques, and
 * limits on things that all need one guard. Negative literals take part, so a clique also says that
 * an atom is at least the sum of its exclusive causes.
 */
final class Exclusions {
  private static final int MOST_PAIRS = 3_000_000;
  private static final int MOST_GUARDS = 4;

  private final Propagation known;
  private final Columns columns;
  private final boolean direct;
  private final Work work;
  private final IntArrayList failed = new IntArrayList();

  private final ClashGraph graph;

  /**
   * Tries each literal in turn, until the work has reached a limit.
   *
   * @param direct whether to look only one step ahead, which proves less and reads better
   */
  Exclusions(Propagation known, Columns columns, boolean direct, Work work, long limit) {
    this.direct = direct;
    this.known = known;
    this.columns = columns;
    this.work = work;
    IntArrayList pairs = new IntArrayList();
    for (int column = 1;
        column <= columns.count() && work.spent() < limit && pairs.size() < 2 * MOST_PAIRS;
        column++) {
      probe(column, pairs);
      probe(-column, pairs);
    }
    graph = new ClashGraph(columns.count(), pairs, work);
  }

  private void probe(int column, IntArrayList pairs) {
    int start = known.size();
    known.assume(columns.literal(column));
    boolean fails = known.hasConflict() && !direct;
    if (fails) {
      failed.add(column);
    }
    // The columns that follow in one step, as each stands for several literals.
    IntHashSet near = new IntHashSet();
    for (int place = start + 1; place < known.size() && !fails; place++) {
      int literal = known.literalAt(place);
      int follower = columnOf(literal);
      if (direct && columnOf(known.triggerAt(place)) == column) {
        near.add(follower);
      }
      if (follower != 0
          && columns.literal(follower) == literal
          && (!direct || near.contains(follower))) {
        pairs.add(column, -follower);
      }
    }
    known.undo(start);
  }

  private int columnOf(int literal) {
    return Math.abs(literal) <= known.completion.atoms ? columns.of(literal) : 0;
  }

  /** That the literals which lead to a conflict are false. */
  List<Row> failures() {
    return Arrays.stream(failed.toArray()).mapToObj(column -> row(new int[] {column})).toList();
  }

  List<Row> violatedBy(double[] values, long limit) {
    return graph.cliques(values, limit).stream().map(this::row).toList();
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
      int[] common = things.length > 2 ? graph.neighbours(columns.of(things[0])) : new int[0];
      int count = common.length;
      for (int i = 1; i < things.length && count > 0; i++) {
        count = graph.keepExcluded(columns.of(things[i]), common, count);
      }
      for (int i = 0; i < Math.min(count, MOST_GUARDS); i++) {
        guarded(
                new Premise.Stated(completion.origin(each), 0),
                -columns.literal(common[i]),
                checker)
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
    if (given.isTrivial()
        || graph.keepExcluded(-columns.of(guard), things, things.length) < things.length) {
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
      int[] excluded = Arrays.stream(literals).map(each -> -each).filter(known::isTrue).toArray();
      steps[i] =
          excluded.length == 0 && literals.length > 1 ? new int[0] : known.stepsTo(start, excluded);
      known.undo(start);
    }
    return new Premise.Exclusion(literals, steps);
  }
}
