package org.paracoh.internal.ground;

import java.util.Optional;
import java.util.Set;
import org.paracoh.api.Grounding;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Statement;

/**
 * A ground program, and where it comes from.
 *
 * @param kind exact only if no model was lost. A ground file is taken as it is, and counts as exact
 * @param uncovered the rule that kept an exact grounding from being one
 * @param unranged the predicates whose open variables got no ranges. Each model is right, but
 *     others may be missing
 */
public record Grounded(
    GroundProgram program,
    Grounding kind,
    Provenance provenance,
    Optional<Statement> uncovered,
    Set<Signature> unranged) {
  public Grounded withProgram(GroundProgram part) {
    return new Grounded(part, kind, provenance, uncovered, unranged);
  }

  /** Refuses to go on where an answer would need beliefs that this grounding cannot express. */
  public void requireAllBeliefs(Semantics semantics) {
    Optional<Refusal> missing = missingBeliefs(semantics);
    if (missing.isPresent()) {
      throw missing.get().asError();
    }
  }

  public Optional<Refusal> missingBeliefs(Semantics semantics) {
    if (uncovered.isPresent() || program.helpers().frozen().isEmpty()) {
      return uncovered.map(Refusal::ofUncovered);
    }
    int atom = Believable.of(program, semantics).withheld().nextSetBit(0);
    return provenance
        .source()
        .filter(source -> atom > 0)
        .map(source -> Refusal.ofBelief(source, program.atoms().name(atom)));
  }
}
