package org.paracoh.internal.search.count;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Pairs that may hold together at a price. Of a clique of them, each true literal but one costs at
 * least one such price.
 */
final class SoftExclusions {
  private record Pair(int one, int other) {
    static Pair of(int one, int other) {
      return new Pair(Math.min(one, other), Math.max(one, other));
    }
  }

  /** A clause of three literals, of which {@code priced} is one. */
  private record Excuse(Premise clause, int priced) {}

  private final Columns columns;
  private final Map<Pair, Excuse> excuses = new HashMap<>();
  private final ClashGraph graph;

  /** The graph has its own numbers, as the clauses speak of atoms and not of columns. */
  private final int[] atoms;

  SoftExclusions(
      Map<Premise.Stated, Inequality> stated, Columns columns, double[] costs, Work work) {
    this.columns = columns;
    IntArrayList pairs = new IntArrayList();
    stated.forEach(
        (premise, clause) -> {
          int[] literals = clause.literals();
          for (int i = 0; literals.length == 3 && i < 3; i++) {
            int priced = columns.of(literals[i]);
            int one = -literals[(i + 1) % 3];
            int other = -literals[(i + 2) % 3];
            if (priced * costs[Math.abs(priced)] > 0
                && excuses.putIfAbsent(Pair.of(one, other), new Excuse(premise, literals[i]))
                    == null) {
              pairs.add(one, other);
            }
          }
        });
    atoms = Arrays.stream(pairs.toArray()).map(Math::abs).sorted().distinct().toArray();
    Arrays.setAll(pairs.buffer, i -> i < pairs.size() ? place(pairs.get(i)) : 0);
    graph = new ClashGraph(atoms.length, pairs, work);
  }

  private int place(int literal) {
    return Integer.signum(literal) * (Arrays.binarySearch(atoms, Math.abs(literal)) + 1);
  }

  List<Row> violatedBy(double[] values, long limit) {
    double[] own = new double[atoms.length + 1];
    Arrays.setAll(own, i -> i == 0 ? 0 : Row.value(columns.of(atoms[i - 1]), values));
    return graph.cliques(own, limit).stream()
        .filter(clique -> clique.length > 2)
        .map(this::row)
        .filter(row -> row.violation(values) > 0)
        .toList();
  }

  private Row row(int[] clique) {
    int[] literals =
        Arrays.stream(clique).map(at -> Integer.signum(at) * atoms[Math.abs(at) - 1]).toArray();
    List<Excuse> all = new ArrayList<>();
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        all.add(requireNonNull(excuses.get(Pair.of(literals[i], literals[j]))));
      }
    }
    Premise.Excused premise =
        new Premise.Excused(
            literals,
            all.stream().map(Excuse::clause).toList(),
            all.stream().mapToInt(Excuse::priced).toArray());
    return new Row(() -> premise, columns.of(premise.saying()));
  }
}
