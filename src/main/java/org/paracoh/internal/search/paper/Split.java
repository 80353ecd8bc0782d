package org.paracoh.internal.search.paper;

import java.util.BitSet;
import java.util.Optional;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.SolverQuery;

/** Algorithm 4 of Amendola et al. (AAAI 2017): try to do without one believed atom at a time. */
public final class Split {
  private Split() {}

  public static Optional<Candidate> search(Scope scope, Stop stop) {
    SolverQuery program = scope.query();
    return program.first(stop).map(scope::report).map(first -> shrink(first, program, scope, stop));
  }

  private static Candidate shrink(Candidate first, SolverQuery program, Scope scope, Stop stop) {
    Candidate model = first;
    BitSet open = Bits.copy(model.gap());
    program.below(model.gap());
    while (!open.isEmpty()) {
      int atom = open.nextSetBit(0);
      Optional<Candidate> without = program.copy().forbid(atom).first(stop);
      if (without.isEmpty()) {
        program.require(atom);
        open.clear(atom);
      } else {
        model = scope.report(without.get());
        // The paper resets the set to the whole gap; an atom already required would only fail
        // again.
        open.and(model.gap());
        program.below(model.gap());
      }
    }
    return model;
  }
}
