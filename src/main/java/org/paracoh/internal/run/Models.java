package org.paracoh.internal.run;

import org.paracoh.api.Model;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;

/** Puts names to a candidate. */
final class Models {
  private Models() {}

  static Model of(GroundProgram program, Candidate candidate, boolean minimal, boolean optimal) {
    Atoms atoms = program.atoms();
    return new Model(
        AtomOrder.names(atoms, Bits.common(candidate.here(), atoms.shown())),
        AtomOrder.names(atoms, candidate.gap()),
        minimal,
        candidate.cost(program),
        optimal);
  }
}
