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
  private static final double TOLERANCE = 0.01;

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
      raise(
          new Knowledge(program.atoms().count(), program.rules(), program.atoms(), new Work(stop)),
          Inequality.merged(literals, weights, 0),
          better);
    }
  }

  static void raise(Knowledge own, Inequality objective, Consumer<LowerBound> better) {
    if (!own.isLinearWithin(Counting.FULL_EFFORT)) {
      return;
    }
    Knowledge all = own.known.hasConflict() ? own : own.with(own.lemmas(own.checker()), own.checker());
    if (all.known.hasConflict()) {
      better.accept(
          new LowerBound(all.checker().isAbsurd() ? Long.MAX_VALUE : 0, new double[own.atoms + 1]));
      return;
    }
    Relaxation relaxation = new Relaxation(all, objective, all.work.spent() + Counting.FULL_EFFORT);
    long least = 0;
    double checkedAt = Double.NEGATIVE_INFINITY;
    long checkAt = 0;
    for (boolean more = true; more && least < Long.MAX_VALUE; ) {
      more = relaxation.advance(TOLERANCE);
      if (more && (all.work.spent() < checkAt || relaxation.bound() < checkedAt + TOLERANCE)) {
        continue;
      }
      checkedAt = relaxation.bound();
      long proved = LinearChecker.least(all.checker(), objective, relaxation.combination());
      checkAt = all.work.spent() + Knowledge.WORK_PER_LINEAR_TERM * all.known.completion.terms();
      if (proved > least || !more) {
        least = proved > objective.slack() ? Long.MAX_VALUE : Math.max(least, proved);
        double[] values = new double[own.atoms + 1];
        for (int atom = 1; atom < values.length; atom++) {
          values[atom] =
              all.known.isOpen(atom) ? relaxation.value(atom) : all.known.isTrue(atom) ? 1 : 0;
        }
        better.accept(new LowerBound(least, values));
      }
    }
  }
}
