package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Writes a cut down as a proof, with the steps that a checker has to take. */
record ProofWriter(Propagation known, Family family, int lookahead) {
  Proof write(Flow.Cut cut) {
    Completion completion = known.completion;
    List<Proof.Limit> limits = new ArrayList<>();
    BitSet limited = new BitSet();
    for (Resource resource : cut.resources()) {
      Arrays.stream(resource.items()).forEach(limited::set);
      limits.add(limit(resource, cut.amounts()));
    }
    List<Proof.Need> needs = new ArrayList<>();
    for (int index : cut.demands()) {
      Demand demand = family.demands.get(index);
      needs.add(
          new Proof.Need(
              completion.origin(demand.inequality()),
              demand.literals(),
              Arrays.copyOfRange(cut.amounts(), family.start(index), family.end(index)),
              family.least(index, cut.amounts()),
              demand.bridges()));
      for (int item = family.start(index); item < family.end(index); item++) {
        if (!limited.get(item)) {
          limits.add(limit(Resource.exclusive(new int[] {item}, 1), cut.amounts()));
        }
      }
    }
    return new Proof(needs, limits);
  }

  private Proof.Limit limit(Resource resource, int[] amounts) {
    Completion completion = known.completion;
    int[] items = resource.items();
    int[] terms = Arrays.stream(resource.terms()).map(completion::literal).toArray();
    int[][] steps = new int[items.length][];
    for (int i = 0; i < items.length; i++) {
      IntArrayList consequences = new IntArrayList();
      if (!resource.isExclusive()) {
        consequences.add(-terms[i]);
      }
      for (int later = i + 1; resource.isExclusive() && later < items.length; later++) {
        if (!family.areAlternatives(items[i], items[later])) {
          consequences.add(-family.literal[items[later]]);
        }
      }
      consequences.removeAll(family.literal[items[i]]);
      steps[i] =
          consequences.isEmpty() && resource.room() > 0
              ? new int[0]
              : stepsFrom(family.literal[items[i]], consequences);
    }
    return new Proof.Limit(
        resource.isExclusive() ? Proof.EXCLUSION : completion.origin(resource.inequality()),
        Arrays.stream(items).map(item -> family.literal[item]).toArray(),
        steps,
        terms,
        resource.most(amounts, completion));
  }

  private int[] stepsFrom(int literal, IntArrayList consequences) {
    int mark = known.size();
    known.probe(literal, lookahead);
    int[] steps = known.stepsTo(mark, known.hasConflict() ? new int[0] : consequences.toArray());
    known.undo(mark);
    return steps;
  }
}
