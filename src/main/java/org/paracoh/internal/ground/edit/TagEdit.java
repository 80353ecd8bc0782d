package org.paracoh.internal.ground.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.paracoh.api.Violation;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Marks each ground constraint, and each bound, with the statement that it comes from. A tag is a
 * false external under "not", so it changes no model, and gringo cannot drop it.
 */
public final class TagEdit implements SourceEdit {
  /** A statement that can be violated. */
  public record Tagged(Violation.Kind kind, SourceRule rule) {}

  private final boolean asWritten;
  private final List<Tagged> tagged = new ArrayList<>();
  private final Map<Statement, Integer> numbers = new HashMap<>();

  /**
   * {@code asWritten} also keeps gringo from taking any atom for a fact, and so from dropping
   * rules.
   */
  public TagEdit(SourceProgram source, boolean asWritten) {
    this.asWritten = asWritten;
    for (Statement statement : source.grounded()) {
      if (statement.kind() == Statement.Kind.RULE) {
        SourceRule rule = SourceRule.parse(statement);
        kindOf(rule)
            .ifPresent(
                kind -> {
                  numbers.put(statement, tagged.size());
                  tagged.add(new Tagged(kind, rule));
                });
      }
    }
  }

  /** Each at the index that its tag carries. */
  public List<Tagged> tagged() {
    return tagged;
  }

  static Optional<Violation.Kind> kindOf(SourceRule rule) {
    List<Literal> head = rule.head();
    if (head.stream().allMatch(literal -> literal.isSimple() && !literal.isPositiveAtom())) {
      return Optional.of(Violation.Kind.CONSTRAINT);
    }
    Aggregate aggregate = head.get(0).aggregate();
    if (aggregate != null && aggregate.hasGuards()) {
      return Optional.of(Violation.Kind.BOUND);
    }
    return rule.hasConditionalHead() ? Optional.of(Violation.Kind.RULE) : Optional.empty();
  }

  @Override
  public void apply(Draft draft) {
    Integer number = numbers.get(draft.statement());
    if (number == null) {
      if (asWritten && draft.statement().kind() == Statement.Kind.RULE) {
        draft.rewrite(() -> guarded(draft, spareTag()));
      }
      return;
    }
    Tagged found = tagged.get(number);
    String tag = ReservedNames.TAG + number + ")";
    draft.rewrite(
        () ->
            switch (found.kind()) {
              case CONSTRAINT, CLASH -> constraint(draft, number, negatedHead(draft));
              case BOUND ->
                  choice(draft) + constraint(draft, number, List.of(negatedBounds(draft)));
              case RULE -> guarded(draft, tag);
            });
    draft.add("#external " + tag + ".");
  }

  private static String guarded(Draft draft, String tag) {
    return draft.text(draft.rule().headSpan()) + " :- " + body(draft, List.of("not " + tag)) + ".";
  }

  /** It marks nothing. */
  private static String spareTag() {
    return ReservedNames.TAG + "-1)";
  }

  @Override
  public boolean reachesFacts() {
    return asWritten;
  }

  @Override
  public String appendix() {
    return asWritten ? "#external " + spareTag() + ".\n" : "";
  }

  /** Only gringo can run a script, so where one is called it names the instances itself. */
  private static String constraint(Draft draft, int number, List<String> negatedHead) {
    String body = body(draft, negatedHead);
    String constraint = ":- not " + ReservedNames.TAG + number + "); " + body + ".";
    if (!draft.statement().tokens().contains("@")) {
      return constraint;
    }
    StringJoiner instance =
        new StringJoiner(",", ReservedNames.INSTANCE, ")").add(String.valueOf(number));
    draft.rule().globalVariables().forEach(instance::add);
    return constraint + " #show " + instance + " : " + body + ".";
  }

  static String body(Draft draft, List<String> more) {
    StringJoiner body = new StringJoiner("; ").setEmptyValue("#true");
    more.forEach(body::add);
    Span own = draft.rule().bodySpan();
    return (own.isEmpty() ? body : body.add(draft.text(own))).toString();
  }

  static List<String> negatedHead(Draft draft) {
    return draft.rule().head().stream()
        .map(literal -> (literal.nots() == 1 ? "not not " : "not ") + draft.text(literal.core()))
        .toList();
  }

  /** Without its bounds. An instance whose bound is undefined is dropped, as the original's is. */
  static String choice(Draft draft) {
    Aggregate aggregate = requireNonNull(draft.rule().head().get(0).aggregate());
    List<String> defined = new ArrayList<>();
    for (Span bound : List.of(aggregate.leftTerm(), aggregate.rightTerm())) {
      if (bound.size() > 1) {
        defined.add(
            ReservedNames.variable(ReservedNames.variable("Bound" + defined.size()))
                + " = "
                + bound.text());
      }
    }
    // gringo moves the conditions of an unbounded choice into the body, where 5.8 confuses
    // namesakes.
    Set<String> locals = aggregate.core().variables();
    locals.removeAll(draft.rule().globalVariables());
    String elements =
        aggregate
            .core()
            .text(
                token ->
                    locals.contains(token.text())
                        ? ReservedNames.variable(token.text())
                        : draft.spelling(token));
    return elements + " :- " + body(draft, defined) + ". ";
  }

  /** The constraint that the bounds of a head stand for. */
  static String boundsAsConstraint(Draft draft) {
    return ":- " + body(draft, List.of(negatedBounds(draft))) + ".";
  }

  static String negatedBounds(Draft draft) {
    Aggregate aggregate = requireNonNull(draft.rule().head().get(0).aggregate());
    StringJoiner elements = new StringJoiner("; ", aggregate.function() + "{", "}");
    for (Aggregate.Element element : aggregate.elements()) {
      StringJoiner literals = new StringJoiner(", ", element.tuple().text() + " : ", "");
      element.literals().forEach(literal -> literals.add(draft.text(literal.whole())));
      elements.add(literals.toString());
    }
    String core =
        aggregate.function().isEmpty() ? draft.text(aggregate.core()) : elements.toString();
    return "not " + aggregate.left().text() + " " + core + " " + aggregate.right().text();
  }
}
