package org.paracoh.internal.explain.relax;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/** The predicates that the facts do not settle, judged by the text of the program. */
final class OpenPredicates {
  private final PredicateGraph graph;
  private final Set<Signature> guessed;

  OpenPredicates(Definitions definitions, Set<Signature> droppable) {
    graph = definitions.graph();
    guessed = new HashSet<>(droppable);
    for (Signature predicate : definitions.predicatesWithRules()) {
      if (definitions.rulesFor(predicate).stream().anyMatch(rule -> guesses(rule, predicate))) {
        guessed.add(predicate);
      }
    }
  }

  private boolean guesses(SourceRule rule, Signature predicate) {
    return rule.statement().kind() == Statement.Kind.EXTERNAL
        || RuleParts.isChoice(rule)
        || rule.occurrences().stream()
            .filter(each -> !each.derived() && (each.atom().nots() > 0 || !each.owner().isSimple()))
            .flatMap(each -> each.atom().signatures().stream())
            .anyMatch(read -> graph.dependsOn(read, predicate));
  }

  /** Whether the value of an aggregate may differ from one way out to another. */
  boolean bearOn(Aggregate aggregate) {
    List<Signature> read =
        aggregate.elements().stream()
            .flatMap(element -> element.literals().stream())
            .filter(Literal::isAtom)
            .flatMap(atom -> atom.signatures().stream())
            .toList();
    return !Collections.disjoint(graph.below(read).keySet(), guessed);
  }
}
