package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/** Traces each part of a proof back to the ground rules that it rests on. */
record Grounds(Propagation known, Inference steps, RuleStore rules) {
  /** A reason further back than so many steps tells a reader nothing. */
  private static final int MOST_STEPS = 200;

  GroundShortage of(Proof proof) {
    return new GroundShortage(
        proof.needs().stream()
            .map(need -> part(need.least(), need.literals(), need.source(), IntStream.empty()))
            .toList(),
        proof.limits().stream()
            .map(
                limit ->
                    part(
                        limit.most(),
                        limit.literals(),
                        limit.source(),
                        Arrays.stream(limit.steps()).flatMapToInt(Arrays::stream)))
            .toList());
  }

  private GroundShortage.Part part(long count, int[] literals, int source, IntStream taken) {
    if (source == Proof.EXCLUSION) {
      return new GroundShortage.Part(count, literals, handles(taken), new int[0]);
    }
    IntArrayList inForce = new IntArrayList();
    IntArrayList ruledOut = new IntArrayList();
    Rule rule = new Rule();
    for (int handle : steps.rulesOf(source)) {
      rules.read(handle, rule);
      inForce.add(
          source < 0 ? new int[] {~source} : rule.weighted ? rule.head.toArray() : new int[0]);
      ruledOut.addAll(rule.body);
      ruledOut.add(source < 0 || rule.weighted ? new int[0] : rule.head.toArray());
    }
    return new GroundShortage.Part(
        count,
        literals,
        handles(IntStream.concat(IntStream.concat(IntStream.of(source), behind(inForce)), taken)),
        handles(behind(ruledOut)));
  }

  private IntStream behind(IntArrayList atoms) {
    IntArrayList settled = new IntArrayList();
    for (int atom : atoms.toArray()) {
      if (!known.isOpen(atom)) {
        settled.add(known.isTrue(atom) ? atom : -atom);
      }
    }
    return Arrays.stream(known.stepsBehind(settled, MOST_STEPS));
  }

  private int[] handles(IntStream taken) {
    return taken
        .distinct()
        .flatMap(step -> Arrays.stream(steps.rulesOf(step)))
        .distinct()
        .toArray();
  }
}
