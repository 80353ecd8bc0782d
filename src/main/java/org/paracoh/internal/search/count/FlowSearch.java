package org.paracoh.internal.search.count;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Looks for a shortage in which each literal stands in one demand and one resource. It takes one
 * family of {@link Demands} at a time, finds the {@link Resources} that those use, and tries to
 * meet them with a {@link Flow}. Its work is linear in the size of the program.
 */
final class FlowSearch {
  private static final long LEAST_WORK = 3_000_000;
  private static final long WORK_PER_TERM = 40;

  /**
   * Looking further costs more, and stray exclusions then get in the way of the natural cliques.
   */
  private static final int[] LOOKAHEADS = {2, 4};

  private static final int TURNS_OF_RESOURCES = 4;
  private static final Proof BY_PROPAGATION = new Proof(List.of(), List.of());

  private final Knowledge knowledge;
  private final Propagation known;
  private final Work work;

  private record Found(Flow flow, Flow.Cut cut, ProofWriter writer) {}

  FlowSearch(Knowledge knowledge) {
    this.knowledge = knowledge;
    known = knowledge.known;
    work = knowledge.work;
  }

  /** Unchecked. What was assumed since the mark is looked at first. */
  Optional<Proof> find(int mark) {
    return known.hasConflict()
        ? Optional.of(BY_PROPAGATION)
        : search(mark, false).map(found -> found.writer().write(found.cut()));
  }

  /** Checked, and in the author's weights if those show it. */
  Optional<GroundShortage> shortage() {
    return known.hasConflict() ? Optional.empty() : search(0, true).flatMap(this::describe);
  }

  private Optional<GroundShortage> describe(Found found) {
    Flow.Cut group = found.flow().widened(found.cut());
    Flow.Cut whole = found.flow().largestCut(limit());
    Proof proof = found.writer().write(group);
    long lacking = Checker.lacking(knowledge.checker(), proof);
    long deficit =
        Arrays.equals(whole.demands(), group.demands())
            ? lacking
            : Math.max(lacking, Checker.lacking(knowledge.checker(), found.writer().write(whole)));
    return knowledge.confirms(lacking > 0)
        ? Optional.of(new Grounds(knowledge, Map.of()).of(proof, deficit))
        : Optional.empty();
  }

  private Optional<Found> search(int mark, boolean weightsFirst) {
    long limit = limit();
    List<List<Demand>> families = new Demands(known, knowledge.names, mark, work).families();
    for (int lookahead : LOOKAHEADS) {
      for (int i = 0; i < families.size() && work.spent() < limit; i++) {
        Family family = new Family(families.get(i), known.completion.variables());
        Optional<Found> found = search(family, lookahead, weightsFirst, limit);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Found> search(Family family, int lookahead, boolean weightsFirst, long limit) {
    // The resources leave a part of the work to the flows.
    Resources all =
        new Resources(known, family, lookahead, work, limit - (limit - work.spent()) / 4);
    for (int turn = 0; turn < TURNS_OF_RESOURCES && work.spent() < limit; turn++) {
      List<Resource> resources = all.next();
      if (resources.isEmpty()) {
        break;
      }
      List<int[]> measures = measures(family, resources);
      for (int i = 0; i < measures.size(); i++) {
        int[] amounts = measures.get(weightsFirst ? measures.size() - 1 - i : i);
        Flow flow = new Flow(family, resources, amounts, known.completion, work);
        Optional<Flow.Cut> cut = flow.smallestCut(limit);
        if (cut.isPresent()) {
          return Optional.of(new Found(flow, cut.get(), new ProofWriter(known, family, lookahead)));
        }
      }
    }
    return Optional.empty();
  }

  /** What an item may stand for: 1, or else what it weighs in its demand or its resource. */
  private List<int[]> measures(Family family, List<Resource> resources) {
    int[] ones = new int[family.items()];
    Arrays.fill(ones, 1);
    int[] weights = family.weight.clone();
    for (Resource resource : resources) {
      for (int i = 0; i < resource.terms().length; i++) {
        int item = resource.items()[i];
        weights[item] = Math.max(weights[item], known.completion.weight(resource.terms()[i]));
      }
    }
    return Arrays.equals(ones, weights) ? List.of(ones) : List.of(ones, weights);
  }

  /** See {@link Counting#allocate}. */
  Allocation allocate(int[] wishes, IntPredicate preferred, int turn) {
    if (known.hasConflict()) {
      return Allocation.NONE;
    }
    long limit = limit();
    int start = known.size();

    for (int i = 0; i < wishes.length && work.spent() < limit; i++) {
      int mark = known.size();
      if (known.isOpen(wishes[i])) {
        known.assume(wishes[i]);
      }
      if (known.hasConflict()) {
        known.undo(mark);
      }
    }
    Allocation allocation = allocate(start, preferred, turn, limit);
    known.undo(start);
    return allocation;
  }

  private Allocation allocate(int mark, IntPredicate preferred, int turn, long limit) {
    List<List<Demand>> families = new Demands(known, knowledge.names, mark, work).families();
    if (turn % 2 == 1 && families.size() > 1) {
      Collections.swap(families, 0, 1);
    }
    for (List<Demand> demands : families) {
      Family family = new Family(demands, known.completion.variables());
      List<Resource> resources = new Resources(known, family, LOOKAHEADS[0], work, limit).next();
      if (!resources.isEmpty()) {
        return new Flow(
                family, resources, measures(family, resources).get(0), known.completion, work)
            .allocation(preferred, limit);
      }
    }
    return Allocation.NONE;
  }

  private long limit() {
    return work.spent() + LEAST_WORK + WORK_PER_TERM * known.completion.terms();
  }
}
