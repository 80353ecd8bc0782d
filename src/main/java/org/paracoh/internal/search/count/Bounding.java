package org.paracoh.internal.search.count;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Minimizes an objective over a {@link Relaxation}, and has each better bound checked. */
final class Bounding {
  private static final double TOLERANCE = 0.01;

  /** The bound is checked when it has risen, but for no more than a part of the work. */
  private static final long WORK_PER_TERM_BETWEEN_CHECKS = 200;

  private final int ownAtoms;
  private final Knowledge all;
  private final Inequality objective;
  private final Consumer<LowerBound> better;
  private final Relaxation relaxation;
  private long least;

  private Bounding(int ownAtoms, Knowledge all, Inequality objective, Consumer<LowerBound> better) {
    this.ownAtoms = ownAtoms;
    this.all = all;
    this.objective = objective;
    this.better = better;
    relaxation = new Relaxation(all, objective, false, all.work.spent() + Counting.FULL_EFFORT);
  }

  static void run(Knowledge own, Inequality objective, Consumer<LowerBound> better) {
    if (!own.isLinearWithin(Counting.FULL_EFFORT)) {
      return;
    }
    Inference checker = own.checker();
    Knowledge all = own.known.hasConflict() ? own : own.with(own.lemmas(checker), checker);
    if (all.known.hasConflict()) {
      better.accept(
          new LowerBound(all.checker().isAbsurd() ? Long.MAX_VALUE : 0, new double[own.atoms + 1]));
      return;
    }
    Bounding bounding = new Bounding(own.atoms, all, objective, better);
    bounding.converge();
    LowerBound optimum = bounding.standing();
    if (bounding.discountUnusedWeights()) {
      bounding.converge();
    }
    better.accept(new LowerBound(bounding.least, optimum.values()));
  }

  private void converge() {
    double checkedAt = Double.NEGATIVE_INFINITY;
    long checkAt = 0;
    for (boolean more = true; more && least < Long.MAX_VALUE; ) {
      more = relaxation.advance(TOLERANCE);
      if (!more || (all.work.spent() >= checkAt && relaxation.bound() > checkedAt + TOLERANCE)) {
        checkedAt = relaxation.bound();
        checkAt = all.work.spent() + WORK_PER_TERM_BETWEEN_CHECKS * all.known.completion.terms();
        long proved = LinearChecker.least(all.checker(), objective, relaxation.combination());
        if (proved > least) {
          least = proved > objective.slack() ? Long.MAX_VALUE : proved;
          better.accept(standing());
        }
      }
    }
  }

  /**
   * If only weights of 8 are used, 38.4 rounds up to 40, once the multipliers show that any other
   * weight costs too much. Multipliers that stay optimal under a discount on those weights do.
   */
  private boolean discountUnusedWeights() {
    int[] literals = objective.literals();
    int[] open =
        IntStream.range(0, literals.length).filter(i -> all.known.isOpen(literals[i])).toArray();
    Map<Long, Double> used = new HashMap<>();
    for (int i : open) {
      used.merge(objective.weights()[i], relaxation.value(literals[i]), Double::sum);
    }
    double optimum = 0;
    long divisor = 0;
    for (Map.Entry<Long, Double> weight : used.entrySet()) {
      optimum += weight.getKey() * weight.getValue();
      divisor = weight.getValue() > TOLERANCE ? Inequality.gcd(divisor, weight.getKey()) : divisor;
    }
    double discount = divisor * Math.ceil(optimum / divisor - TOLERANCE) - optimum - 0.5;
    boolean any = false;
    for (int i : open) {
      if (least < Long.MAX_VALUE && discount > 0.5 && objective.weights()[i] % divisor != 0) {
        relaxation.discount(literals[i], Math.min(discount, (double) objective.weights()[i]));
        any = true;
      }
    }
    return any;
  }

  private LowerBound standing() {
    double[] values = new double[ownAtoms + 1];
    for (int atom = 1; atom <= ownAtoms; atom++) {
      values[atom] =
          all.known.isOpen(atom) ? relaxation.value(atom) : all.known.isTrue(atom) ? 1 : 0;
    }
    return new LowerBound(least, values);
  }
}
