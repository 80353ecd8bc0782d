package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.paracoh.api.FactConflict;
import org.paracoh.internal.program.Signature;

/**
 * A fact conflict and its repair in words. Many facts of one predicate and line fold into a count.
 */
final class FactsText {
  static final String DATA_AT_FAULT =
      "No mistake was recognized in the rules, so the data may ask for the impossible.";

  private static final int UNFOLDED = 5;
  private static final int EXAMPLES = 3;
  private static final int MOST_LINES = 10;

  private FactsText() {}

  static String heading(FactConflict conflict) {
    int size = conflict.facts().size();
    String among = conflict.narrowed() ? " of " + String.join(", ", conflict.predicates()) : "";
    if (size == 0) {
      return "no choice of facts"
          + among
          + " helps"
          + (conflict.narrowed() ? "" : ", so the fault lies in the rules, or a fact is missing");
    }
    return (size == 1 ? "this one leaves" : "these " + size + " leave")
        + " no answer set, whichever other facts"
        + among
        + " are present"
        + (conflict.minimal() ? "" : " (not proved minimal)");
  }

  static List<String> facts(FactConflict conflict) {
    return folded(conflict.facts());
  }

  static List<String> repair(FactConflict conflict) {
    if (conflict.eachIsRepair() && conflict.facts().size() > 1) {
      return List.of(
          "Repair: dropping "
              + (conflict.facts().size() == 2 ? "either" : "any one")
              + " of these facts leaves an answer set.");
    }
    return dropping(conflict.repair());
  }

  static List<String> dropping(List<FactConflict.Fact> repair) {
    List<String> lines = new ArrayList<>();
    if (repair.size() == 1) {
      lines.add(
          "Repair: dropping "
              + repair.get(0).atom()
              + " ("
              + where(repair.get(0))
              + ") leaves an answer set.");
    } else if (!repair.isEmpty()) {
      lines.add("Repair: dropping these " + repair.size() + " leaves an answer set:");
      lines.addAll(folded(repair));
    }
    return lines;
  }

  private static List<String> folded(List<FactConflict.Fact> facts) {
    List<String> lines = new ArrayList<>();
    for (List<FactConflict.Fact> same : Remark.fold(facts, fact -> Signature.of(fact.atom()))) {
      if (same.size() <= UNFOLDED) {
        same.forEach(fact -> lines.add("  " + where(fact) + ": " + fact.atom()));
        continue;
      }
      Collection<List<FactConflict.Fact>> byLine = Remark.fold(same, FactsText::where);
      if (byLine.size() <= MOST_LINES) {
        byLine.forEach(here -> lines.add("  " + where(here.get(0)) + ": " + some(here)));
      } else {
        lines.add(
            "  on "
                + byLine.size()
                + " lines, the first at "
                + where(same.get(0))
                + ": "
                + some(same));
      }
    }
    return lines;
  }

  private static String some(List<FactConflict.Fact> same) {
    boolean all = same.size() <= UNFOLDED;
    return (all ? "" : same.size() + " facts of " + Signature.of(same.get(0).atom()) + ", such as ")
        + same.stream()
            .limit(all ? UNFOLDED : EXAMPLES)
            .map(FactConflict.Fact::atom)
            .collect(Collectors.joining(" "));
  }

  private static String where(FactConflict.Fact fact) {
    return fact.place().file() + ":" + fact.place().line();
  }
}
