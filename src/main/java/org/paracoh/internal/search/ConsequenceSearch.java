package org.paracoh.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.Components;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.solver.Goal;

/**
 * Finds consequences without listing the models. It asks for a candidate that would change the
 * sets, shrinks its gap to a minimal one, takes in all models of that gap, and rules the gap out.
 */
public final class ConsequenceSearch {
  private final Scope scope;
  private final ConsequenceSets sets;
  private final ModelCheck check;
  private final boolean needsExample;
  private final List<Consumer<SolverQuery>> learned = new ArrayList<>();
  private @Nullable Components components;

  /** {@code needsExample} makes every change come from a model, at the price of more calls. */
  public ConsequenceSearch(
      Scope scope, ModelCheck check, ConsequenceSets sets, boolean needsExample) {
    this.check = check;
    this.scope = scope.incoherent().reportingTo(candidate -> {});
    this.sets = sets;
    this.needsExample = needsExample;
  }

  /** {@code first} has a minimal gap. */
  public void run(Candidate first, Stop stop) {
    Scope open =
        scope
            .restricted(query -> sets.demandChange(query, new BitSet()))
            .restricted(query -> learned.forEach(lemma -> lemma.accept(query)));
    Set<BitSet> seen = new HashSet<>();
    for (Candidate model = first; ; ) {
      BitSet gap = model.gap();
      if (!seen.add(gap)) {
        throw scope.search().wrongAnswer("it gave a gap again that was ruled out");
      }
      takeIn(new GapModels(scope.search(), model, check, better -> {}, stop), stop);
      learned.add(query -> query.block(gap));
      Optional<Candidate> challenger = gap.isEmpty() ? Optional.empty() : open.minimal(stop);
      if (challenger.isEmpty()) {
        return;
      }
      BitSet larger = challenger.get().gap();
      model = scope.within(larger).minimal(stop).orElseThrow(scope.search()::lostAnswer);
      learnFromParts(model.gap(), larger);
    }
  }

  private void takeIn(GapModels models, Stop stop) {
    if (models.best().isEmpty()) {
      return;
    }
    sets.add(models.best().get());
    Goal.Kind kind = sets.isBrave() ? Goal.Kind.BRAVE : Goal.Kind.CAUTIOUS;
    if (!needsExample && !models.needsTests() && scope.search().solver().offers(kind)) {
      List<Candidate> summaries = new ArrayList<>();
      models.query().runShowing(sets.shown(), Goal.over(kind, new int[0], 0), stop, summaries::add);
      if (summaries.isEmpty()) {
        throw scope.search().lostAnswer();
      }
      sets.merge(summaries.get(summaries.size() - 1));
      return;
    }
    for (boolean changed = true; changed; ) {
      SolverQuery query = models.query();
      sets.demandChange(query, models.best().get().gap());
      changed =
          query.first(stop).map(next -> !models.passes(next, stop) || sets.add(next)).orElse(false);
    }
  }

  /**
   * No minimal gap strictly contains, within one independent part, what a minimal gap has there.
   */
  private void learnFromParts(BitSet minimal, BitSet larger) {
    if (minimal.equals(larger)) {
      return;
    }
    if (components == null) {
      components = new Components(scope.search().program());
    }
    Map<Integer, BitSet> parts = new HashMap<>();
    for (int atom : Bits.members(scope.believable())) {
      parts.computeIfAbsent(components.of(atom), unused -> new BitSet()).set(atom);
    }
    BitSet surplus = Bits.minus(larger, minimal);
    for (BitSet part : parts.values()) {
      if (part.intersects(surplus)) {
        learned.add(
            query -> forbidMore(query, Bits.common(minimal, part), Bits.minus(part, minimal)));
      }
    }
  }

  private static void forbidMore(SolverQuery query, BitSet gap, BitSet others) {
    int more = query.newAtom();
    Rule both = new Rule().when(more);
    for (int atom : Bits.members(gap)) {
      if (query.gap(atom) == 0) {
        return;
      }
      both.when(query.gap(atom));
    }
    query.add(both);
    for (int atom : Bits.members(others)) {
      if (query.gap(atom) != 0) {
        query.add(both.clear().derive(more).when(query.gap(atom)));
      }
    }
  }
}
