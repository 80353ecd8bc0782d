package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/**
 * A program with constraints added that follow from it, and with atoms for conjunctions. They say
 * what no sum of its own inequalities does. This is part of the checker: whatever the search asks
 * for, the answer sets that fit what is known stay the same.
 */
final class Lemmas {
  /** Up to this total, the values that a sum can take are listed. */
  private static final long MOST_LISTED_SUM = 1 << 16;

  /** The program's own rules come first, and keep their handles. */
  final RuleStore rules = new RuleStore();

  private final Inference known;
  private final int ownAtoms;
  private final int ownRules;
  private final Map<IntArrayList, Integer> conjunctions = new HashMap<>();
  private final List<int[]> parts = new ArrayList<>();
  private final List<int[]> origins = new ArrayList<>();

  Lemmas(int atoms, RuleStore own, Inference known) {
    this.known = known;
    ownAtoms = atoms;
    ownRules = own.size();
    own.forEach(rules);
    orderBounds(own);
    for (int atom = 1; atom <= atoms; atom++) {
      nameBodies(atom);
    }
  }

  int atoms() {
    return ownAtoms + parts.size();
  }

  /** The program's own literals that a literal stands for. */
  IntStream partsOf(int literal) {
    return Math.abs(literal) <= ownAtoms
        ? IntStream.of(literal)
        : Arrays.stream(parts.get(Math.abs(literal) - ownAtoms - 1));
  }

  /** For each step that only the added rules have, the program's own steps behind it. */
  Map<Integer, int[]> origins() {
    Map<Integer, int[]> byStep = new HashMap<>();
    int[] number = {-ownRules};
    rules.visit(
        (handle, rule) -> {
          if (number[0]++ >= 0) {
            byStep.put(handle, origins.get(number[0] - 1));
          }
        });
    for (int atom = ownAtoms + 1; atom <= atoms(); atom++) {
      byStep.put(~atom, new int[0]);
    }
    return byStep;
  }

  /** If each of these steps demands one of its literals, one of their combinations holds. */
  void multiply(int[] steps) {
    List<int[]> combinations = List.of(new int[0]);
    for (int step : steps) {
      Inequality demand = new Premise.Stated(step, 0).derive(known);
      if (demand.isTrivial()) {
        return;
      }
      List<int[]> longer = new ArrayList<>();
      for (int[] start : combinations) {
        for (int literal : demand.literals()) {
          longer.add(IntStream.concat(Arrays.stream(start), IntStream.of(literal)).toArray());
        }
      }
      combinations = longer;
    }
    Rule none = new Rule();
    combinations.forEach(combination -> none.when(-conjunction(combination)));
    add(none, steps);
  }

  /** What a rule forbids, as two conjunctions: of the literals in {@code half}, and of the rest. */
  void fold(int handle, IntArrayList half) {
    Inequality clause = new Premise.Stated(handle, 0).derive(known);
    if (!clause.isTrivial()) {
      int[] body = Arrays.stream(clause.literals()).map(literal -> -literal).toArray();
      int one = conjunction(Arrays.stream(body).filter(half::contains).toArray());
      int other = conjunction(Arrays.stream(body).filter(each -> !half.contains(each)).toArray());
      add(new Rule().when(one).when(other), handle);
    }
  }

  /** At most so many of some atoms hold, if these rules forbid each way to choose one more. */
  void limit(int[] atoms, int most, int[] handles) {
    IntHashSet members = IntHashSet.from(atoms);
    Set<IntArrayList> forbidden = new HashSet<>();
    for (int handle : handles) {
      Inequality clause = new Premise.Stated(handle, 0).derive(known);
      int[] body = Arrays.stream(clause.literals()).map(literal -> -literal).toArray();
      if (body.length == most + 1 && Arrays.stream(body).allMatch(members::contains)) {
        forbidden.add(IntArrayList.from(body));
      }
    }
    BigInteger ways = BigInteger.ONE;
    for (int i = 0; i <= most; i++) {
      ways =
          ways.multiply(BigInteger.valueOf(members.size() - i)).divide(BigInteger.valueOf(i + 1L));
    }
    if (!forbidden.isEmpty() && ways.equals(BigInteger.valueOf(forbidden.size()))) {
      parts.add(new int[0]);
      Rule tooMany = new Rule().derive(atoms()).atLeast(most + 1);
      Arrays.stream(atoms).distinct().forEach(atom -> tooMany.weigh(atom, 1));
      add(tooMany, handles[0]);
      add(new Rule().when(atoms()), handles[0]);
    }
  }

  /** Makes the supports of an atom a clause. */
  private void nameBodies(int atom) {
    if (known.isFalse(atom) || known.rulesOf(~atom).length < 2) {
      return;
    }
    for (Inference.Sum sum : known.sumsOf(~atom)) {
      List<int[]> bodies = sum.terms().stream().filter(known::isPossible).map(known::open).toList();
      if (sum.bound() > 0
          && bodies.stream().anyMatch(body -> body.length > 1)
          && bodies.stream().noneMatch(body -> body.length == 0)) {
        Rule none = new Rule();
        bodies.forEach(body -> none.when(-conjunction(body)));
        add(none, ~atom);
      }
    }
  }

  /** A sum that reaches a bound reaches each lower one, and the next value that it can take. */
  private void orderBounds(RuleStore own) {
    Map<LongArrayList, List<int[]>> bySum = new LinkedHashMap<>();
    own.visit(
        (handle, rule) -> {
          if (rule.weighted
              && rule.soleHead() != 0
              && known.rulesOf(~rule.soleHead()).length == 1) {
            long[] terms = new long[rule.body.size()];
            Arrays.setAll(
                terms, i -> (long) rule.body.get(i) << Integer.SIZE | rule.weights.get(i));
            Arrays.sort(terms);
            bySum
                .computeIfAbsent(LongArrayList.from(terms), unused -> new ArrayList<>())
                .add(new int[] {rule.bound, rule.soleHead()});
          }
        });
    bySum.forEach(
        (terms, bounds) -> {
          bounds.sort(Comparator.comparingInt(bound -> bound[0]));
          BigInteger values = bounds.size() > 1 ? values(terms) : BigInteger.ZERO;
          for (int i = 1; i < bounds.size(); i++) {
            int[] low = bounds.get(i - 1);
            int[] high = bounds.get(i);
            add(new Rule().when(high[1]).when(-low[1]));
            int toNext = low[0] < 0 ? 0 : values.shiftRight(low[0]).getLowestSetBit();
            if ((long) low[0] + Math.max(0, toNext) >= high[0]) {
              add(new Rule().when(low[1]).when(-high[1]));
            }
          }
        });
  }

  /** A bit for each value that some of the weights add up to; all bits if those are too many. */
  private static BigInteger values(LongArrayList terms) {
    int[] weights = Arrays.stream(terms.toArray()).mapToInt(term -> (int) term).toArray();
    if (Arrays.stream(weights).asLongStream().sum() > MOST_LISTED_SUM) {
      return BigInteger.ONE.negate();
    }
    BigInteger values = BigInteger.ONE;
    for (int weight : weights) {
      values = values.or(values.shiftLeft(weight));
    }
    return values;
  }

  private int conjunction(int[] literals) {
    int[] sorted = Arrays.stream(literals).sorted().distinct().toArray();
    if (sorted.length == 1) {
      return sorted[0];
    }
    return conjunctions.computeIfAbsent(
        IntArrayList.from(sorted),
        body -> {
          parts.add(sorted);
          Rule definition = new Rule().derive(atoms());
          definition.body.add(sorted);
          add(definition);
          return atoms();
        });
  }

  private void add(Rule rule, int... origin) {
    rules.add(rule);
    origins.add(origin);
  }
}
