package org.paracoh.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Why there is no answer set, as steps that lead from the facts to a contradiction.
 *
 * @param quoted the rules that the steps refer to by their lines alone, for want of a comment
 */
public record Story(Kind kind, List<Step> steps, List<Place> quoted) {
  /** How much of the argument is told. */
  public enum Kind {
    FULL,
    /** All of it was checked, but it is long, and so some steps stand for many. */
    OUTLINE,
    /** No argument was found, and the one step says that search refutes what it cites. */
    SEARCH
  }

  /** An instance of a statement. A variable that has no binding may have any value. */
  public record Rule(Place place, Map<String, String> bindings) {
    public Rule {
      bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
    }
  }

  /**
   * What follows from some facts, rules and earlier steps.
   *
   * @param depth how many cases are open
   * @param uses indices of earlier steps, counted from 0
   * @param supposes the literal with which it opens a case, such as "p(1)" or "not p(1)"
   * @param concludes literals. None for a contradiction, or where it only supposes or counts
   * @param contradiction whether it ends its case, or the story
   */
  public record Step(
      String text,
      int depth,
      List<FactConflict.Fact> facts,
      List<Rule> rules,
      List<Integer> uses,
      Optional<String> supposes,
      List<String> concludes,
      boolean contradiction) {
    public Step {
      facts = List.copyOf(facts);
      rules = List.copyOf(rules);
      uses = List.copyOf(uses);
      concludes = List.copyOf(concludes);
    }
  }

  public Story {
    steps = List.copyOf(steps);
    quoted = List.copyOf(quoted);
  }
}
