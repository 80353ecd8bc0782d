package org.paracoh.internal.explain;

import java.util.List;
import java.util.Optional;
import org.paracoh.api.Explanation;
import org.paracoh.api.Verdict;
import org.paracoh.internal.source.syntax.Expectation;

/**
 * A program, checked against what is expected of it.
 *
 * @param reached the verdict that counts: with a stated reason, that of the program with only the
 *     constraints of that reason
 * @param witness the answer set that it should not have
 */
public record Gated(
    Explanation explanation,
    Expectation expected,
    Verdict reached,
    Optional<List<String>> witness) {
  /** For a program whose verdict says it all. */
  public Gated(Explanation explanation, Expectation expected) {
    this(explanation, expected, explanation.verdict(), Optional.empty());
  }
}
