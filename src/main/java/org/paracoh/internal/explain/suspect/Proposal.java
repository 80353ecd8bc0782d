package org.paracoh.internal.explain.suspect;

import java.util.List;
import java.util.Map;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;

/**
 * What a mistake makes of one statement.
 *
 * @param grade how sure it is
 * @param splices empty if the edit is not known, or is one of {@code constants}
 */
record Proposal(
    Statement statement,
    String mistake,
    Sign grade,
    String reason,
    List<Splice> splices,
    Map<String, String> constants) {
  boolean hasEdit() {
    return !splices.isEmpty() || !constants.isEmpty();
  }

  /** Of the whole statement. */
  String text() {
    return Splice.apply(statement, splices);
  }

  private boolean addsStatement() {
    return splices.stream().anyMatch(splice -> splice.start() == statement.end());
  }

  /** Whether they edit the same words, or are two guesses of one mistake at one statement. */
  boolean excludes(Proposal other) {
    boolean distinct =
        grade == Sign.PLAIN
            && other.grade == Sign.PLAIN
            && !(addsStatement() && other.addsStatement());
    return statement.equals(other.statement)
        && ((mistake.equals(other.mistake) && !distinct)
            || splices.stream()
                .anyMatch(splice -> other.splices.stream().anyMatch(splice::overlaps)));
  }

  /** Equal for two that undo the same slip. A blind one must put the same words in place. */
  List<Object> slip() {
    return grade.isRecognized()
        ? List.of(mistake)
        : List.of(mistake, splices.stream().map(Splice::text).toList());
  }
}
