package org.paracoh.internal.trace;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.format.RuleText;
import org.paracoh.internal.ground.Origin;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;

/** For aspif and smodels: the line of the file, and the ground rule spelled out. */
final class GroundLocator implements Locator {
  private final String file;
  private final Constraints constraints;
  private final GroundProgram program;
  private final IntArrayList handles = new IntArrayList();

  GroundLocator(Constraints constraints) {
    file = constraints.grounded().provenance().name();
    this.constraints = constraints;
    program = constraints.whole();
    program.rules().visit((handle, rule) -> handles.add(handle));
  }

  @Override
  public Located locate(Finding finding, Set<Edge> edges, Stop stop) {
    List<Violation> violations =
        finding.violated().stream()
            .mapToObj(
                index ->
                    new Violation(
                        Violation.Kind.CONSTRAINT,
                        placeOfGroup(constraints.group(index)),
                        Map.of(),
                        Optional.empty(),
                        List.of()))
            .toList();
    Map<Edge, Sighting> found = new HashMap<>();
    BitSet heads = Bits.of(edges.stream().mapToInt(Edge::head).toArray());
    BitSet there = program.helpers().there(finding.candidate().here(), finding.candidate().gap());
    Set<Edge> active = new HashSet<>();
    for (int index = 0; index < handles.size() && !edges.isEmpty(); index++) {
      Rule rule = ruleAt(index);
      for (int i = 0; rule.headMeets(heads) && i < rule.body.size(); i++) {
        int literal = rule.body.get(i);
        Rule others = ruleAt(index);
        others.body.removeAt(rule.weighted ? rule.body.size() - 1 : i);
        for (int head : rule.head.toArray()) {
          Edge edge = new Edge(head, Math.abs(literal), literal < 0);
          if (edges.contains(edge)
              && ((others.bodyHolds(there, there) && active.add(edge))
                  || !found.containsKey(edge))) {
            found.put(edge, new Sighting(place(index), Map.of()));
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
        violations, found, finding.conflict().stream().mapToObj(this::placeOfGroup).toList());
  }

  private Place placeOfGroup(int group) {
    return place(((Origin.Line) constraints.origin(group)).rule());
  }

  private Place place(int index) {
    return new Place(
        file, program.lines()[index], 1, new RuleText(program.atoms()::name).of(ruleAt(index)), "");
  }

  /** The rule as the file has it: a weight body was moved into the rule before. */
  private Rule ruleAt(int index) {
    Rule rule = program.rules().read(handles.get(index), new Rule());
    if (index > 0 && rule.body.size() == 1 && rule.body.get(0) > 0) {
      Rule before = program.rules().read(handles.get(index - 1), new Rule());
      if (before.weighted && before.soleHead() == rule.body.get(0)) {
        return new Rule().headOf(rule).bodyOf(before);
      }
    }
    return rule;
  }
}
