package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntLongHashMap;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Derives each need and each limit of a proof from the rules again, and does the sum. It shares no
 * reasoning with the search for a shortage.
 *
 * <p>Suppose an answer set. For each need, <em>count</em> its true literals, or only one of them if
 * any one is enough. The counted amounts then reach every need, and stay within every limit.
 */
final class Checker {
  private final Inference known;
  private final Proof proof;

  /** For each literal its need, and its amount until a limit has taken it. */
  private final IntIntHashMap needOf = new IntIntHashMap();

  private final IntIntHashMap amountOf = new IntIntHashMap();
  private final boolean[] oneIsEnough;

  private Checker(Inference known, Proof proof) {
    this.known = known;
    this.proof = proof;
    oneIsEnough = new boolean[proof.needs().size()];
  }

  /** Whether it is now certain that no answer set fits what is known. */
  static boolean accepts(Inference known, Proof proof) {
    return known.isAbsurd() || lacking(known, proof) > 0;
  }

  /** By how much the needs exceed the limits; 0 if the proof is wrong. */
  static long lacking(Inference known, Proof proof) {
    try {
      return new Checker(known, proof).addUp();
    } catch (ArithmeticException overflow) {
      return 0;
    }
  }

  private long addUp() {
    long lacking = 0;
    for (int i = 0; i < oneIsEnough.length; i++) {
      Proof.Need need = proof.needs().get(i);
      for (int j = 0; j < need.literals().length; j++) {
        if (need.amounts()[j] <= 0 || !needOf.putIfAbsent(need.literals()[j], i)) {
          return 0;
        }
        amountOf.put(need.literals()[j], need.amounts()[j]);
      }
      if (!follows(need, i)) {
        return 0;
      }
      oneIsEnough[i] = Arrays.stream(need.amounts()).allMatch(amount -> amount >= need.least());
      lacking = Math.addExact(lacking, need.least());
    }
    for (Proof.Limit limit : proof.limits()) {
      long[] amounts = Arrays.stream(limit.literals()).mapToLong(amountOf::remove).toArray();
      if (limit.most() < 0
          || Arrays.stream(amounts).anyMatch(amount -> amount == 0)
          || !(limit.source() == Proof.EXCLUSION
              ? excludeEachOther(limit, amounts)
              : follows(limit, amounts))) {
        return 0;
      }
      lacking = Math.subtractExact(lacking, limit.most());
    }
    return amountOf.isEmpty() ? lacking : 0;
  }

  private boolean follows(Proof.Need need, int index) {
    Inference.Sum sum = known.sumOf(need.source());
    IntLongHashMap weightOf = new IntLongHashMap();
    IntIntHashMap implied = new IntIntHashMap();
    for (int i = 0; i < need.bridges().length; i += 2) {
      implied.put(need.bridges()[i], known.derivedFrom(need.bridges()[i], need.bridges()[i + 1]));
    }
    long bound = sum.bound();
    for (Inference.Term term : sum.terms()) {
      int counted = 0;
      boolean possible = true;
      for (int literal : term.literals()) {
        possible &= !known.isFalse(literal);
        int follower = implied.getOrDefault(literal, literal);
        counted = needOf.getOrDefault(follower, -1) == index ? follower : counted;
      }
      if (possible && counted != 0) {
        weightOf.addTo(counted, term.weight());
      } else if (possible) {
        bound -= term.weight();
      }
    }
    long enough = Math.max(0, bound);
    long[] amounts = Arrays.stream(need.amounts()).asLongStream().toArray();
    long[] weights =
        Arrays.stream(need.literals())
            .mapToLong(literal -> Math.min(enough, weightOf.get(literal)))
            .toArray();
    // The false literals weigh no more than can be spared.
    return isAtMost(
        amounts,
        weights,
        Arrays.stream(weights).sum() - enough,
        Arrays.stream(amounts).sum() - need.least());
  }

  private boolean follows(Proof.Limit limit, long[] amounts) {
    IntIntHashMap firstUser = new IntIntHashMap();
    long[] byTerm = new long[amounts.length];
    for (int i = 0; i < amounts.length; i++) {
      int term = limit.terms()[i];
      firstUser.putIfAbsent(term, i);
      int first = firstUser.get(term);
      byTerm[first] = Math.max(byTerm[first], amounts[i]);
      if ((first != i && !areAlternatives(limit.literals()[i], limit.literals()[first]))
          || !known.supposing(
              limit.literals()[i],
              limit.steps()[i],
              () -> known.isAbsurd() || known.isFalse(term))) {
        return false;
      }
    }
    Inference.Sum sum = known.sumOf(limit.source());
    long[] weights = new long[amounts.length];
    long room = -sum.bound();
    for (Inference.Term term : sum.terms()) {
      boolean used = term.literals().length == 1 && firstUser.containsKey(term.literals()[0]);
      if (used) {
        weights[firstUser.get(term.literals()[0])] += term.weight();
      }
      room += used || Arrays.stream(term.literals()).noneMatch(known::isFalse) ? term.weight() : 0;
    }
    return isAtMost(byTerm, weights, room, limit.most());
  }

  private boolean excludeEachOther(Proof.Limit limit, long[] amounts) {
    int[] literals = limit.literals();
    for (int i = 0; i < literals.length; i++) {
      int first = i;
      if (!known.supposing(
          literals[i],
          limit.steps()[i],
          () ->
              known.isAbsurd()
                  || (amounts[first] <= limit.most() && excludesLater(literals, first)))) {
        return false;
      }
    }
    return true;
  }

  private boolean excludesLater(int[] literals, int first) {
    for (int later = first + 1; later < literals.length; later++) {
      if (!known.isFalse(literals[later]) && !areAlternatives(literals[first], literals[later])) {
        return false;
      }
    }
    return true;
  }

  private boolean areAlternatives(int literal, int other) {
    return needOf.get(literal) == needOf.get(other) && oneIsEnough[needOf.get(literal)];
  }

  /**
   * Whether things that weigh at most {@code room} amount to at most {@code most}. At any price p
   * for a unit of weight, they amount to no more than p × room and what each is worth above its
   * price.
   */
  private static boolean isAtMost(long[] amounts, long[] weights, long room, long most) {
    Set<Long> tried = new HashSet<>();
    for (int i = 0; i < amounts.length; i++) {
      if (weights[i] > 0 && tried.add(amounts[i] << Integer.SIZE ^ weights[i])) {
        // Everything is multiplied by weights[i], the price being amounts[i] / weights[i].
        long total = Math.multiplyExact(amounts[i], room);
        for (int j = 0; j < amounts.length; j++) {
          long worth = Math.multiplyExact(amounts[j], weights[i]);
          total =
              Math.addExact(total, Math.max(0, worth - Math.multiplyExact(amounts[i], weights[j])));
        }
        if (Math.floorDiv(total, weights[i]) <= most) {
          return true;
        }
      }
    }
    return Arrays.stream(amounts).sum() <= most;
  }
}
