package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A way to derive an inequality from the rules. This is part of the checker: whatever the search
 * puts into a premise, every answer set satisfies what comes out.
 */
sealed interface Premise {
  /** Trivial if the derivation fails. */
  Inequality derive(Inference known);

  /** The steps that it takes, the one that states it first. */
  IntStream taken();

  /** One of the sums that a step says. */
  record Stated(int step, int part) implements Premise {
    @Override
    public Inequality derive(Inference known) {
      List<Inference.Sum> sums = known.sumsOf(step);
      return part < sums.size() ? Inequality.of(sums.get(part), known) : Inequality.TRIVIAL;
    }

    @Override
    public IntStream taken() {
      return IntStream.of(step);
    }
  }

  /**
   * At most one of the literals holds. A literal that stands alone does not hold at all.
   *
   * @param steps for each literal, those that lead from it to the falsity of others
   */
  record Exclusion(int[] literals, int[][] steps) implements Premise {
    static Inequality saying(int[] literals) {
      return Inequality.atLeast(
          Math.max(1, literals.length - 1),
          Arrays.stream(literals).map(literal -> -literal).toArray());
    }

    @Override
    public Inequality derive(Inference known) {
      BitSet[] excluded = new BitSet[literals.length];
      Arrays.setAll(excluded, i -> known.excludedBy(literals[i], steps[i], literals));
      boolean holds = literals.length > 1 || (literals.length == 1 && excluded[0].get(0));
      for (int i = 0; i < literals.length; i++) {
        for (int j = 0; j < i; j++) {
          holds &= excluded[i].get(j) || excluded[j].get(i);
        }
      }
      return holds ? saying(literals) : Inequality.TRIVIAL;
    }

    @Override
    public IntStream taken() {
      return Arrays.stream(steps).flatMapToInt(Arrays::stream);
    }
  }

  /**
   * Two of the literals hold only with an excuse. So there are no fewer excuses than true literals,
   * less one.
   *
   * @param clauses for each literal and each one before it, what demands their excuse
   */
  record Excused(int[] literals, List<Premise> clauses, int[] excuses) implements Premise {
    Inequality saying() {
      int[] terms =
          IntStream.concat(Arrays.stream(literals).map(literal -> -literal), Arrays.stream(excuses))
              .toArray();
      return Inequality.atLeast(literals.length - 1, terms);
    }

    @Override
    public Inequality derive(Inference known) {
      int pair = 0;
      for (int i = 0; i < literals.length; i++) {
        for (int j = 0; j < i; j++, pair++) {
          IntArrayList wanted = IntArrayList.from(-literals[i], -literals[j], excuses[pair]);
          Inequality given = clauses.get(pair).derive(known);
          if (given.isTrivial() || !Arrays.stream(given.literals()).allMatch(wanted::contains)) {
            return Inequality.TRIVIAL;
          }
        }
      }
      return saying();
    }

    @Override
    public IntStream taken() {
      return clauses.stream().flatMapToInt(Premise::taken);
    }
  }

  /**
   * A limit of k that holds if the guard does, on things that each need the guard. It then allows k
   * times the guard.
   *
   * @param toLimit the steps that lead from the guard to the limit
   * @param needs exclusions of two literals each: a thing, and the guard's negation
   */
  record Guarded(Stated limit, int guard, int[] toLimit, List<Exclusion> needs) implements Premise {
    @Override
    public Inequality derive(Inference known) {
      IntHashSet needy = new IntHashSet();
      for (Exclusion need : needs) {
        if (need.literals().length == 2
            && need.literals()[1] == -guard
            && !need.derive(known).isTrivial()) {
          needy.add(-need.literals()[0]);
        }
      }
      Inequality given = known.under(guard, toLimit, () -> limit.derive(known));
      return Arrays.stream(given.literals()).allMatch(needy::contains)
          ? saying(given, guard)
          : Inequality.TRIVIAL;
    }

    static Inequality saying(Inequality given, int guard) {
      long room = Math.max(0, given.slack());
      return Inequality.merged(
          IntStream.concat(Arrays.stream(given.literals()), IntStream.of(guard)).toArray(),
          LongStream.concat(Arrays.stream(given.weights()), LongStream.of(room)).toArray(),
          Arrays.stream(given.weights()).sum());
    }

    @Override
    public IntStream taken() {
      return IntStream.concat(
          IntStream.concat(limit.taken(), Arrays.stream(toLimit)),
          needs.stream().flatMapToInt(Exclusion::taken));
    }
  }
}
