package org.paracoh.internal.search.count;

import java.util.function.Consumer;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;

/**
 * How little a weighted sum of literals can be in an answer set.
 *
 * @param least is checked in exact arithmetic. It is {@link Long#MAX_VALUE} if there is no answer
 *     set
 * @param values for each atom its value in a fractional solution, which is only a guess
 */
public record LowerBound(long least, double[] values) {
  /**
   * Tells of each rise of the bound, and of where it ends. The work is bounded, and a program that
   * is too large gets no bound at all.
   *
   * @param weights are positive
   */
  public static void raise(
      GroundProgram program,
      int[] literals,
      long[] weights,
      Stop stop,
      Consumer<LowerBound> better) {
    if (Counting.canHold(program)) {
      Bounding.run(
          new Knowledge(program.atoms().count(), program.rules(), program.atoms(), new Work(stop)),
          Inequality.merged(literals, weights, 0),
          better);
    }
  }
}
