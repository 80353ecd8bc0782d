package org.paracoh.internal.search.count;

import java.util.Arrays;
import java.util.List;

/** Demands that share no literal. Their literals are numbered through, and called items. */
final class Family {
  final List<Demand> demands;
  final int[] literal;
  final int[] weight;
  final int[] demand;
  private final int[] starts;
  private final boolean[] needsOne;
  private final int[] itemByIndex;

  Family(List<Demand> demands, int variables) {
    this.demands = demands;
    starts = new int[demands.size() + 1];
    needsOne = new boolean[demands.size()];
    for (int i = 0; i < demands.size(); i++) {
      starts[i + 1] = starts[i] + demands.get(i).literals().length;
      needsOne[i] = demands.get(i).needsOne();
    }
    literal = new int[starts[demands.size()]];
    weight = new int[literal.length];
    demand = new int[literal.length];
    itemByIndex = new int[Completion.index(-variables) + 1];
    Arrays.fill(itemByIndex, -1);
    for (int i = 0; i < demands.size(); i++) {
      for (int item = start(i); item < end(i); item++) {
        literal[item] = demands.get(i).literals()[item - start(i)];
        weight[item] = demands.get(i).weights()[item - start(i)];
        demand[item] = i;
        itemByIndex[Completion.index(literal[item])] = item;
      }
    }
  }

  int items() {
    return literal.length;
  }

  int start(int ofDemand) {
    return starts[ofDemand];
  }

  int end(int ofDemand) {
    return starts[ofDemand + 1];
  }

  /** -1 if no demand has the literal. */
  int itemOf(int ofLiteral) {
    return itemByIndex[Completion.index(ofLiteral)];
  }

  /** Whether both serve a demand that needs only one, so that they are never counted together. */
  boolean areAlternatives(int item, int other) {
    return demand[item] == demand[other] && needsOne[demand[item]];
  }

  /** The least amount that a demand takes, if each item stands for so much. */
  long least(int ofDemand, int[] amounts) {
    Demand wanted = demands.get(ofDemand);
    return Knapsack.least(
        Arrays.copyOfRange(amounts, start(ofDemand), end(ofDemand)),
        wanted.weights(),
        wanted.needed());
  }
}
