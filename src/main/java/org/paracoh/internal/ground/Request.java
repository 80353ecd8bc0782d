package org.paracoh.internal.ground;

import java.util.Optional;
import java.util.Set;
import org.paracoh.api.Grounding;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.source.syntax.Statement;

/**
 * What to ground.
 *
 * @param kind exact or simplified
 * @param semantics what an exact grounding is for
 * @param traced whether each constraint must say where it comes from
 * @param cap limits below those of the options
 * @param demanded if present, only these underivable atoms get their consequences, and the others
 *     form the frontier
 * @param omitted rules to leave out
 */
public record Request(
    Grounding kind,
    Semantics semantics,
    boolean traced,
    Optional<Limits> cap,
    Optional<Set<String>> demanded,
    Set<Statement> omitted,
    Ranging ranging) {

  /** Whether an open variable ranges over what heads could yield, or only over known atoms. */
  public enum Ranging {
    FULL,
    /** Unless the grounding then grows far beyond the simplified one. */
    IF_SMALL,
    NONE
  }

  /** The program as clingo itself grounds it. */
  public static Request plain() {
    return of(Grounding.SIMPLIFIED, Semantics.SEMI_EQUILIBRIUM);
  }

  public static Request of(Grounding kind, Semantics semantics) {
    return new Request(
        kind, semantics, false, Optional.empty(), Optional.empty(), Set.of(), Ranging.FULL);
  }

  public static Request onDemand(Set<String> atoms, Semantics semantics) {
    return new Request(
        Grounding.EXACT,
        semantics,
        false,
        Optional.empty(),
        Optional.of(Set.copyOf(atoms)),
        Set.of(),
        Ranging.FULL);
  }

  public static Request traced(Grounding kind) {
    return traced(kind, Semantics.SEMI_EQUILIBRIUM);
  }

  public static Request traced(Grounding kind, Semantics semantics) {
    return new Request(
        kind, semantics, true, Optional.empty(), Optional.empty(), Set.of(), Ranging.FULL);
  }

  public Request within(Limits limits) {
    return new Request(kind, semantics, traced, Optional.of(limits), demanded, omitted, ranging);
  }

  Request without(Set<Statement> rules) {
    return new Request(kind, semantics, traced, cap, demanded, rules, ranging);
  }

  public Request with(Ranging other) {
    return new Request(kind, semantics, traced, cap, demanded, omitted, other);
  }

  boolean isPlain() {
    return kind == Grounding.SIMPLIFIED && !traced;
  }
}
