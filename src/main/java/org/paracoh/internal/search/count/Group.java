package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Adjacency;

/** Rows of a linear program, each with a positive multiplier. */
record Group(List<Row> rows, double[] multipliers) {
  private static final double NEGLIGIBLE = 1e-4;
  private static final int LARGEST_DENOMINATOR = 1000;
  private static final double NEARLY_WHOLE = 2e-3;

  static Group of(List<Row> rows, double[] multipliers) {
    return new Group(rows, multipliers)
        .only(IntStream.range(0, rows.size()).filter(i -> multipliers[i] > NEGLIGIBLE).toArray());
  }

  private Group only(int[] places) {
    return new Group(
        Arrays.stream(places).mapToObj(rows::get).toList(),
        Arrays.stream(places).mapToDouble(i -> multipliers[i]).toArray());
  }

  /** The parts that share no column. */
  List<Group> parts(int columns) {
    Adjacency users =
        new Adjacency(
            columns,
            entries -> {
              for (int i = 0; i < rows.size(); i++) {
                for (int column : rows.get(i).inequality().literals()) {
                  entries.add(Math.abs(column), i);
                }
              }
            });
    List<Group> parts = new ArrayList<>();
    BitSet taken = new BitSet();
    BitSet visited = new BitSet();
    for (int first = 0; first < rows.size(); first = taken.nextClearBit(first)) {
      IntArrayList part = IntArrayList.from(first);
      taken.set(first);
      for (int next = 0; next < part.size(); next++) {
        for (int signed : rows.get(part.get(next)).inequality().literals()) {
          int column = Math.abs(signed);
          for (int i = users.start(column); !visited.get(column) && i < users.end(column); i++) {
            if (!taken.get(users.value(i))) {
              taken.set(users.value(i));
              part.add(users.value(i));
            }
          }
          visited.set(column);
        }
      }
      parts.add(only(part.sort().toArray()));
    }
    return parts;
  }

  /** What a row needs, or if negative allows. With 0 it only passes amounts on. */
  long bound(int row) {
    return rows.get(row).inequality().boundOnAtoms();
  }

  /** The columns that the rows leave over, each being a resource of its own, with their amounts. */
  SortedMap<Integer, Double> leftOver() {
    SortedMap<Integer, Double> sums = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Inequality row = rows.get(i).inequality();
      for (int term = 0; term < row.literals().length; term++) {
        sums.merge(Math.abs(row.literals()[term]), multipliers[i] * row.factor(term), Double::sum);
      }
    }
    sums.values().removeIf(sum -> sum < 10 * NEGLIGIBLE);
    return sums;
  }

  double deficit() {
    return IntStream.range(0, rows.size()).mapToDouble(i -> multipliers[i] * bound(i)).sum()
        - leftOver().values().stream().mapToDouble(sum -> sum).sum();
  }

  /** The largest number that the multipliers of all demands and resources are multiples of. */
  OptionalDouble unit() {
    double[] shown =
        DoubleStream.concat(
                IntStream.range(0, rows.size())
                    .filter(i -> bound(i) != 0)
                    .mapToDouble(i -> multipliers[i]),
                leftOver().values().stream().mapToDouble(sum -> sum))
            .toArray();
    double least = Arrays.stream(shown).min().orElse(1);
    return IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
        .mapToDouble(parts -> least / parts)
        .filter(unit -> Arrays.stream(shown).allMatch(each -> isWhole(each / unit)))
        .findFirst();
  }

  static boolean isWhole(double number) {
    return Math.abs(number - Math.rint(number)) < NEARLY_WHOLE;
  }

  /** About the cells of a simplex tableau for it. */
  long cells() {
    return rows.size()
        * rows.stream()
            .flatMapToInt(row -> Arrays.stream(row.inequality().literals()))
            .map(Math::abs)
            .distinct()
            .count();
  }
}
