package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.api.Derivation;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.ground.Origin;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;

/** For aspif and smodels: the line of the file, and the ground rule spelled out. */
final class GroundLocator implements Locator {
  private static final int MOST_TRACED = 100;

  private final String file;
  private final Constraints constraints;
  private final GroundProgram program;
  private final GroundRules rules;

  GroundLocator(Constraints constraints) {
    file = constraints.grounded().provenance().name();
    this.constraints = constraints;
    program = constraints.whole();
    rules = new GroundRules(constraints.grounded());
  }

  @Override
  public Located locate(Finding finding, Set<Edge> edges, Stop stop) {
    List<Violation> violations = new ArrayList<>();
    GroundDerivations derivations =
        finding.violated().isEmpty()
            ? null
            : new GroundDerivations(rules, program, finding.candidate());
    for (int constraint : Bits.members(finding.violated())) {
      int rule = ruleOf(constraints.group(constraint));
      Derivation because =
          derivations != null && violations.size() < MOST_TRACED
              ? derivations.ofConstraint(rule)
              : Derivation.NONE;
      violations.add(
          new Violation(
              Violation.Kind.CONSTRAINT,
              rules.place(rule),
              Map.of(),
              Optional.empty(),
              List.of(),
              because));
    }
    Map<Edge, Sighting> found = new HashMap<>();
    BitSet heads = Bits.of(edges.stream().mapToInt(Edge::head).toArray());
    BitSet there = program.helpers().there(finding.candidate().here(), finding.candidate().gap());
    Set<Edge> active = new HashSet<>();
    for (int index = 0; index < rules.count() && !edges.isEmpty(); index++) {
      Rule rule = rules.written(index);
      for (int i = 0; rule.headMeets(heads) && i < rule.body.size(); i++) {
        int literal = rule.body.get(i);
        Rule others = rules.written(index);
        others.body.removeAt(rule.weighted ? rule.body.size() - 1 : i);
        for (int head : rule.head.toArray()) {
          Edge edge = new Edge(head, Math.abs(literal), literal < 0);
          if (edges.contains(edge)
              && ((others.bodyHolds(there, there) && active.add(edge))
                  || !found.containsKey(edge))) {
            found.put(edge, new Sighting(rules.place(index), Map.of()));
          }
        }
      }
    }
    edges.forEach(
        edge ->
            found.putIfAbsent(
                edge,
                new Sighting(
                    new Place(file, 1, 1, program.atoms().name(edge.head()), ""), Map.of())));
    return new Located(
        violations,
        found,
        finding.conflict().stream().mapToObj(group -> rules.place(ruleOf(group))).toList());
  }

  private int ruleOf(int group) {
    return ((Origin.Line) constraints.origin(group)).rule();
  }

  @Override
  public boolean isStated(int atom) {
    return program.atoms().isFact(atom);
  }
}
