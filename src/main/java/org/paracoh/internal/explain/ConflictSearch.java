package org.paracoh.internal.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Search;

/** Shrinks a set of source constraints that cannot hold together, dropping ever smaller runs. */
final class ConflictSearch {
  private final Constraints constraints;
  private final Function<GroundProgram, Search> searches;
  private final BitSet gap;
  private final BitSet needed = new BitSet();
  private BitSet conflict;

  ConflictSearch(Constraints constraints, Function<GroundProgram, Search> searches, BitSet gap) {
    this.constraints = constraints;
    this.searches = searches;
    this.gap = gap;
    BitSet all = new BitSet();
    all.set(0, constraints.count());
    conflict = constraints.groupsOf(all);
  }

  /** {@code known} is a diagnosis with this gap. Each smaller conflict is reported on the way. */
  BitSet run(Candidate known, Consumer<BitSet> progress, Stop stop) {
    progress.accept(conflict);
    learnFrom(known);
    for (int run = Integer.highestOneBit(conflict.cardinality()); run > 0; run /= 2) {
      int[] groups = Bits.members(Bits.minus(conflict, needed));
      for (int end = groups.length; end > 0; end -= run) {
        BitSet kept =
            Bits.minus(
                conflict,
                Bits.minus(
                    Bits.of(Arrays.copyOfRange(groups, Math.max(0, end - run), end)), needed));
        if (!kept.equals(conflict)) {
          Optional<Candidate> model =
              kept.intersects(constraints.groupsOf(constraints.violatedBy(known)))
                  ? solve(kept, stop)
                  : Optional.of(known);
          model.ifPresentOrElse(this::learnFrom, () -> conflict = kept);
          progress.accept(conflict);
        }
      }
    }
    return conflict;
  }

  private Optional<Candidate> solve(BitSet groups, Stop stop) {
    GroundProgram program =
        constraints.with(
            sink ->
                (index, rule) -> {
                  if (groups.get(constraints.group(index))) {
                    sink.add(rule);
                  }
                });
    return searches.apply(program).at(gap).first(stop);
  }

  /** A model that violates just one group of the conflict shows that the group must stay. */
  private void learnFrom(Candidate model) {
    BitSet violated = Bits.common(constraints.groupsOf(constraints.violatedBy(model)), conflict);
    if (violated.cardinality() == 1) {
      needed.or(violated);
    }
  }
}
