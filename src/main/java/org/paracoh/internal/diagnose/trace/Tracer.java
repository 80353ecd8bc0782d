package org.paracoh.internal.diagnose.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.api.Belief;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Violation;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.Dependencies;

/** Turns a finding into a diagnosis with names, lines and cycles. */
public final class Tracer {
  private static final int TRACED_BELIEFS = 100;
  private static final int LONGEST_TRACE = 50;

  private final Constraints constraints;
  private final Locator locator;

  private final Atoms atoms;

  private record Traced(int atom, Edge need, List<Edge> cycle, int cycleLength) {}

  /** {@code definitions} is absent for a ground file. */
  public Tracer(Constraints constraints, Optional<Definitions> definitions) {
    this.constraints = constraints;
    locator =
        definitions
            .<Locator>map(known -> new SourceLocator(known, constraints))
            .orElseGet(() -> new GroundLocator(constraints));
    atoms = constraints.whole().atoms();
  }

  /** Does without bindings once {@code stop} is signalled. */
  public Diagnosis describe(Finding finding, Stop stop) {
    List<Traced> traces = trace(finding.candidate(), stop);
    Set<Edge> edges = new LinkedHashSet<>();
    for (Traced traced : traces) {
      edges.add(traced.need());
      edges.addAll(traced.cycle());
    }
    Locator.Located located = locator.locate(finding, edges, stop);
    Map<Edge, Locator.Sighting> sightings = located.edges();
    BitSet shown = Bits.common(finding.candidate().here(), atoms.shown());
    BitSet stated = new BitSet();
    Bits.common(shown, atoms.facts()).stream().filter(locator::isStated).forEach(stated::set);
    return new Diagnosis(
        traces.stream().map(traced -> belief(traced, sightings)).toList(),
        located.violations(),
        located.conflict(),
        AtomOrder.names(atoms, shown),
        finding.minimal(),
        finding.conflictMinimal(),
        AtomOrder.names(atoms, stated));
  }

  /** The constraints that a candidate violates, with their lines. */
  public List<Violation> violations(Candidate candidate, Stop stop) {
    BitSet violated = constraints.violatedBy(candidate);
    return violated.isEmpty()
        ? List.of()
        : locator
            .locate(new Finding(candidate, violated, true, new BitSet(), true), Set.of(), stop)
            .violations();
  }

  private List<Traced> trace(Candidate candidate, Stop stop) {
    if (candidate.gap().isEmpty()) {
      return List.of();
    }
    Needs needs = new Needs(constraints.rules(), candidate);
    Dependencies dependencies = new Dependencies(constraints.rules());
    BitSet onLoops = dependencies.onOddLoops();
    List<Traced> traces = new ArrayList<>();
    int cycles = 0;
    for (int atom :
        candidate.gap().stream()
            .boxed()
            .sorted(Comparator.comparing(atoms::name, AtomOrder.INSTANCE))
            .toList()) {
      boolean inTime = traces.isEmpty() || stop.reason().isEmpty();
      boolean traced = !onLoops.get(atom) || (inTime && cycles++ < TRACED_BELIEFS);
      List<Edge> cycle = traced ? pastHelpers(atom, dependencies.oddCycle(atom)) : List.of();
      Edge need =
          needs
              .of(atom, inTime)
              .orElse(cycle.isEmpty() ? new Edge(atom, atom, true) : cycle.get(cycle.size() - 1));
      traces.add(
          new Traced(
              atom,
              need,
              cycle.subList(0, Math.min(cycle.size(), LONGEST_TRACE)),
              traced ? cycle.size() : -1));
    }
    return traces;
  }

  private List<Edge> pastHelpers(int start, int[] walk) {
    List<Edge> edges = new ArrayList<>();
    int head = start;
    boolean negated = false;
    for (int literal : walk) {
      negated ^= literal < 0;
      if (!atoms.isHelper(Math.abs(literal))) {
        edges.add(new Edge(head, Math.abs(literal), negated));
        head = Math.abs(literal);
        negated = false;
      }
    }
    return edges;
  }

  private Belief belief(Traced traced, Map<Edge, Locator.Sighting> sightings) {
    Locator.Sighting need = requireNonNull(sightings.get(traced.need()));
    List<Belief.Step> steps =
        traced.cycle().stream()
            .map(
                edge ->
                    new Belief.Step(
                        atoms.name(edge.head()),
                        atoms.name(edge.body()),
                        edge.negated(),
                        requireNonNull(sightings.get(edge)).place()))
            .toList();
    Optional<String> follows =
        traced.need().negated() ? Optional.empty() : Optional.of(atoms.name(traced.need().body()));
    return new Belief(
        atoms.name(traced.atom()),
        need.place(),
        need.bindings(),
        follows,
        steps,
        traced.cycleLength());
  }
}
