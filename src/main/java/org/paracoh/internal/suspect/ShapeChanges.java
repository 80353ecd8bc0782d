package org.paracoh.internal.suspect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.internal.syntax.Aggregate;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Numbers;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Token;

/**
 * Changes to the shape of a statement: rule or choice, global or local, bounds, tuples and pools.
 */
final class ShapeChanges {
  private static final int MOST_BODY = 6;

  private ShapeChanges() {}

  static void addTo(Changes changes) {
    SourceRule rule = changes.rule();
    changes.whole(
        "",
        rule.isFact() ? Change.Kind.SURPLUS_FACT : Change.Kind.DELETION,
        rule.isFact()
            ? "this fact may not be true"
            : rule.head().isEmpty()
                ? "this constraint may ask too much"
                : "this rule may be wrong as a whole");
    Literal head = rule.head().size() == 1 ? rule.head().get(0) : null;
    Aggregate choice = head == null ? null : head.aggregate();
    if (head != null && head.isSimple() && head.isPositiveAtom()) {
      toChoice(head, changes);
      alternatives(head, changes);
    } else if (head != null
        && choice != null
        && choice.elements().size() == 1
        && choice.function().isEmpty()) {
      rescope(head, choice, changes);
    }
    Stream.concat(rule.head().stream(), rule.body().stream())
        .map(Literal::aggregate)
        .filter(Objects::nonNull)
        .forEach(
            aggregate -> {
              bounds(aggregate, changes);
              tuples(aggregate, changes);
            });
  }

  private static void toChoice(Literal head, Changes changes) {
    String atom = changes.text(head.whole());
    String reason =
        "this forces every "
            + head.name()
            + " atom that it can derive; a choice was probably meant";
    List<Literal> body = changes.rule().body();
    for (int i = body.size() - 1; i >= 0 && body.size() <= MOST_BODY; i--) {
      if (ownsVariable(body.get(i), body, head)) {
        changes.whole(
            "1 { "
                + atom
                + " : "
                + changes.text(body.get(i).whole())
                + " } 1"
                + rest(body, i, changes),
            Change.Kind.MISSING_CHOICE,
            reason);
      }
    }
    if (body.isEmpty() && !head.core().contains("..") && !head.core().contains(";")) {
      return;
    }
    if (body.isEmpty()) {
      changes.whole("1 { " + atom + " } 1.", Change.Kind.BOUND, reason);
    }
    changes.replace(
        head.whole().start(), head.whole().end(), "{ " + atom + " }", Change.Kind.BOUND, reason);
  }

  /** Whether it alone in the body binds a variable of the head. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean ownsVariable(Literal literal, List<Literal> body, Literal head) {
    Set<String> own = literal.core().variables();
    own.retainAll(head.core().variables());
    body.stream()
        .filter(other -> other != literal)
        .forEach(other -> own.removeAll(other.whole().variables()));
    return literal.isSimple() && literal.nots() == 0 && !own.isEmpty();
  }

  private static String rest(List<Literal> body, int without, Changes changes) {
    List<Literal> others = new ArrayList<>(body);
    others.remove(without);
    StringJoiner text =
        new StringJoiner(
                others.stream().anyMatch(Literal::isConditional) ? "; " : ", ", " :- ", ".")
            .setEmptyValue(".");
    others.forEach(literal -> text.add(changes.text(literal.whole())));
    return text.toString();
  }

  /** Moves a literal between the body and the condition of a choice. */
  private static void rescope(Literal head, Aggregate choice, Changes changes) {
    List<Literal> element = choice.elements().get(0).literals();
    List<Literal> body = changes.rule().body();
    if (element.isEmpty() || !choice.hasGuards()) {
      return;
    }
    String source = changes.rule().statement().file().text();
    int end = element.get(element.size() - 1).whole().end();
    for (int i = 0; i < body.size(); i++) {
      if (ownsVariable(body.get(i), body, head)) {
        String moved = changes.text(body.get(i).whole());
        changes.whole(
            source.substring(head.whole().start(), end)
                + (element.size() == 1 ? " : " : ", ")
                + moved
                + source.substring(end, head.whole().end())
                + rest(body, i, changes),
            Change.Kind.SCOPE,
            "the bounds hold for each " + moved + " on its own; it may belong inside the braces");
      }
    }
    for (int i = 1; i < element.size() && element.size() > 2; i++) {
      Span literal = element.get(i).whole();
      String inner =
          i == 1
              ? source.substring(head.whole().start(), literal.start())
                  + source.substring(element.get(2).whole().start(), head.whole().end())
              : source.substring(head.whole().start(), element.get(i - 1).whole().end())
                  + source.substring(literal.end(), head.whole().end());
      if (element.get(i).isPositiveAtom()) {
        changes.whole(
            inner
                + " :- "
                + changes.text(literal)
                + (body.isEmpty() ? "" : ", " + changes.text(changes.rule().bodySpan()))
                + ".",
            Change.Kind.SCOPE,
            "the bounds hold for all " + literal.text() + " together; it may belong in the body");
      }
    }
  }

  private static void bounds(Aggregate aggregate, Changes changes) {
    if (!aggregate.left().isEmpty()) {
      changes.replace(
          aggregate.left().start(),
          aggregate.core().start(),
          "",
          Change.Kind.DELETION,
          "the bound " + aggregate.leftTerm().text() + " may ask too much");
    }
    if (!aggregate.right().isEmpty()) {
      changes.replace(
          aggregate.core().end(),
          aggregate.right().end(),
          "",
          Change.Kind.DELETION,
          "the bound " + aggregate.rightTerm().text() + " may ask too much");
    }
    Span lower = aggregate.leftTerm();
    Span upper = aggregate.rightTerm();
    if (lower.size() == 1 && lower.has(0, Token.Kind.NUMBER) && lower.text().equals(upper.text())) {
      String between =
          changes.rule().statement().file().text().substring(lower.end(), upper.start());
      int value = Numbers.parse(lower.text());
      IntStream.of(value - 1, value + 1)
          .filter(other -> other > 0)
          .forEach(
              other ->
                  changes.replace(
                      lower.start(),
                      upper.end(),
                      other + between + other,
                      Change.Kind.BOUND,
                      Changes.meant("" + other, lower.text())));
    }
    if (aggregate.function().equals("#count") || aggregate.function().equals("#sum")) {
      changes.replace(
          aggregate.core().get(0),
          aggregate.function().equals("#sum") ? "#count" : "#sum",
          Change.Kind.OPERATOR);
    }
  }

  /** Equal tuples count once, so each gets what tells its instances apart. */
  private static void tuples(Aggregate aggregate, Changes changes) {
    if (!aggregate.function().startsWith("#sum") && !aggregate.function().equals("#count")) {
      return;
    }
    StringBuilder text = new StringBuilder();
    String source = changes.rule().statement().file().text();
    int at = aggregate.core().start();
    for (Aggregate.Element element : aggregate.elements()) {
      Set<String> missing = new LinkedHashSet<>();
      element.literals().forEach(literal -> missing.addAll(literal.core().variables()));
      missing.removeAll(changes.rule().globalVariables());
      missing.removeAll(element.tuple().variables());
      boolean repeated =
          aggregate.elements().stream()
                  .filter(other -> other.tuple().text().equals(element.tuple().text()))
                  .count()
              > 1;
      if (repeated && !element.literals().isEmpty() && element.literals().get(0).isAtom()) {
        missing.add(element.literals().get(0).name());
      }
      if (!missing.isEmpty() && !element.tuple().isEmpty()) {
        text.append(source, at, element.tuple().end())
            .append(',')
            .append(String.join(",", missing));
        at = element.tuple().end();
      }
    }
    changes.replace(
        aggregate.core().start(),
        at,
        text.toString(),
        Change.Kind.DISTINCT_TUPLES,
        "equal tuples count once; they may need a term that tells them apart");
  }

  /** Drops one fact of a pool. */
  private static void alternatives(Literal head, Changes changes) {
    List<Span> tuples = head.tuples();
    for (int i = 0;
        changes.rule().isFact()
            && tuples.size() > 1
            && tuples.stream().noneMatch(Span::isEmpty)
            && i < tuples.size();
        i++) {
      int start = i == 0 ? tuples.get(0).start() : tuples.get(i - 1).end();
      int end = i == 0 ? tuples.get(1).start() : tuples.get(i).end();
      changes.replace(
          start,
          end,
          "",
          Change.Kind.SURPLUS_FACT,
          "the fact " + head.name() + "(" + tuples.get(i).text() + ") may not be true");
    }
  }
}
