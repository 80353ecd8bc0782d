package org.paracoh.internal.explain.story.theory;

import java.util.List;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;

/**
 * A statement with values for its global variables.
 *
 * @param tallies its aggregates, and the bounds of its choice
 */
public record Instance(
    Statement statement, List<String> variables, Bindings bindings, List<Tally> tallies) {

  /** With no values. */
  public static Instance of(Statement statement) {
    return new Instance(statement, List.of(), Bindings.NONE, List.of());
  }
}
