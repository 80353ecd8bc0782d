package org.paracoh.internal.ground;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.api.Grounding;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Grows the set of atoms whose consequences are grounded, for an exact grounding on demand.
 *
 * <p>Leaving out the consequences of the other atoms, the frontier, weakens a program, except where
 * they have an {@link Influence}.
 */
public final class Frontier {
  private static final int ROUNDS = 24;

  /**
   * Without a rule that feeds itself, the whole grounding is finite, and cheaper than many rounds.
   */
  private static final int ROUNDS_IF_FINITE = 4;

  /**
   * Every so often all of the frontier is taken, so that no endless branch keeps out a finite
   * model.
   */
  private static final int ROUNDS_BETWEEN_SWEEPS = 4;

  private final Set<String> demanded = new HashSet<>();
  private final Semantics semantics;
  private final Influence influence;
  private final boolean mayNotEnd;
  private int round;

  Frontier(SourceProgram source, Semantics semantics) {
    this.semantics = semantics;
    mayNotEnd = TerminationCheck.of(source, false).mayNotEnd();
    influence = new Influence(source);
  }

  /** The frontier of a grounding, less the atoms that have no consequences to leave out. */
  public BitSet incomplete(Atoms atoms) {
    return Bits.of(
        atoms.frontier().stream()
            .filter(atom -> influence.hasConsequences(Signature.of(atoms.name(atom))))
            .toArray());
  }

  public boolean mayNotEnd() {
    return mayNotEnd;
  }

  /**
   * The grounding for what has been demanded, or the whole exact one once the rounds are used up.
   */
  public Request next() {
    return round++ < (mayNotEnd ? ROUNDS : ROUNDS_IF_FINITE)
        ? Request.onDemand(demanded, semantics)
        : Request.of(Grounding.EXACT, Semantics.SEMI_EQUILIBRIUM);
  }

  /** Takes in the frontier atoms that a candidate believed. */
  public void demand(Atoms atoms, BitSet believed) {
    demanded.addAll(
        AtomOrder.names(
            atoms,
            round % ROUNDS_BETWEEN_SWEEPS == 0
                ? atoms.frontier()
                : Bits.common(believed, atoms.frontier())));
  }

  /**
   * The grounding without the rules that the frontier or a missing range influences; empty if there
   * are none. It is weaker than the program, so if it has no classical model, the influential atoms
   * need not be grounded.
   */
  public Optional<Request> uninfluenced(Request request, Grounded grounded) {
    Atoms atoms = grounded.program().atoms();
    Set<Signature> incomplete = new HashSet<>(grounded.unranged());
    atoms.frontier().stream().forEach(atom -> incomplete.add(Signature.of(atoms.name(atom))));
    Set<Statement> affected = influence.affectedBy(incomplete);
    Request.Ranging ranging =
        grounded.unranged().isEmpty() ? Request.Ranging.FULL : Request.Ranging.NONE;
    return affected.isEmpty()
        ? Optional.empty()
        : Optional.of(request.without(affected).with(ranging));
  }

  /**
   * Where no candidate exists: takes in the influential atoms. If there is none, that is a proof.
   * The first round takes only their smallest predicate, as the consequences of several multiply.
   */
  public boolean demandInfluential(Atoms atoms) {
    Map<Signature, List<String>> predicates =
        AtomOrder.names(atoms, atoms.frontier()).stream()
            .filter(name -> influence.isInfluential(Signature.of(name)))
            .collect(Collectors.groupingBy(Signature::of, LinkedHashMap::new, Collectors.toList()));
    return demanded.addAll(
        predicates.values().stream()
            .sorted(Comparator.comparingInt(List::size))
            .limit(round == 1 ? 1 : predicates.size())
            .flatMap(List::stream)
            .toList());
  }
}
