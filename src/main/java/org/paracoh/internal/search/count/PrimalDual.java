package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * Solves a linear program over [0, 1] approximately, by the primal-dual hybrid gradient method with
 * reflected Halpern steps and restarts. A step costs two passes over the rows, rows can be added
 * between steps, and the multipliers give a lower bound at any time. The simplex method has none of
 * that, and takes far longer on these programs, in which nearly every vertex is degenerate.
 */
final class PrimalDual {
  private static final double STEP = 0.99;
  private static final int STEPS_BETWEEN_LOOKS = 16;
  private static final double AMPLE_DECAY = 0.2;
  private static final double SOME_DECAY = 0.8;
  private static final double LONGEST_SHARE = 0.36;

  private final Work work;
  private final double[] costs;

  // The rows, each divided by its scale.
  private final IntArrayList starts = IntArrayList.from(0);
  private final IntArrayList columns = new IntArrayList();
  private final DoubleArrayList factors = new DoubleArrayList();
  private final DoubleArrayList bounds = new DoubleArrayList();
  private final DoubleArrayList scales = new DoubleArrayList();
  private final DoubleArrayList caps = new DoubleArrayList();
  private final DoubleArrayList rowSums = new DoubleArrayList();
  private final double[] columnSums;

  private final Side primal = new Side();
  private final Side dual = new Side();
  private final double[] reduced;
  private final double[] reflected;

  /** How much longer the dual steps are than the primal ones. */
  private double balance = 1;

  private boolean changed;
  private int steps;
  private int sinceRestart;
  private double firstMove;
  private double lastMove;

  /** The running point, where it was at the last restart, and the last step's result. */
  private static final class Side {
    double[] point = new double[0];
    double[] anchor = new double[0];
    double[] result = new double[0];

    void restart(int size) {
      result = Arrays.copyOf(result, size);
      point = result.clone();
      anchor = result.clone();
    }

    double travelled(double[] norms) {
      double sum = 0;
      for (int i = 0; i < result.length; i++) {
        sum += norms[i] * (result[i] - anchor[i]) * (result[i] - anchor[i]);
      }
      return Math.sqrt(sum);
    }
  }

  /** Minimizes these costs. Columns count from 1. */
  PrimalDual(double[] costs, Work work) {
    this.costs = costs;
    this.work = work;
    columnSums = new double[costs.length];
    Arrays.fill(columnSums, 1e-3);
    reduced = new double[costs.length];
    reflected = new double[costs.length];
    primal.restart(costs.length);
  }

  /** A row that may be violated at a price for each unit, which can be infinite. */
  void add(Inequality row, double price) {
    double squares = 0;
    for (long weight : row.weights()) {
      squares += (double) weight * weight;
    }
    double scale = squares == 0 ? 1 : Math.sqrt(squares / row.weights().length);
    double sum = 1e-3;
    for (int i = 0; i < row.literals().length; i++) {
      columns.add(Math.abs(row.literals()[i]));
      factors.add(row.factor(i) / scale);
      columnSums[Math.abs(row.literals()[i])] += row.weights()[i] / scale;
      sum += row.weights()[i] / scale;
    }
    starts.add(columns.size());
    bounds.add(row.boundOnAtoms() / scale);
    scales.add(scale);
    caps.add(price * scale);
    rowSums.add(sum);
    changed = true;
  }

  void addCost(int column, double amount) {
    costs[column] += amount;
    changed = true;
  }

  void run(int count) {
    if (changed) {
      changed = false;
      steps = Math.min(steps, count);
      restart();
    }
    for (int i = 0; i < count; i++) {
      double move = step();
      steps++;
      if (sinceRestart++ == 0) {
        firstMove = move;
        lastMove = move;
      } else if (sinceRestart % STEPS_BETWEEN_LOOKS == 0) {
        if (move <= AMPLE_DECAY * firstMove
            || (move <= SOME_DECAY * firstMove && move > lastMove)
            || sinceRestart >= LONGEST_SHARE * steps) {
          rebalance();
          restart();
        }
        lastMove = move;
      }
      work.spend(columns.size() + 2L * (bounds.size() + costs.length));
    }
  }

  private void rebalance() {
    double primalWay = primal.travelled(columnSums);
    double dualWay = dual.travelled(rowSums.buffer);
    if (primalWay > 1e-9 && dualWay > 1e-9) {
      balance = Math.max(1e-4, Math.min(1e9, Math.sqrt(balance * dualWay / primalWay)));
    }
  }

  private void restart() {
    primal.restart(costs.length);
    dual.restart(bounds.size());
    sinceRestart = 0;
  }

  /** Returns how far it has moved. */
  private double step() {
    double pull = 1.0 / (sinceRestart + 2);
    double[] x = primal.point;
    double[] y = dual.point;
    reduce(y);
    double primalMove = 0;
    for (int j = 0; j < x.length; j++) {
      double next = x[j] - STEP * reduced[j] / (balance * columnSums[j]);
      next = next < 0 ? 0 : next > 1 ? 1 : next;
      primalMove += columnSums[j] * (next - x[j]) * (next - x[j]);
      primal.result[j] = next;
      reflected[j] = 2 * next - x[j];
      x[j] = reflected[j] + pull * (primal.anchor[j] - reflected[j]);
    }
    double dualMove = 0;
    for (int row = 0; row < y.length; row++) {
      double next = y[row] + STEP * balance * lacking(row, reflected) / rowSums.buffer[row];
      next = next < 0 ? 0 : next > caps.buffer[row] ? caps.buffer[row] : next;
      dualMove += rowSums.buffer[row] * (next - y[row]) * (next - y[row]);
      dual.result[row] = next;
      double beyond = 2 * next - y[row];
      y[row] = beyond + pull * (dual.anchor[row] - beyond);
    }
    return Math.sqrt(balance * primalMove + dualMove / balance);
  }

  private double lacking(int row, double[] x) {
    int[] at = columns.buffer;
    double[] by = factors.buffer;
    double lacking = bounds.buffer[row];
    for (int i = starts.buffer[row], end = starts.buffer[row + 1]; i < end; i++) {
      lacking -= by[i] * x[at[i]];
    }
    return lacking;
  }

  private void reduce(double[] y) {
    int[] at = columns.buffer;
    double[] by = factors.buffer;
    System.arraycopy(costs, 0, reduced, 0, costs.length);
    for (int row = 0; row < y.length; row++) {
      double times = y[row];
      for (int i = starts.buffer[row], end = times == 0 ? 0 : starts.buffer[row + 1];
          i < end;
          i++) {
        reduced[at[i]] -= times * by[i];
      }
    }
  }

  /** The value of each column. */
  double[] values() {
    return primal.result;
  }

  double multiplier(int row) {
    return row < dual.result.length ? dual.result[row] / scales.get(row) : 0;
  }

  /** What the multipliers show that no solution goes below, but for rounding errors. */
  double bound() {
    reduce(dual.result);
    double bound = 0;
    for (int row = 0; row < dual.result.length; row++) {
      bound += bounds.get(row) * dual.result[row];
    }
    for (double cost : reduced) {
      bound += Math.min(0, cost);
    }
    return bound;
  }

  /** An estimate of how far the bound lies below the optimum. */
  double doubt() {
    double value = 0;
    for (int j = 0; j < costs.length; j++) {
      value += costs[j] * primal.result[j];
    }
    double violated = 0;
    for (int row = 0; row < dual.result.length; row++) {
      double lacking = Math.max(0, lacking(row, primal.result));
      if (Double.isFinite(caps.get(row))) {
        value += caps.get(row) * lacking;
      } else {
        violated += (1 + dual.result[row]) * lacking;
      }
    }
    return Math.abs(value - bound()) + violated;
  }
}
