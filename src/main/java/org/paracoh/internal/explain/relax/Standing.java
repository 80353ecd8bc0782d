package org.paracoh.internal.explain.relax;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How far the minimizing of one sum has come: the best answer, and what no answer goes below. */
final class Standing {
  /** The floor once it is proved that there is no answer. */
  static final long NO_ANSWER = Long.MAX_VALUE;

  private final Sum objective;
  private final Consumer<Standing> listener;
  private @Nullable BitSet best;
  private long value = NO_ANSWER;
  private long floor;
  private volatile @Nullable Waste waste;

  Standing(Sum objective, Consumer<Standing> listener) {
    this.objective = objective;
    this.listener = listener;
    floor = objective.constant();
  }

  Sum objective() {
    return objective;
  }

  /** An answer that is only as good replaces the best too, so that a search can cross a plateau. */
  synchronized void offer(BitSet answer) {
    long offered = objective.in(answer);
    if (offered <= value && (best == null || isOpen())) {
      best = answer;
      value = offered;
      changed();
    }
  }

  /** Takes in what is proved to be a best answer, in place of any other; or that there is none. */
  synchronized void settle(Optional<BitSet> optimum) {
    best = optimum.orElse(best);
    floor = optimum.map(objective::in).orElse(NO_ANSWER);
    value = Math.min(value, floor);
    changed();
  }

  /** Takes in a proof that no answer lies below this value. */
  synchronized void raise(long proved) {
    long possible =
        proved > objective.most()
            ? NO_ANSWER
            : objective.constant() + objective.steps(proved) * objective.step();
    if (possible > floor) {
      floor = possible;
      changed();
    }
  }

  /** Takes in what counting has shown to be of little use. */
  void learn(Waste found) {
    waste = found;
  }

  Optional<Waste> waste() {
    return Optional.ofNullable(waste);
  }

  private void changed() {
    if (floor > value) {
      throw new IllegalStateException("an answer of " + value + " lies below the bound " + floor);
    }
    listener.accept(this);
  }

  synchronized boolean isOpen() {
    return floor < value;
  }

  synchronized Optional<BitSet> best() {
    return Optional.ofNullable(best);
  }

  synchronized long value() {
    return value;
  }

  synchronized long floor() {
    return floor;
  }
}
