package org.paracoh.internal.ground;

import java.util.Optional;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/**
 * A construct that keeps atoms from being believed.
 *
 * @param beliefs which ones, and why
 */
public record Refusal(Optional<Statement> statement, String beliefs) {
  InputException asError() {
    String message =
        "the answer depends on believing " + beliefs + "; beliefs there are not supported";
    return statement
        .map(at -> at.error(InputException.Kind.UNSUPPORTED, message))
        .orElseGet(() -> new InputException(InputException.Kind.UNSUPPORTED, message));
  }

  public String asCaveat() {
    return statement.map(at -> at.place().position() + ": ").orElse("")
        + "no diagnosis could believe "
        + beliefs;
  }

  static Refusal ofBelief(SourceProgram source, String atom) {
    String beliefs =
        atom
            + ", which occurs in a recursive non-monotone aggregate, a recursive condition or a conditional disjunction";
    Statement fallback = null;
    for (Statement statement : source.grounded()) {
      if (statement.kind() == Statement.Kind.RULE) {
        SourceRule rule = SourceRule.parse(statement);
        boolean suspect = rule.mayNeedSaturation();
        if (suspect
            && rule.occurrences().stream()
                .anyMatch(each -> each.atom().signatures().contains(Signature.of(atom)))) {
          return new Refusal(Optional.of(statement), beliefs);
        }
        fallback = suspect && fallback == null ? statement : fallback;
      }
    }
    return new Refusal(Optional.ofNullable(fallback), beliefs);
  }

  static Refusal ofUncovered(Statement rule) {
    return new Refusal(Optional.of(rule), "atoms that this rule reads, which cannot all be listed");
  }
}
