package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Rule;

/**
 * Traces each part of a proof back to the ground rules that it rests on.
 *
 * @param origins see {@link Lemmas#origins}
 */
record Grounds(Knowledge knowledge, Map<Integer, int[]> origins) {
  /** A reason further back than so many steps tells a reader nothing. */
  private static final int MOST_STEPS = 200;

  /** The figures of a {@link GroundShortage.Part}. */
  record Amount(long count, long times, boolean weighed) {}

  GroundShortage of(Proof proof, long deficit) {
    IntIntHashMap amounts = new IntIntHashMap();
    List<GroundShortage.Part> demands = new ArrayList<>();
    for (Proof.Need need : proof.needs()) {
      for (int i = 0; i < need.literals().length; i++) {
        amounts.put(need.literals()[i], need.amounts()[i]);
      }
      Amount amount = amount(need.least(), need.source(), need.amounts());
      demands.add(part(amount, need.literals(), need.source(), IntStream.empty()));
    }
    List<GroundShortage.Part> resources = new ArrayList<>();
    for (Proof.Limit limit : proof.limits()) {
      int[] each = Arrays.stream(limit.literals()).map(amounts::get).toArray();
      resources.add(
          part(
              amount(limit.most(), limit.source(), each),
              limit.literals(),
              limit.source(),
              Arrays.stream(limit.steps()).flatMapToInt(Arrays::stream)));
    }
    return new GroundShortage(demands, resources, deficit, new int[0]);
  }

  private Amount amount(long count, int source, int[] amounts) {
    IntSummaryStatistics range = Arrays.stream(amounts).summaryStatistics();
    boolean weighed = range.getMax() > 1 && hasWeights(source);
    return new Amount(
        count, !weighed && range.getMin() == range.getMax() ? range.getMax() : 1, weighed);
  }

  /** Whether a step speaks of a weight body that does more than count. */
  boolean hasWeights(int source) {
    return source != Proof.EXCLUSION
        && Arrays.stream(knowledge.checker().rulesOf(source))
            .mapToObj(handle -> knowledge.rules.read(handle, new Rule()))
            .anyMatch(rule -> Arrays.stream(rule.weights.toArray()).anyMatch(each -> each > 1));
  }

  /** {@code stating} is the step that says it, or {@link Proof#EXCLUSION}. */
  GroundShortage.Part part(Amount amount, int[] literals, int stating, IntStream taken) {
    IntArrayList inForce = new IntArrayList();
    IntArrayList ruledOut = new IntArrayList();
    int[] sources = stating == Proof.EXCLUSION ? new int[0] : own(stating).toArray();
    Rule rule = new Rule();
    for (int source : sources) {
      for (int handle : knowledge.checker().rulesOf(source)) {
        knowledge.rules.read(handle, rule);
        inForce.add(
            source < 0 ? new int[] {~source} : rule.weighted ? rule.head.toArray() : new int[0]);
        ruledOut.addAll(rule.body);
        ruledOut.add(source < 0 || rule.weighted ? new int[0] : rule.head.toArray());
      }
    }
    return new GroundShortage.Part(
        amount.count(),
        amount.times(),
        amount.weighed(),
        literals,
        handles(IntStream.concat(IntStream.concat(Arrays.stream(sources), behind(inForce)), taken)),
        handles(behind(ruledOut)));
  }

  private IntStream behind(IntArrayList atoms) {
    Propagation known = knowledge.known;
    IntArrayList settled = new IntArrayList();
    for (int atom : atoms.toArray()) {
      if (!known.isOpen(atom)) {
        settled.add(known.isTrue(atom) ? atom : -atom);
      }
    }
    return Arrays.stream(known.stepsBehind(settled, MOST_STEPS));
  }

  private IntStream own(int step) {
    return Arrays.stream(origins.getOrDefault(step, new int[] {step}));
  }

  private int[] handles(IntStream taken) {
    Inference steps = knowledge.checker();
    return taken
        .distinct()
        .flatMap(this::own)
        .flatMap(step -> Arrays.stream(steps.rulesOf(step)))
        .distinct()
        .toArray();
  }
}
