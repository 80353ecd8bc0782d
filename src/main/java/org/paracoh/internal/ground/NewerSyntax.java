package org.paracoh.internal.ground;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paracoh.api.Place;
import org.paracoh.internal.solver.ClingoVersion;

/** Recognises the errors that an old clingo reports for what clingo 5.6 takes. */
final class NewerSyntax {
  private static final Pattern UNEXPECTED_COMPARISON =
      Pattern.compile("error: syntax error, unexpected (<=|>=|!=|[<>=])(,|$)", Pattern.MULTILINE);
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\w'])_*[A-Z][\\w']*");
  private static final Pattern UNSAFE = Pattern.compile("note: '([A-Z_][\\w']*)' is unsafe");

  private NewerSyntax() {}

  /** A line to add to the errors; empty if they have nothing to do with the version. */
  static String hint(List<GringoMessage> errors, ClingoVersion version) {
    return !version.isOld()
        ? ""
        : errors.stream()
            .flatMap(error -> feature(error).stream())
            .findFirst()
            .map(
                feature ->
                    "\nThis is clingo "
                        + version.name()
                        + ". clingo 5.6 and later take "
                        + feature
                        + "; to get one, run: conda install -c conda-forge clingo")
            .orElse("");
  }

  private static Optional<String> feature(GringoMessage error) {
    if (UNEXPECTED_COMPARISON.matcher(error.text()).find()
        && error.place().filter(NewerSyntax::followsAComparison).isPresent()) {
      return Optional.of("chains of comparisons, such as 1 <= X <= 2");
    }
    return UNSAFE
            .matcher(error.text())
            .results()
            .anyMatch(note -> isComparedTwice(note.group(1), error.text()))
        ? Optional.of("a variable with a lower and an upper bound, as in 0 < X, X < 3")
        : Optional.empty();
  }

  private static boolean followsAComparison(Place place) {
    String line = place.sourceLine();
    return line.substring(0, Math.min(line.length(), Math.max(0, place.column() - 1)))
        .matches("(?s).*[<>=][^:;{}]*");
  }

  /**
   * gringo quotes the rule with its literals between semicolons. A bound that holds another
   * variable binds nothing.
   */
  private static boolean isComparedTwice(String variable, String message) {
    return Stream.of(message.split(";|:-", -1))
            .map(literal -> literal.lines().findFirst().orElse(""))
            .filter(literal -> literal.contains("<") || literal.contains(">"))
            .filter(
                literal ->
                    VARIABLE
                        .matcher(literal)
                        .results()
                        .map(MatchResult::group)
                        .toList()
                        .equals(List.of(variable)))
            .count()
        >= 2;
  }
}
