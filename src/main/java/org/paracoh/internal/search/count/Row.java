package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * An inequality of the linear program.
 *
 * @param premise is asked for only if a proof uses the row, as that may take propagation
 * @param inequality over signed {@link Columns}
 */
record Row(Supplier<Premise> premise, Inequality inequality) {
  /** By how much a point falls short of it. */
  double violation(double[] values) {
    double lacking = (double) inequality.bound();
    for (int i = 0; i < inequality.literals().length; i++) {
      lacking -= inequality.weights()[i] * value(inequality.literals()[i], values);
    }
    return lacking;
  }

  static double value(int column, double[] values) {
    return column > 0 ? values[column] : 1 - values[-column];
  }

  /** Equal for rows that differ in their bound alone. */
  LongArrayList sum() {
    LongArrayList key = LongArrayList.from(inequality.weights());
    for (int column : inequality.literals()) {
      key.add(column);
    }

    return key;
  }

  long heaviest() {
    return Arrays.stream(inequality.weights()).max().orElse(1);
  }
}
