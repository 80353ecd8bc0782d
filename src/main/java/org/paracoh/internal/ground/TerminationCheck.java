package org.paracoh.internal.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * Finds the rules that could keep an exact grounding from ending: those that feed new terms to
 * themselves.
 */
public final class TerminationCheck {
  private final PredicateGraph sources = new PredicateGraph();
  private final List<Suspect> believed = new ArrayList<>();
  private final List<Suspect> derived = new ArrayList<>();
  private final List<Suspect> projected = new ArrayList<>();

  private record Suspect(Statement statement, Set<Signature> makes, Set<Signature> reads) {}

  private TerminationCheck() {}

  public static TerminationCheck of(SourceProgram source, boolean withStandIns) {
    TerminationCheck check = new TerminationCheck();
    List<SourceRule> rules =
        source.grounded().stream()
            .filter(each -> each.kind() == Statement.Kind.RULE && each.hasVariables())
            .map(SourceRule::parse)
            .toList();
    // The condition of a head reads stand-ins, and so turns them into derivable atoms.
    Set<Signature> inHeads = new HashSet<>();
    for (SourceRule rule : rules) {
      rule.occurrences().stream()
          .filter(each -> each.readThere() && rule.head().contains(each.owner()))
          .forEach(each -> inHeads.addAll(each.atom().signatures()));
    }
    for (SourceRule rule : rules) {
      check.add(rule, atom -> !withStandIns || !Collections.disjoint(atom.signatures(), inHeads));
    }
    // An anonymous variable takes the terms that the heads of its predicate build.
    Set<Signature> built = new HashSet<>();
    check.derived.forEach(suspect -> built.addAll(suspect.makes()));
    check.projected.removeIf(suspect -> Collections.disjoint(suspect.makes(), built));
    check.believed.addAll(check.projected);
    check.believed.addAll(check.derived);
    check.believed.removeIf(suspect -> !check.feedsItself(suspect));
    return check;
  }

  public boolean mayNotEnd() {
    return !believed.isEmpty();
  }

  /**
   * Of those rules, the first that makes atoms of a predicate which was seen to grow, the likeliest
   * first.
   */
  public Optional<Statement> maker(List<String> growing) {
    return growing.stream()
        .flatMap(
            name ->
                believed.stream()
                    .filter(
                        suspect ->
                            suspect.makes().stream().anyMatch(made -> made.name().equals(name))))
        .map(Suspect::statement)
        .findFirst();
  }

  private void add(SourceRule rule, Predicate<Literal> derivesIfBelieved) {
    List<Occurrence> occurrences = rule.occurrences();
    boolean computes = false;
    for (Literal literal : rule.body()) {
      computes |=
          literal.isAtom()
              ? literal.nots() == 0 && literal.buildsTerms()
              : literal.core().find(Set.of("=", "==")) < literal.core().size();
    }
    for (Occurrence made : occurrences) {
      if (made.derived() || (made.readThere() && derivesIfBelieved.test(made.atom()))) {
        Set<Signature> reads = new HashSet<>();
        boolean builds = computes || made.atom().buildsTerms();
        for (Literal literal : rule.body()) {
          reads.addAll(literal.isPositiveAtom() ? literal.signatures() : Set.of());
        }
        for (Literal sibling : made.siblings()) {
          reads.addAll(sibling.isPositiveAtom() ? sibling.signatures() : Set.of());
          builds |= !sibling.isAtom() || sibling.buildsTerms();
        }
        made.atom().signatures().forEach(signature -> sources.add(signature, reads));
        Suspect suspect = new Suspect(rule.statement(), made.atom().signatures(), reads);
        if (builds) {
          (made.derived() ? derived : believed).add(suspect);
        } else if (made.atom().core().contains(Token.Kind.ANONYMOUS)) {
          projected.add(suspect);
        }
      }
    }
  }

  private boolean feedsItself(Suspect suspect) {
    return !Collections.disjoint(sources.below(suspect.reads()).keySet(), suspect.makes());
  }
}
