package org.paracoh.internal.search.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Components;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/**
 * A program's components, packed into batches with the smallest first. One that holds most of the
 * rules is in no batch.
 */
public final class Batches {
  private final GroundProgram program;
  private final List<RuleStore> batches = new ArrayList<>();
  private final RuleStore unbatched = new RuleStore();
  private boolean complete = true;

  /** A batch has more than {@code mostRules} only if it is a single component. */
  public Batches(GroundProgram program, int mostRules) {
    this.program = program;
    Components components = new Components(program);
    int[] sizes = new int[program.atoms().count() + 1];
    program.rules().forEach(rule -> sizes[components.of(rule)] += statesFact(rule) ? 0 : 1);
    RuleStore[] homes = pack(sizes, mostRules);
    if (!batches.isEmpty()) {
      program
          .rules()
          .forEach(rule -> (statesFact(rule) ? unbatched : homes[components.of(rule)]).add(rule));
    }
  }

  public int count() {
    return batches.size();
  }

  /** Whether the batches hold every rule but the facts. */
  public boolean isComplete() {
    return complete;
  }

  public Reduced get(int batch) {
    return Reduced.of(batches.get(batch), program.atoms());
  }

  /** The program without one or more batches, over the same atoms. To be asked once. */
  public GroundProgram without(BitSet removed) {
    for (int batch = 0; batch < batches.size(); batch++) {
      if (!removed.get(batch)) {
        batches.get(batch).forEach(unbatched);
      }
    }
    return program.withRules(unbatched);
  }

  private boolean statesFact(Rule rule) {
    return rule.isFact() && program.atoms().isFact(rule.soleHead());
  }

  /** Says for each component where its rules go. */
  private RuleStore[] pack(int[] sizes, int mostRules) {
    long[] bySize =
        IntStream.range(0, sizes.length)
            .filter(component -> sizes[component] > 0)
            .mapToLong(component -> (long) sizes[component] << Integer.SIZE | component)
            .sorted()
            .toArray();
    int total = IntStream.of(sizes).sum();
    RuleStore[] homes = new RuleStore[sizes.length];
    int room = 0;
    for (long entry : bySize) {
      int component = (int) entry;
      if (sizes[component] > total / 2) {
        complete = false;
        homes[component] = unbatched;
        continue;
      }
      if (sizes[component] > room) {
        batches.add(new RuleStore());
        room = mostRules;
      }
      room -= sizes[component];
      homes[component] = batches.get(batches.size() - 1);
    }
    return homes;
  }
}
