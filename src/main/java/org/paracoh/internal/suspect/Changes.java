package org.paracoh.internal.suspect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.paracoh.internal.input.Text;
import org.paracoh.internal.syntax.Aggregate;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

/** Collects the changes of one statement. Each keeps the author's layout around it. */
final class Changes {
  private final SourceRule rule;
  private final Statement statement;
  private final Span tokens;
  private final Map<String, Change> byText = new LinkedHashMap<>();

  Changes(Statement statement) {
    this.statement = statement;
    rule = SourceRule.parse(statement);
    tokens = statement.tokens();
  }

  SourceRule rule() {
    return rule;
  }

  Span tokens() {
    return tokens;
  }

  /** As it stands in the file. */
  String text(Span span) {
    return span.isEmpty() ? "" : statement.file().text().substring(span.start(), span.end());
  }

  void replace(int start, int end, String text, Change.Kind kind, String reason) {
    String source = statement.file().text();
    whole(
        source.substring(statement.start(), start) + text + source.substring(end, statement.end()),
        kind,
        reason);
  }

  void replace(Token token, String text, Change.Kind kind) {
    replace(token.start(), token.end(), text, kind, meant(text, token.text()));
  }

  static String meant(String right, String wrong) {
    return "'" + right + "' may be meant in place of '" + wrong + "'";
  }

  void whole(String text, Change.Kind kind, String reason) {
    if (!text.equals(statement.text())) {
      byText.merge(
          text,
          new Change(statement, text, kind, Text.fromBytes(reason).replaceAll("\\s+", " ")),
          (one, other) -> other.kind().weight > one.kind().weight ? other : one);
    }
  }

  /** Every atom and comparison, those in aggregates and conditions too, in lists of neighbours. */
  List<List<Literal>> conjunctions() {
    List<List<Literal>> lists = new ArrayList<>(List.of(rule.body()));
    for (Literal literal : Stream.concat(rule.head().stream(), rule.body().stream()).toList()) {
      Aggregate aggregate = literal.aggregate();
      lists.add(literal.condition());
      if (aggregate != null) {
        aggregate.elements().forEach(element -> lists.add(element.literals()));
      }
    }
    lists.removeIf(
        list -> list.isEmpty() || list.stream().anyMatch(literal -> literal.whole().isEmpty()));
    return lists;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isDerived(Literal literal) {
    return rule.occurrences().stream().anyMatch(each -> each.derived() && each.atom() == literal);
  }

  Collection<Change> all() {
    return byText.values();
  }
}
