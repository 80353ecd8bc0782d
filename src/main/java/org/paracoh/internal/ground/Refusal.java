package org.paracoh.internal.ground;

import org.paracoh.api.InputException;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.Aggregate;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Statement;

/** Names the construct that keeps an atom from being believed. */
final class Refusal {
  private Refusal() {}

  static InputException ofBelief(SourceProgram source, String atom) {
    String message =
        "the answer depends on believing "
            + atom
            + ", which occurs in a recursive non-monotone aggregate, a recursive condition or a conditional disjunction; beliefs there are not supported";
    Statement fallback = null;
    for (Statement statement : source.grounded()) {
      if (statement.kind() == Statement.Kind.RULE) {
        SourceRule rule = SourceRule.parse(statement);
        boolean suspect =
            rule.hasConditionalHead()
                || (!rule.head().isEmpty()
                    && rule.body().stream().anyMatch(Refusal::needsSaturation));
        if (suspect
            && rule.occurrences().stream()
                .anyMatch(each -> each.atom().signatures().contains(Signature.of(atom)))) {
          return statement.error(InputException.Kind.UNSUPPORTED, message);
        }
        fallback = suspect && fallback == null ? statement : fallback;
      }
    }
    return fallback == null
        ? new InputException(InputException.Kind.UNSUPPORTED, message)
        : fallback.error(InputException.Kind.UNSUPPORTED, message);
  }

  static InputException ofUncovered(Statement rule) {
    return rule.error(
        InputException.Kind.UNSUPPORTED,
        "the answer depends on all that may be believed, and the atoms that this rule reads cannot all be listed; split the rule, or use --grounding simplified");
  }

  private static boolean needsSaturation(Literal literal) {
    Aggregate aggregate = literal.aggregate();
    return aggregate == null
        ? !literal.condition().isEmpty()
        : literal.nots() == 0 && !aggregate.isMonotone();
  }
}
