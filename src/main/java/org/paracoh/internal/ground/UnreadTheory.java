package org.paracoh.internal.ground;

import java.util.Map;
import java.util.Optional;
import org.paracoh.api.Causes;
import org.paracoh.api.Place;
import org.paracoh.api.TheorySolver;
import org.paracoh.internal.solver.Theories;

/** Tells whether the solver in use reads the theory atoms of a program. */
final class UnreadTheory {
  private UnreadTheory() {}

  /** {@code atoms} has the first place of each name. */
  static Optional<Causes.Warning> among(
      Map<String, Place> atoms, boolean ground, Optional<TheorySolver.Kind> solver) {
    return atoms.entrySet().stream()
        .filter(
            atom -> solver.filter(kind -> Theories.reads(kind, atom.getKey(), ground)).isEmpty())
        .findFirst()
        .map(
            atom ->
                new Causes.Warning(
                    atom.getValue(),
                    solver.map(Theories::name).orElse("clingo")
                        + " gives &"
                        + Theories.asWritten(atom.getKey())
                        + " no meaning, so the verdict leaves its theory out"
                        + Theories.advice(atoms.keySet(), ground).map("; "::concat).orElse("")));
  }
}
