package org.paracoh.internal.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Place;
import org.paracoh.api.Verdict;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Finds statements that cannot hold together by running clingo on parts of the source. It serves
 * the programs that paracoh cannot ground itself.
 *
 * <p>Without its rules any goal fails, and "this goal cannot hold" would explain nothing. So the
 * statements that derive what the others read under "not" stay until those others are settled.
 */
public final class StatementConflict {
  private final List<Statement> statements = new ArrayList<>();
  private final List<SourceRule> rules = new ArrayList<>();
  private final Function<Set<Statement>, Verdict> verdictWithout;
  private final Map<BitSet, Verdict> verdicts = new HashMap<>();
  private volatile BitSet conflict;
  private volatile boolean minimal;
  private volatile List<String> background = List.of();

  /** The program as a whole must have no answer set. */
  public StatementConflict(SourceProgram source, Function<Set<Statement>, Verdict> verdictWithout) {
    this.verdictWithout = verdictWithout;
    source.pieces().stream()
        .filter(SourceProgram.Piece::grounded)
        .flatMap(piece -> piece.withFacts().stream())
        .filter(StatementConflict::bearsOnAnswerSets)
        .distinct()
        .sorted(
            Comparator.comparingInt((Statement each) -> source.files().indexOf(each.file()))
                .thenComparingInt(Statement::start))
        .forEach(statements::add);
    conflict = new BitSet();
    conflict.set(0, statements.size());
  }

  private static boolean bearsOnAnswerSets(Statement statement) {
    return statement.kind() == Statement.Kind.RULE
        || statement.kind() == Statement.Kind.EXTERNAL
        || statement.kind() == Statement.Kind.EDGE
        || statement.kind() == Statement.Kind.THEORY_RULE;
  }

  public void run() {
    statements.forEach(statement -> rules.add(SourceRule.parse(statement)));
    boolean decided = shrink(this::deriving);
    BitSet deriving = deriving(conflict);
    BitSet settled = Bits.minus(conflict, deriving);
    decided &= shrink(unused -> settled);
    background =
        Bits.minus(deriving, conflict).stream()
            .mapToObj(index -> heads(rules.get(index)))
            .flatMap(Set::stream)
            .map(Signature::toString)
            .distinct()
            .toList();
    minimal = decided;
  }

  /** With fewer statements fewer may have to stay, so it goes on until nothing drops. */
  private boolean shrink(UnaryOperator<BitSet> staying) {
    for (BitSet before = null; !conflict.equals(before); ) {
      before = conflict;
      BitSet fixed = staying.apply(before);
      conflict =
          Bits.union(
              fixed,
              Shrinking.minimal(Bits.minus(before, fixed), some -> fails(Bits.union(fixed, some))));
    }
    return Bits.minus(conflict, staying.apply(conflict)).stream()
        .allMatch(index -> verdictOf(Bits.minus(conflict, Bits.of(index))) == Verdict.COHERENT);
  }

  private boolean fails(BitSet kept) {
    boolean fails = kept.equals(conflict) || verdictOf(kept) == Verdict.INCOHERENT;
    conflict = fails ? kept : conflict;
    return fails;
  }

  private Verdict verdictOf(BitSet kept) {
    return verdicts.computeIfAbsent(
        kept,
        unused ->
            verdictWithout.apply(
                IntStream.range(0, statements.size())
                    .filter(index -> !kept.get(index))
                    .mapToObj(statements::get)
                    .collect(Collectors.toSet())));
  }

  /** Those of the statements whose loss could make one of the others fail. */
  private BitSet deriving(BitSet among) {
    PredicateGraph graph = new PredicateGraph();
    Set<Signature> missed = new HashSet<>();
    for (int index : Bits.members(among)) {
      SourceRule rule = rules.get(index);
      heads(rule).forEach(head -> graph.add(head, PredicateGraph.readBy(rule)));
      rule.occurrences().stream()
          .filter(Occurrence::readThere)
          .forEach(each -> missed.addAll(each.atom().signatures()));
    }
    Set<Signature> below = graph.below(missed).keySet();
    return Bits.of(
        among.stream()
            .filter(index -> heads(rules.get(index)).stream().anyMatch(below::contains))
            .toArray());
  }

  private static Set<Signature> heads(SourceRule rule) {
    return rule.occurrences().stream()
        .filter(Occurrence::derived)
        .flatMap(each -> each.atom().signatures().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The smallest set so far, from any thread. It is empty if a script alone is to blame. */
  public Diagnosis soFar() {
    boolean proved = minimal;
    List<Place> places =
        conflict.stream().mapToObj(index -> statements.get(index).place()).toList();
    return new Diagnosis(List.of(), List.of(), places, List.of(), proved, proved);
  }

  /** The predicates whose rules are not listed, but were there when each listed one was needed. */
  public List<String> background() {
    return background;
  }
}
