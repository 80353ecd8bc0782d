package org.paracoh.internal.capture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;

/**
 * Writes assumptions as facts, since they are data: a conflict lists them, and a way out drops
 * them.
 */
final class Assumptions {
  static final String FILE = "assumptions.lp";
  private static final int MOST_NAMED = 6;

  private final StringBuilder facts = new StringBuilder();
  private final Set<String> rules = new LinkedHashSet<>();

  Assumptions(FailedCall call, Replay replay) {
    if (call.assumptions().isEmpty()) {
      return;
    }
    String assumed = replay.newPredicate("assumed");
    facts.append("\n% The assumptions of the call at " + FailedCall.shortened(call.at()) + ".\n");
    for (String literal : call.assumptions()) {
      Literal parsed = Literal.plain(Span.lex(FILE, literal));
      if (parsed.isAtom()) {
        boolean truth = parsed.nots() == 0;
        facts.append(assumed + "(" + Text.fromBytes(parsed.core().text()) + "," + truth + ").\n");
        String atom =
            RuleParts.atom(
                parsed.name(),
                IntStream.rangeClosed(1, RuleParts.arguments(parsed).size())
                    .mapToObj(index -> "X" + index)
                    .toList());
        rules.add(
            "\n% "
                + message(call.assumptions())
                + "\n"
                + (":- " + assumed + "(" + atom + "," + truth + "), " + (truth ? "not " : ""))
                + (atom + ".\n"));
      } else {
        facts.append(parsed.nots() == 0 ? ":- .\n" : "");
      }
    }
  }

  /** A conflict lists only those that it needs, so the message of a violation has them all. */
  private static String message(List<String> literals) {
    return "The solve call assumes "
        + literals.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (literals.size() > MOST_NAMED
            ? " and " + (literals.size() - MOST_NAMED) + " more."
            : ".");
  }

  String facts() {
    return facts.toString();
  }

  /** The constraints that enforce the facts. Nobody wrote them, so they are never suspects. */
  String rules() {
    return rules.isEmpty() ? "" : Text.toBytes("% paracoh: trust\n" + String.join("", rules));
  }
}
