package org.paracoh.internal.ground.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.syntax.Aggregate;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Occurrence;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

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

  private final Optional<ReservedNames.Twin> twin;
  private final Map<Statement, List<Need>> needs = new HashMap<>();
  private final List<Need> inOrder = new ArrayList<>();
  private List<Doubt> doubts = new ArrayList<>();
  private @Nullable Statement uncovered;

  Declarations(Optional<ReservedNames.Twin> twin) {
    this.twin = twin;
  }

  void add(SourceRule rule, List<Occurrence> believable) {
    Set<String> globals = rule.globalVariables();
    for (Occurrence occurrence : believable) {
      for (Span tuple : occurrence.atom().tuples()) {
        if (!tuple.contains(Token.Kind.ANONYMOUS)) {
          propose(rule, occurrence, tuple, globals, believable);
        } else if (tuple.contains(";")) {
          giveUp(rule.statement());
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
    Need need = new Need(rule.statement(), occurrence.atom().nots() == 0, new ArrayList<>());
    needs.computeIfAbsent(rule.statement(), unused -> new ArrayList<>()).add(need);
    inOrder.add(need);
    Function<List<Literal>, Declaration> under =
        condition -> new Declaration(occurrence.atom(), tuple, condition, globals, twin, respelled);
    Aggregate owner = occurrence.owner().aggregate();
    if (optional.isEmpty() && !need.bindsItself() && (owner == null || !owner.assigns())) {
      // Nothing that binds was left out, so this is as safe as the rule.
      need.safe().add(under.apply(fixed));
    } else {
      proposeSubsets(need, fixed, optional, under);
    }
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

  /** Drops from each doubtful condition what gringo finds unbound, until it accepts them all. */
  void settle(SafetyJudge judge) {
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
    inOrder.stream()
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

  Stream<String> of(Statement statement) {
    return needs.getOrDefault(statement, List.of()).stream()
        .flatMap(need -> need.safe().stream())
        .map(Declaration::text)
        .distinct();
  }
}
