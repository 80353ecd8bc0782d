package org.paracoh.internal.suspect;

import org.paracoh.internal.syntax.Statement;

/**
 * A new text for one statement, to be tried.
 *
 * @param text one UTF-8 byte in each char; empty to delete the statement
 * @param reason what would be wrong if this is the fix
 */
record Change(Statement statement, String text, Kind kind, String reason) {
  /**
   * The sorts of change, each with how common the mistake is that it undoes, on a scale of
   * logarithms. A sort that has many members in each statement gets less for each.
   */
  enum Kind {
    MISSPELLING(2.8),
    STRAY_VARIABLE(2.0),
    DISTINCT_TUPLES(2.0),
    MISSING_CHOICE(1.5),
    MISSING_INEQUALITY(1.0),
    NEAR_RELATION(0.8),
    /** To a rarer spelling, or to a predicate that is merely unused. */
    OTHER_NAME(0.5),
    ARGUMENT_ORDER(0.5),
    NEGATION(0.5),
    SCOPE(0.3),
    NUMBER(-0.2),
    FAR_RELATION(-1.0),
    OPERATOR(-1.0),
    SURPLUS_FACT(-1.0),
    SURPLUS_LITERAL(-1.3),
    BOUND(-1.6),
    MISSING_LITERAL(-1.7),
    OTHER_VARIABLE(-2.0),
    /** Of a statement, or of a bound. */
    DELETION(-2.0);

    final double weight;

    Kind(double weight) {
      this.weight = weight;
    }
  }
}
