package org.paracoh.internal.diagnose.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Spelling;

/** Spots predicates that a violated constraint waits for and that nothing derives. */
final class Typos {
  private static final int MOST_HINTS = 3;

  private Typos() {}

  /** {@code holding} has the predicates of the true atoms, and so of all facts. */
  static List<String> behind(
      SourceRule constraint, Definitions definitions, Set<Signature> holding) {
    Set<Signature> defined = new HashSet<>(definitions.predicatesWithRules());
    defined.addAll(holding);
    List<String> hints = new ArrayList<>();
    Set<Signature> seen = new HashSet<>(holding);
    Deque<Map.Entry<Signature, String>> queue = new ArrayDeque<>();
    for (Occurrence occurrence : constraint.occurrences()) {
      if (occurrence.readThere() || occurrence.derived()) {
        occurrence.atom().signatures().forEach(signature -> queue.add(Map.entry(signature, "")));
      }
    }
    while (!queue.isEmpty() && hints.size() < MOST_HINTS) {
      Map.Entry<Signature, String> next = queue.remove();
      Signature signature = next.getKey();
      if (!seen.add(signature)) {
        continue;
      }
      if (!defined.contains(signature)) {
        hints.add(
            "no rule derives "
                + signature
                + next.getValue()
                + Spelling.suggestion(signature, defined));
      }
      for (SourceRule rule : definitions.rulesFor(signature)) {
        String why =
            ", which the rule for "
                + signature
                + " at "
                + rule.statement().place().position()
                + " needs";
        rule.occurrences().stream()
            .filter(each -> !each.derived() && each.atom().nots() == 0 && each.owner().nots() == 0)
            .flatMap(each -> each.atom().signatures().stream())
            .forEach(needed -> queue.add(Map.entry(needed, why)));
      }
    }
    return hints;
  }
}
