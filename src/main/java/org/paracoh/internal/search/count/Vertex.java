package org.paracoh.internal.search.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The multipliers of {@link PrimalDual} blend all the proofs that are equally good, such as one by
 * rows and one by columns. The simplex method picks one of them, with no row to spare. This is the
 * only class that loads its library.
 */
final class Vertex {
  /** What the use of a row costs: enough to break a tie, and too little to change the deficit. */
  private static final double THRIFT = 1e-5;

  private Vertex() {}

  /** Multipliers for the same rows, each within its price. Empty if the method fails. */
  static Optional<double[]> of(List<Inequality> rows, double[] prices) {
    // Or it greets the user on stdout.
    System.setProperty("shutUp.ojAlgo", "true");
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Variable> multipliers = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double gain = rows.get(i).boundOnAtoms() - THRIFT * (1 + (double) i / rows.size());
      Variable multiplier = model.addVariable().lower(0).weight(gain);
      multipliers.add(Double.isFinite(prices[i]) ? multiplier.upper(prices[i]) : multiplier);
    }
    Map<Integer, Expression> columns = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Inequality row = rows.get(i);
      for (int term = 0; term < row.literals().length; term++) {
        columns
            .computeIfAbsent(Math.abs(row.literals()[term]), unused -> column(model))
            .set(multipliers.get(i), row.factor(term));
      }
    }
    Optimisation.Result result = model.maximise();
    return result.getState().isOptimal()
        ? Optional.of(IntStream.range(0, rows.size()).mapToDouble(result::doubleValue).toArray())
        : Optional.empty();
  }

  /** Whatever of a column no row takes up is charged to its upper bound of 1. */
  private static Expression column(ExpressionsBasedModel model) {
    Variable rest = model.addVariable().lower(0).weight(-1 - 3 * THRIFT);
    return model.addExpression().upper(0).set(rest, -1);
  }
}
