package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/**
 * Finds choices that are made apart and limited together, such as a lesson's period and its room.
 * They show in rules that speak of most combinations of their literals.
 */
final class Products {
  private static final int MOST_FACTORS = 3;

  private final Propagation known;
  private final Completion completion;

  /** For each atom, one more than the shortest inequality that demands it or another atom. */
  private final int[] demandOf;

  private final int[] choices;
  private final Map<IntArrayList, Integer> occurrences = new LinkedHashMap<>();
  private final Map<Integer, int[]> clashes = new LinkedHashMap<>();

  private final Map<Integer, IntArrayList> causes = new LinkedHashMap<>();

  private Products(Propagation known) {
    this.known = known;
    completion = known.completion;
    demandOf = new int[completion.variables() + 1];
    choices = new int[completion.size()];
  }

  static void addTo(Lemmas lemmas, Propagation known, RuleStore rules) {
    Products products = new Products(known);
    for (int inequality = 0; inequality < known.completion.size(); inequality++) {
      products.noteDemand(inequality);
    }
    rules.visit(products::noteRule);
    products.state(lemmas);
  }

  private void noteDemand(int inequality) {
    IntArrayList open = new IntArrayList();
    long weight = 0;
    for (int term = completion.start(inequality); term < completion.end(inequality); term++) {
      int literal = completion.literal(term);
      if (known.isOpen(literal)) {
        if (literal < 0 || literal > completion.atoms) {
          return;
        }
        open.add(literal);
        weight += completion.weight(term);
      }
    }
    choices[inequality] = open.size();
    for (int i = 0; weight > known.slack(inequality) && i < open.size(); i++) {
      int earlier = demandOf[open.get(i)];
      if (earlier == 0 || choices[earlier - 1] > open.size()) {
        demandOf[open.get(i)] = inequality + 1;
      }
    }
  }

  private void noteRule(int handle, Rule rule) {
    if (rule.weighted || rule.choice || rule.head.size() > 1 || rule.body.size() < 2) {
      return;
    }
    IntArrayList open = new IntArrayList();
    for (int i = 0; i < rule.body.size(); i++) {
      int literal = rule.body.get(i);
      if (!known.isTrue(literal)) {
        if (literal < 0 || demandOf[literal] == 0) {
          return;
        }
        open.add(literal);
      }
    }
    int[] body = open.sort().toArray();
    boolean forbidden = known.forbids(rule);
    if (!forbidden && body.length >= 2 && body.length <= MOST_FACTORS) {
      occurrences.merge(open, 1, Integer::sum);
      causes.put(handle, open);
    } else if (forbidden && body.length >= 4 && body.length <= 2 * MOST_FACTORS) {
      clashes.put(handle, body);
      halves(body).forEach(half -> occurrences.merge(half, 1, Integer::sum));
    }
  }

  private static List<IntArrayList> halves(int[] body) {
    List<IntArrayList> halves = new ArrayList<>();
    for (int members = 0; members < 1 << body.length; members++) {
      if (2 * Integer.bitCount(members) == body.length) {
        IntArrayList half = new IntArrayList(MOST_FACTORS);
        for (int i = 0; i < body.length; i++) {
          if ((members >> i & 1) != 0) {
            half.add(body[i]);
          }
        }
        halves.add(half);
      }
    }
    return halves;
  }

  private void state(Lemmas lemmas) {
    Map<IntArrayList, Integer> combinations = new LinkedHashMap<>();
    Map<IntArrayList, Long> uses = new HashMap<>();
    occurrences.forEach(
        (conjunction, times) -> {
          combinations.merge(factors(conjunction), 1, Integer::sum);
          uses.merge(factors(conjunction), (long) times, Long::sum);
        });
    combinations.entrySet().removeIf(each -> 2.0 * each.getValue() <= size(each.getKey()));
    // Of the ways to halve a clash, that whose choices meet in the most rules is meant.
    Set<IntArrayList> meant = new LinkedHashSet<>(combinations.keySet());
    clashes.values().forEach(body -> halves(body).forEach(half -> meant.remove(factors(half))));
    clashes.forEach(
        (handle, body) -> {
          List<IntArrayList> halves = new ArrayList<>(halves(body));
          halves.removeIf(half -> !combinations.containsKey(factors(half)));
          halves.sort(Comparator.comparing(half -> -uses.getOrDefault(factors(half), 0L)));
          halves.stream().limit(2).forEach(half -> meant.add(factors(half)));
          halves.stream().limit(1).forEach(half -> lemmas.fold(handle, half));
        });
    causes.forEach(
        (handle, body) -> {
          if (meant.contains(factors(body))) {
            lemmas.fold(handle, body);
          }
        });
    for (IntArrayList factors : meant) {
      lemmas.multiply(Arrays.stream(factors.toArray()).map(completion::origin).toArray());
    }
  }

  /** The demands of these atoms. */
  private IntArrayList factors(IntArrayList conjunction) {
    IntArrayList demands = new IntArrayList(conjunction.size());
    for (int i = 0; i < conjunction.size(); i++) {
      demands.add(demandOf[conjunction.get(i)] - 1);
    }
    demands.sort();
    return demands;
  }

  /** The number of combinations. A demand is not multiplied by itself. */
  private double size(IntArrayList factors) {
    double size = 1;
    for (int i = 0; i < factors.size(); i++) {
      boolean again = i > 0 && factors.get(i) == factors.get(i - 1);
      size *= again ? Double.POSITIVE_INFINITY : choices[factors.get(i)];
    }
    return size;
  }
}
