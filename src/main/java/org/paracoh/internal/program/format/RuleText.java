package org.paracoh.internal.program.format;

import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.paracoh.internal.program.Rule;

/** Spells ground rules in clingo's language. */
public record RuleText(IntFunction<String> names) {
  public String of(Rule rule) {
    StringJoiner head = rule.choice ? new StringJoiner("; ", "{", "}") : new StringJoiner(" | ");
    for (int i = 0; i < rule.head.size(); i++) {
      head.add(names.apply(rule.head.get(i)));
    }
    String body = body(rule);
    if (rule.isConstraint()) {
      return ":- " + (body.isEmpty() ? "#true" : body) + ".";
    }
    return head + (body.isEmpty() ? "" : " :- " + body) + ".";
  }

  public String body(Rule rule) {
    StringJoiner body =
        rule.weighted
            ? new StringJoiner("; ", rule.bound + " <= #sum{", "}")
            : new StringJoiner(", ");
    for (int i = 0; i < rule.body.size(); i++) {
      body.add(
          (rule.weighted ? rule.weights.get(i) + "," + i + " : " : "") + literal(rule.body.get(i)));
    }
    return body.toString();
  }

  public String literal(int literal) {
    return literal > 0 ? names.apply(literal) : "not " + names.apply(-literal);
  }
}
