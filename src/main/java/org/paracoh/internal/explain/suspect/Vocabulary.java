package org.paracoh.internal.explain.suspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Shape;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** The rules of a program, and which predicates and values it states, reads and shows. */
public final class Vocabulary {
  /** A program with more is mostly generated, and the first of its rules stand for all. */
  private static final int MOST_RULES = 2000;

  private static final Shape SIGNATURE = Shape.of("Name/Num");

  public final Definitions definitions;
  public final List<SourceRule> rules = new ArrayList<>();
  public final Set<Signature> defined = new LinkedHashSet<>();
  public final Set<Signature> read = new LinkedHashSet<>();
  public final Set<Signature> shown = new HashSet<>();
  public final Set<Signature> chosen = new LinkedHashSet<>();

  /** The predicates of which more atoms could end the conflict. */
  public final Set<Signature> wanted;

  /**
   * For each rule whose head nearly fits an atom that is wanted and that no head fits, that atom.
   */
  public final Map<Statement, Literal> nearMisses;

  /** The predicates that #defined allows to have no atoms. */
  public final Set<Signature> optional = new HashSet<>();

  /** The arguments that some rule reads or derives with 1 added or taken off. */
  public final Set<Reach.Position> counters = new HashSet<>();

  /** The predicates with an argument that is a step. */
  final Set<Signature> clocks = new HashSet<>();

  private final Map<Statement, List<Sorts.Use>> uses = new LinkedHashMap<>();
  private final Map<Signature, Integer> mentions = new HashMap<>();
  private final Set<String> stated = new HashSet<>();

  /**
   * What the {@code given} sources read is asked for, but nothing else of theirs is the author's.
   */
  Vocabulary(Definitions definitions, Wants wants, Set<SourceFile> given) {
    this.definitions = definitions;
    wanted = wants.more;
    nearMisses = wants.nearMisses;
    defined.addAll(definitions.predicatesWithRules());
    defined.addAll(definitions.factPredicates());
    for (Statement statement : definitions.source().grounded()) {
      Optional<Signature> listed =
          statement.kind() == Statement.Kind.SHOW ? statement.shownPredicate() : Optional.empty();
      if (given.contains(statement.file())) {
        SourceRule rule = SourceRule.parse(statement);
        RuleParts.derived(rule).forEach(atom -> defined.removeAll(atom.signatures()));
        shown.addAll(PredicateGraph.readBy(rule));
      } else if (statement.kind() == Statement.Kind.OTHER
          && statement.tokens().has(0, "#defined")) {
        SIGNATURE
            .match(Node.of(statement.tokens().from(1)))
            .ifPresent(
                each ->
                    optional.add(new Signature(each.get("Name").text(), each.get("Num").number())));
      } else if (listed.isPresent()) {
        shown.add(listed.get());
      } else if (statement.kind() != Statement.Kind.SCRIPT
          && !SourceRule.parse(statement).isFact()) {
        note(SourceRule.parse(statement));
      }
    }
    shown.removeIf(
        each ->
            definitions.rulesFor(each).stream()
                .anyMatch(rule -> given.contains(rule.statement().file())));
    read.addAll(shown);
    // -p is read by the constraint that keeps it apart from p.
    defined.stream()
        .filter(each -> each.name().startsWith("-"))
        .filter(each -> defined.contains(new Signature(each.name().substring(1), each.arity())))
        .forEach(read::add);
    shown.forEach(predicate -> mentions.merge(predicate, 1, Integer::sum));
    definitions
        .facts()
        .values()
        .forEach(facts -> facts.forEach(fact -> note(SourceRule.parse(fact))));
    findClocks();
  }

  /** A step passes from a counter to whatever shares a variable with it, and from there on. */
  private void findClocks() {
    Set<Reach.Position> timed = new HashSet<>(counters);
    for (int round = 0; round < 2; round++) {
      for (List<Sorts.Use> own : uses.values()) {
        List<String> steps =
            own.stream()
                .filter(use -> timed.contains(use.position()))
                .map(use -> use.token().text())
                .toList();
        own.stream()
            .filter(use -> steps.contains(use.token().text()))
            .forEach(use -> timed.add(use.position()));
      }
    }
    timed.forEach(position -> clocks.add(position.predicate()));
  }

  private void note(SourceRule rule) {
    Statement statement = rule.statement();
    rule.occurrences()
        .forEach(each -> mentions.merge(RuleParts.predicate(each.atom()), 1, Integer::sum));
    if (rule.isFact()) {
      rule.head().get(0).arguments().tokens().stream()
          .filter(token -> token.kind() != Token.Kind.SYMBOL)
          .forEach(token -> stated.add(token.text()));
      return;
    }
    read.addAll(PredicateGraph.readBy(rule));
    if (statement.kind() == Statement.Kind.RULE && rules.size() < MOST_RULES) {
      rules.add(rule);
    }
    if (RuleParts.isChoice(rule)) {
      RuleParts.derived(rule).forEach(atom -> chosen.addAll(atom.signatures()));
    }
    if (statement.hasVariables() && uses.size() < MOST_RULES) {
      List<Sorts.Use> own = Sorts.usesIn(rule);
      uses.put(statement, own);
      own.stream().filter(Sorts.Use::stepped).forEach(use -> counters.add(use.position()));
    }
  }

  List<List<Sorts.Use>> usesBeside(Statement statement) {
    return uses.entrySet().stream()
        .filter(each -> !each.getKey().equals(statement))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** How often a predicate is written. */
  public int mentions(Signature predicate) {
    return mentions.getOrDefault(predicate, 0);
  }

  /** Whether a word is an argument of some fact, or the name of a constant. */
  public boolean isValue(String word) {
    return stated.contains(word) || definitions.constants().text(word).isPresent();
  }
}
