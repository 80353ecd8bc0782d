package org.paracoh.internal.ground.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * Finds the declarations that cover every instance of an atom that may be believed.
 *
 * <p>The condition of one holds the positive literals around the atom. Some of those may hold only
 * through beliefs themselves: the other atoms of its aggregate element, and aggregates that assign.
 * Each of these may bind a variable but must not filter, so every subset of them is tried.
 */
final class Declarations {
  private static final int MOST_OPTIONAL = 7;

  /** One atom of one rule, and what has been found for it. */
  private record Need(Statement statement, boolean bindsItself, List<Declaration> safe) {}

  private record Doubt(Need need, Declaration declaration) {}

  /** A statement for the range of an open variable. Without one that is needed, atoms are lost. */
  private record Addition(Statement statement, String text, boolean needed) {}

  private final Optional<ReservedNames.Twin> twin;
  private final List<Need> needs = new ArrayList<>();
  private final Map<Statement, Set<String>> settled = new HashMap<>();
  private final Set<Signature> ranged = new HashSet<>();
  private List<Doubt> doubts = new ArrayList<>();
  private @Nullable Statement uncovered;

  Declarations(Optional<ReservedNames.Twin> twin) {
    this.twin = twin;
  }

  void add(SourceRule rule, List<Occurrence> believable) {
    Set<String> globals = rule.globalVariables();
    for (Occurrence occurrence : believable) {
      for (Span tuple : occurrence.atom().tuples()) {
        if (tuple.contains(Token.Kind.ANONYMOUS) && tuple.contains(";")) {
          giveUp(rule.statement());
        } else {
          propose(rule, occurrence, tuple, globals, believable);
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void propose(
      SourceRule rule,
      Occurrence occurrence,
      Span tuple,
      Set<String> globals,
      List<Occurrence> believable) {
    List<Literal> fixed = new ArrayList<>();
    List<Literal> optional = new ArrayList<>();
    for (Literal literal : rule.body()) {
      Aggregate aggregate = literal.aggregate();
      if (literal != occurrence.owner() && mayBind(literal)) {
        fixed.add(literal);
      } else if (literal != occurrence.owner()
          && aggregate != null
          && literal.nots() != 1
          && aggregate.assigns()) {
        optional.add(literal);
      }
    }
    List<Literal> respelled = new ArrayList<>();
    believable.stream()
        .filter(other -> !other.owner().isSimple() && other.owner() != occurrence.owner())
        .forEach(other -> respelled.add(other.atom()));
    boolean inBounds = rule.head().stream().anyMatch(literal -> literal == occurrence.owner());
    for (Literal sibling : occurrence.siblings()) {
      boolean believed =
          sibling.isPositiveAtom()
              && believable.stream().anyMatch(other -> other.atom() == sibling);
      boolean derived =
          inBounds
              && sibling.isPositiveAtom()
              && rule.occurrences().stream()
                  .anyMatch(other -> other.derived() && other.atom() == sibling);
      if (mayBind(sibling)) {
        (believed || derived ? optional : fixed).add(sibling);
      }
      if (believed && !mayGrow(occurrence)) {
        respelled.add(sibling);
      }
    }
    Need need = need(rule, occurrence);
    Function<Set<String>, Function<List<Literal>, Declaration>> leaving =
        open ->
            condition ->
                new Declaration(
                    occurrence.atom(), tuple, condition, globals, twin, respelled, open, List.of());
    Aggregate owner = occurrence.owner().aggregate();
    if (optional.isEmpty() && !need.bindsItself() && (owner == null || !owner.assigns())) {
      // Nothing that binds was left out, so this is as safe as the rule.
      need.safe().add(leaving.apply(Set.of()).apply(fixed));
    } else {
      proposeSubsets(need, fixed, optional, leaving.apply(Set.of()));
    }
    Set<String> open = selfBound(tuple, globals, fixed);
    if (need.bindsItself() && !open.isEmpty()) {
      fixed.removeIf(literal -> !Collections.disjoint(literal.whole().variables(), open));
      optional.removeIf(Literal::isSimple);
      proposeSubsets(need(rule, occurrence), fixed, optional, leaving.apply(open));
    }
  }

  private Need need(SourceRule rule, Occurrence occurrence) {
    Need need = new Need(rule.statement(), occurrence.atom().nots() == 0, new ArrayList<>());
    needs.add(need);
    return need;
  }

  /** The local variables of an atom that only it, or another atom that may be believed, binds. */
  private static Set<String> selfBound(Span tuple, Set<String> globals, List<Literal> fixed) {
    Set<String> names = tuple.variables();
    names.removeAll(globals);
    fixed.stream()
        .filter(
            literal ->
                literal.isAtom() || literal.core().contains("=") || literal.core().contains("=="))
        .forEach(literal -> names.removeAll(literal.whole().variables()));
    return names;
  }

  private void proposeSubsets(
      Need need,
      List<Literal> fixed,
      List<Literal> optional,
      Function<List<Literal>, Declaration> under) {
    List<Integer> enough = new ArrayList<>();
    for (int mask = 0; mask < 1 << Math.min(optional.size(), MOST_OPTIONAL); mask++) {
      int subset = mask;
      List<Literal> condition = new ArrayList<>(fixed);
      BitSet.valueOf(new long[] {subset}).stream().forEach(i -> condition.add(optional.get(i)));
      Declaration declaration = under.apply(condition);
      if (!declaration.mentionsAll() || enough.stream().anyMatch(less -> (less & ~subset) == 0)) {
        continue;
      }
      if (declaration.isPlainlySafe()) {
        enough.add(subset);
        need.safe().add(declaration);
      } else {
        doubts.add(new Doubt(need, declaration));
      }
    }
    if (optional.size() > MOST_OPTIONAL && !enough.contains(0)) {
      giveUp(need.statement());
    }
  }

  private static boolean mayBind(Literal literal) {
    return literal.isSimple() && (literal.nots() == 0 || !literal.isAtom());
  }

  /** Whether believed siblings could feed the atom ever new terms. */
  private static boolean mayGrow(Occurrence occurrence) {
    return occurrence.atom().buildsTerms()
        || occurrence.siblings().stream()
            .anyMatch(
                sibling ->
                    sibling.isAtom()
                        ? sibling.buildsTerms()
                        : sibling.core().contains("=") || sibling.core().contains("=="));
  }

  /** Once all rules have been added. */
  void settle(SourceProgram source, boolean withRanges, SafetyJudge judge) {
    dispelDoubts(judge);
    Ranges ranges = null;
    List<Addition> unjudged = new ArrayList<>();
    for (Need need : needs) {
      for (Declaration declaration : need.safe()) {
        if (declaration.isOpen(declaration.tuple())) {
          ranges = ranges == null ? new Ranges(source, twin) : ranges;
          for (Declaration closed : ranges.close(declaration)) {
            ranged.add(closed.atom().signature(closed.tuple()));
            unjudged.add(new Addition(need.statement(), closed.text(), !need.bindsItself()));
          }
        } else {
          accept(need.statement(), declaration.text());
        }
      }
    }
    if (ranges != null && withRanges) {
      ranges
          .additions()
          .forEach(
              (rule, texts) ->
                  texts.forEach(text -> unjudged.add(new Addition(rule, text, false))));
      acceptSafe(unjudged, judge);
    }
  }

  private void acceptSafe(List<Addition> additions, SafetyJudge judge) {
    while (!additions.isEmpty()) {
      List<Addition> unsafe =
          judge.unsafeVariables(additions.stream().map(Addition::text).toList()).keySet().stream()
              .sorted()
              .map(additions::get)
              .toList();
      if (unsafe.isEmpty()) {
        additions.forEach(each -> accept(each.statement(), each.text()));
        return;
      }
      unsafe.stream().filter(Addition::needed).forEach(each -> giveUp(each.statement()));
      additions.removeAll(unsafe);
    }
  }

  private void accept(Statement statement, String text) {
    settled.computeIfAbsent(statement, unused -> new LinkedHashSet<>()).add(text);
  }

  /** Drops from each doubtful condition what gringo finds unbound, until it accepts them all. */
  private void dispelDoubts(SafetyJudge judge) {
    while (!doubts.isEmpty()) {
      Map<Integer, Set<String>> unsafe =
          judge.unsafeVariables(doubts.stream().map(doubt -> doubt.declaration().text()).toList());
      List<Doubt> judged = doubts;
      doubts = new ArrayList<>();
      for (int i = 0; i < judged.size(); i++) {
        Doubt doubt = judged.get(i);
        if (unsafe.isEmpty()) {
          doubt.need().safe().add(doubt.declaration());
        } else if (!unsafe.containsKey(i)) {
          doubts.add(doubt);
        } else if (!doubt.declaration().needsAny(unsafe.get(i))) {
          retry(doubt, doubt.declaration().without(unsafe.get(i)));
        }
      }
    }
    needs.stream()
        .filter(need -> need.safe().isEmpty() && !need.bindsItself())
        .forEach(need -> giveUp(need.statement()));
  }

  private void retry(Doubt doubt, Declaration shorter) {
    if (shorter.condition().size() < doubt.declaration().condition().size()) {
      doubts.add(new Doubt(doubt.need(), shorter));
    } else {
      giveUp(doubt.need().statement());
    }
  }

  private void giveUp(Statement statement) {
    uncovered = uncovered == null ? statement : uncovered;
  }

  /** A rule with an atom whose instances could not all be declared. */
  Optional<Statement> uncovered() {
    return Optional.ofNullable(uncovered);
  }

  Set<Signature> ranged() {
    return ranged;
  }

  Set<String> of(Statement statement) {
    return settled.getOrDefault(statement, Set.of());
  }
}
