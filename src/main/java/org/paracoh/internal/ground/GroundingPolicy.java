package org.paracoh.internal.ground;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.paracoh.api.Grounding;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Beliefs;
import org.paracoh.internal.source.syntax.SourceProgram;

/**
 * The one place that decides how exactly to ground. The simplified grounding is cheap, and each of
 * its models is right, so the exact one is made only where the answer may depend on it.
 */
public final class GroundingPolicy {
  private final Grounding wanted;
  private final boolean exactIsCheap;
  private final Optional<SourceProgram> source;

  public GroundingPolicy(Grounder grounder, Options options) {
    source = grounder.source();
    wanted = source.isEmpty() ? Grounding.EXACT : options.grounding();
    exactIsCheap = source.isEmpty() || !source.get().hasVariables();
  }

  /**
   * The grounding to search first, and the only one for a question that has no answer to wait for.
   */
  public Grounding first() {
    return switch (wanted) {
      case AUTO -> exactIsCheap ? Grounding.EXACT : Grounding.SIMPLIFIED;
      case EXACT, SIMPLIFIED -> wanted;
    };
  }

  /** Whether the exact grounding follows where the first has no model, or may lack some. */
  public boolean widens() {
    return wanted == Grounding.AUTO && !exactIsCheap;
  }

  /** Present where the exact grounding that follows is made piece by piece. */
  public Optional<Frontier> onDemand(Semantics semantics) {
    return Beliefs.haveConsequences(semantics) ? frontier(semantics) : Optional.empty();
  }

  /** Present where an exact grounding can leave out the consequences of beliefs. */
  public Optional<Frontier> frontier(Semantics semantics) {
    return source
        .filter(program -> !program.incremental())
        .map(program -> new Frontier(program, semantics));
  }

  /**
   * Split models are defined on the program as written if it has no variables, and else on gringo's
   * own grounding.
   */
  public Grounding forSplit() {
    return exactIsCheap ? Grounding.EXACT : Grounding.SIMPLIFIED;
  }

  /** Only beliefs can tell the two groundings apart, and only if several diagnoses are wanted. */
  public Grounding forDiagnoses(long count, BooleanSupplier needsBeliefs) {
    return widens() && count != 1 && needsBeliefs.getAsBoolean() ? Grounding.EXACT : first();
  }
}
