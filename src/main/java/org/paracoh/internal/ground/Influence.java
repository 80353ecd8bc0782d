package org.paracoh.internal.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * Which frontier atoms could add instances to a rule that is not weaker without them: to an atom
 * under "not" with an anonymous variable, to an aggregate that is read among the beliefs, or to the
 * condition of a disjunction. Every other rule only gets weaker when the frontier's consequences
 * are left out.
 */
final class Influence {
  /**
   * A rule that is not monotone in its instances.
   *
   * @param influential the predicates whose instances it ranges over, and all that make atoms of
   *     those known
   */
  private record Sensitive(Statement statement, Set<Signature> heads, Set<Signature> influential) {}

  private final List<Sensitive> rules = new ArrayList<>();
  private final Set<Signature> readPositively = new HashSet<>();
  private final PredicateGraph premises = new PredicateGraph();

  Influence(SourceProgram source) {
    for (Statement statement : source.grounded()) {
      if (statement.kind() == Statement.Kind.RULE || statement.kind() == Statement.Kind.EXTERNAL) {
        add(statement);
      }
    }
    rules.forEach(rule -> rule.influential().addAll(sourcesOf(rule.influential())));
  }

  /** These predicates, and all whose atoms make atoms of these known to gringo. */
  Set<Signature> sourcesOf(Set<Signature> predicates) {
    return new HashSet<>(premises.below(predicates).keySet());
  }

  private void add(Statement statement) {
    List<Occurrence> all = SourceRule.parse(statement).occurrences();
    Sensitive rule = new Sensitive(statement, new HashSet<>(), new HashSet<>());
    Set<Signature> positive = new HashSet<>();
    for (Occurrence each : all) {
      boolean open =
          !each.derived()
              && each.readThere()
              && (each.atom().core().contains(Token.Kind.ANONYMOUS)
                  || (each.atom().nots() == 0 && !each.atom().core().variables().isEmpty()));
      if (each.derived()) {
        rule.heads().addAll(each.atom().signatures());
      } else if (each.atom().nots() == 0) {
        positive.addAll(each.atom().signatures());
      }
      // Each side of a strong negation is read by the constraint that keeps them apart.
      for (Signature signature : each.atom().signatures()) {
        if (signature.name().startsWith("-")) {
          readPositively.addAll(
              List.of(signature, new Signature(signature.name().substring(1), signature.arity())));
        }
      }
      // An atom that a bound counts also lets the atoms of its condition be believed.
      if (each.derived() && each.owner().aggregate() != null) {
        siblings(each).forEach(known -> premises.add(known, each.atom().signatures()));
      }
      if (open) {
        rule.influential().addAll(each.atom().signatures());
      }
      // The other atoms of its element may be what gives it its instances.
      if (open || (each.derived() && each.owner().isConditional())) {
        rule.influential().addAll(siblings(each));
      }
    }
    readPositively.addAll(positive);
    // A rule makes known both the atoms that it derives and those that it lets be believed.
    all.stream()
        .filter(each -> each.derived() || each.readThere())
        .flatMap(each -> each.atom().signatures().stream())
        .forEach(known -> premises.add(known, positive));
    if (!rule.influential().isEmpty()) {
      rules.add(rule);
    }
  }

  private static List<Signature> siblings(Occurrence occurrence) {
    return occurrence.siblings().stream()
        .filter(Literal::isAtom)
        .flatMap(sibling -> sibling.signatures().stream())
        .toList();
  }

  boolean hasConsequences(Signature predicate) {
    return readPositively.contains(predicate);
  }

  boolean isInfluential(Signature predicate) {
    return rules.stream().anyMatch(rule -> rule.influential().contains(predicate));
  }

  /**
   * The rules that frontier atoms of these predicates influence, and those that would lose
   * instances without them.
   */
  Set<Statement> affectedBy(Set<Signature> frontier) {
    Set<Statement> affected = new HashSet<>();
    Set<Signature> incomplete = new HashSet<>(frontier);
    for (int before = -1; before < affected.size(); ) {
      before = affected.size();
      for (Sensitive rule : rules) {
        if (!Collections.disjoint(rule.influential(), incomplete)) {
          affected.add(rule.statement());
          incomplete.addAll(rule.heads());
        }
      }
    }
    return affected;
  }
}
