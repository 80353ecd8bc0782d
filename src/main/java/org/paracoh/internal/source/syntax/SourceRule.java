package org.paracoh.internal.source.syntax;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The literals of a rule, a cost, a shown term or an external. Terms stay tokens, and whatever is
 * malformed is left for clingo to report.
 */
public record SourceRule(
    Statement statement, List<Literal> head, List<Literal> body, Span headSpan, Span bodySpan) {
  private static final Set<String> NECKS = Set.of(":-", ":~");

  public static SourceRule parse(Statement statement) {
    Span all = statement.tokens();
    boolean directive =
        statement.kind() == Statement.Kind.SHOW
            || statement.kind() == Statement.Kind.EDGE
            || statement.kind() == Statement.Kind.EXTERNAL;
    int neck = all.find(directive ? Literal.COLON : NECKS);
    Span head =
        switch (statement.kind()) {
          case RULE, THEORY_RULE -> all.slice(0, neck);
          case EXTERNAL -> all.slice(1, neck);
          default -> Span.EMPTY;
        };
    Span body =
        statement.kind() == Statement.Kind.COST && neck == all.size() ? all : all.from(neck + 1);
    return new SourceRule(
        statement, literals(head, Set.of(";", "|")), literals(body, Literal.SEMICOLON), head, body);
  }

  /** A comma separates literals too, except within a condition. */
  private static List<Literal> literals(Span span, Set<String> separators) {
    List<Literal> literals = new ArrayList<>();
    for (Span group : span.split(separators)) {
      int colon = group.find(Literal.COLON);
      int start = 0;
      for (Span part : group.split(Literal.COMMA)) {
        boolean conditional = start + part.size() > colon;
        literals.add(Literal.parse(conditional ? group.from(start) : part));
        start += part.size() + 1;
        if (conditional) {
          break;
        }
      }
    }
    return literals;
  }

  /** The variables that have one value in each instance, in the order of their first use. */
  public Set<String> globalVariables() {
    Set<String> names = new LinkedHashSet<>();
    head.forEach(literal -> names.addAll(literal.globalVariables()));
    body.forEach(literal -> names.addAll(literal.globalVariables()));
    return names;
  }

  /** Whether it states atoms outright, with pools and intervals but no variable. */
  public boolean isFact() {
    return statement.kind() == Statement.Kind.RULE
        && body.isEmpty()
        && head.size() == 1
        && head.get(0).isSimple()
        && head.get(0).isPositiveAtom();
  }

  public boolean hasConditionalHead() {
    return head.stream().anyMatch(Literal::isConditional);
  }

  /** Whether gringo may have to encode a part of it by a disjunction over helper atoms. */
  public boolean mayNeedSaturation() {
    return hasConditionalHead()
        || (!head.isEmpty() && body.stream().anyMatch(SourceRule::isNonMonotone));
  }

  private static boolean isNonMonotone(Literal literal) {
    Aggregate aggregate = literal.aggregate();
    return aggregate == null
        ? !literal.condition().isEmpty()
        : literal.nots() == 0 && !aggregate.isMonotone();
  }

  public boolean mayBeDisjunctive() {
    return head.size() > 1 || mayNeedSaturation();
  }

  public List<Occurrence> occurrences() {
    List<Occurrence> found = new ArrayList<>();
    head.forEach(literal -> collect(literal, true, found));
    body.forEach(literal -> collect(literal, false, found));
    return found;
  }

  private static void collect(Literal owner, boolean inHead, List<Occurrence> found) {
    Aggregate aggregate = owner.aggregate();
    if (aggregate == null) {
      if (owner.isAtom()) {
        found.add(
            new Occurrence(
                owner, owner, owner.condition(), inHead && owner.nots() == 0, owner.nots() > 0));
      }
      collect(owner, owner.condition(), false, true, found);
      return;
    }
    // A head's bounds are a constraint on the opposite of the aggregate.
    boolean readThere =
        inHead ? !aggregate.isAntitone() : owner.nots() > 0 || !aggregate.isMonotone();
    for (Aggregate.Element element : aggregate.elements()) {
      collect(owner, element.literals(), inHead, readThere, found);
    }
  }

  private static void collect(
      Literal owner,
      List<Literal> group,
      boolean derivesFirst,
      boolean readThere,
      List<Occurrence> found) {
    for (int i = 0; i < group.size(); i++) {
      Literal atom = group.get(i);
      if (atom.isAtom()) {
        List<Literal> siblings = without(group, i);
        boolean derived = derivesFirst && i == 0 && atom.nots() == 0;
        found.add(
            new Occurrence(
                atom, owner, siblings, derived, !derived && (readThere || atom.nots() > 0)));
      }
    }
  }

  /** A view, since a copy for each literal of a long condition takes quadratic memory. */
  private static List<Literal> without(List<Literal> group, int skipped) {
    return new AbstractList<>() {
      @Override
      public Literal get(int index) {
        return group.get(index < skipped ? index : index + 1);
      }

      @Override
      public int size() {
        return group.size() - 1;
      }
    };
  }
}
