package org.paracoh.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Violation;
import org.paracoh.internal.ground.Edit;
import org.paracoh.internal.syntax.Aggregate;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Statement;

/** The edit that marks each ground constraint, and each bound, with the statement it comes from. */
public final class Tagging implements Edit {
  private static final String TAG = "_paracoh_tag(";

  /** A statement that is or holds a constraint, with the body that violates it. */
  record Tagged(SourceRule rule, Violation.Kind kind, String body) {}

  private final SourceProgram source;
  private final List<Tagged> tagged = new ArrayList<>();
  private final IdentityHashMap<Statement, Integer> numbers = new IdentityHashMap<>();

  public Tagging(SourceProgram source) {
    this.source = source;
    for (Statement statement : source.statements()) {
      if (statement.kind() == Statement.Kind.RULE) {
        constraintIn(SourceRule.parse(statement))
            .ifPresent(
                found -> {
                  numbers.put(statement, tagged.size());
                  tagged.add(found);
                });
      }
    }
  }

  SourceProgram source() {
    return source;
  }

  List<Tagged> tagged() {
    return tagged;
  }

  /** The index of a statement among the tagged ones, or -1. */
  int numberOf(Statement statement) {
    return numbers.getOrDefault(statement, -1);
  }

  /** The number that an atom's name carries if it is a tag, or -1. */
  static int numberIn(String name) {
    return name.startsWith(TAG)
        ? Integer.parseInt(name.substring(TAG.length(), name.length() - 1))
        : -1;
  }

  @Override
  public @Nullable String replace(Statement statement) {
    int number = numberOf(statement);
    if (number < 0) {
      return null;
    }
    Tagged found = tagged.get(number);
    SourceRule rule = found.rule();
    String choice =
        found.kind() != Violation.Kind.BOUND
            ? ""
            : requireNonNull(rule.head().get(0).aggregate()).core().text()
                + " :- "
                + rule.bodySpan().text()
                + ". ";
    return choice
        + ":- not "
        + TAG
        + number
        + "); "
        + found.body()
        + ". #external "
        + TAG
        + number
        + ").";
  }

  private static Optional<Tagged> constraintIn(SourceRule rule) {
    StringJoiner body = new StringJoiner("; ").setEmptyValue("#true");
    Violation.Kind kind = Violation.Kind.CONSTRAINT;
    for (Literal literal : rule.head()) {
      Aggregate aggregate = literal.aggregate();
      if (aggregate != null
          && aggregate.hasGuards()
          && rule.head().size() == 1
          && literal.nots() == 0) {
        kind = Violation.Kind.BOUND;
        body.add(
            "not "
                + aggregate.left().text()
                + " "
                + asBody(aggregate)
                + " "
                + aggregate.right().text());
      } else if (literal.isSimple() && !literal.isPositiveAtom()) {
        body.add((literal.nots() == 1 ? "not not " : "not ") + literal.core().text());
      } else {
        return Optional.empty();
      }
    }
    if (!rule.bodySpan().isEmpty()) {
      body.add(rule.bodySpan().text());
    }
    return rule.statement().tokens().isEmpty()
        ? Optional.empty()
        : Optional.of(new Tagged(rule, kind, body.toString()));
  }

  private static String asBody(Aggregate aggregate) {
    if (aggregate.function().isEmpty()) {
      return aggregate.core().text();
    }
    StringJoiner elements = new StringJoiner("; ", aggregate.function() + "{", "}");
    for (Aggregate.Element element : aggregate.elements()) {
      elements.add(
          element.tuple().text()
              + " : "
              + element.literals().stream()
                  .map(literal -> literal.whole().text())
                  .collect(Collectors.joining(", ")));
    }
    return elements.toString();
  }
}
