package org.paracoh.internal.source.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paracoh.api.Place;
import org.paracoh.api.Verdict;
import org.paracoh.internal.program.Text;

/**
 * What {@code check} expects of a program.
 *
 * @param because texts that name the constraints with which it must still fail
 * @param place of the comment that says so; absent if the command line does
 */
public record Expectation(Verdict verdict, List<String> because, Optional<Place> place) {
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)++)\"");
  private static final Pattern FORM =
      Pattern.compile("coherent|incoherent(?:\\s+because(?:[\\s,]*" + QUOTED + ")+)?");

  public Expectation(Verdict verdict) {
    this(verdict, List.of(), Optional.empty());
  }

  /** The first comment that can be read. Any other is warned of. */
  public static Optional<Expectation> in(List<SourceFile> files, Consumer<String> warnings) {
    Optional<Expectation> found = Optional.empty();
    for (Pragma pragma : Pragmas.of(files).with(Pragma.Keyword.EXPECT)) {
      String words = pragma.argument();
      if (!FORM.matcher(words).matches()) {
        warnings.accept(
            pragma.unreadable(
                "write expect coherent, expect incoherent, or expect incoherent because \"TEXT\""));
      } else if (found.isPresent()) {
        warnings.accept(pragma.unreadable("only the first expectation of a program counts"));
      } else {
        found =
            Optional.of(
                new Expectation(
                    words.equals("coherent") ? Verdict.COHERENT : Verdict.INCOHERENT,
                    QUOTED
                        .matcher(words)
                        .results()
                        .map(text -> text.group(1).replaceAll("\\\\([\"\\\\])", "$1"))
                        .toList(),
                    Optional.of(pragma.place())));
      }
    }
    return found;
  }

  /**
   * Whether a statement or its comment, above it or behind it, holds a text. Layout is no matter.
   */
  public static boolean mentions(Statement statement, String text) {
    String source = statement.file().text();
    int lineEnd = source.indexOf('\n', statement.end());
    String behind =
        source.substring(statement.end(), lineEnd < 0 ? source.length() : lineEnd).strip();
    return Stream.of(
            Text.fromBytes(statement.text()),
            Comments.above(statement).orElse(""),
            behind.startsWith("%") && !Pragmas.isPragma(behind) ? Text.fromBytes(behind) : "")
        .anyMatch(words -> words.replaceAll("\\s+", " ").contains(text.replaceAll("\\s+", " ")));
  }
}
