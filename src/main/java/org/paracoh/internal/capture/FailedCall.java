package org.paracoh.internal.capture;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What recorder.py wrote about a solve call without an answer set. A position such as {@code at} is
 * a Python file and a line, with a colon between them.
 *
 * @param number counts the failed calls of the whole command
 * @param test what pytest was running, or nothing
 * @param arguments the command line of the Control
 * @param files by their real paths
 * @param assumptions literals, as in a body
 * @param gaps for each kind of thing that could not be recorded, where it happened
 */
record FailedCall(
    long number,
    String at,
    String test,
    List<String> arguments,
    List<Event> events,
    Map<String, Source> files,
    List<External> externals,
    List<String> assumptions,
    Map<String, String> gaps) {
  private static final Pattern CONSTANT =
      Pattern.compile("(?s)(?:-c=?|--const?=)\\s*([\\w']+)\\s*=(.*)");

  /**
   * The loading of a {@code file}, the adding of a {@code text}, or the grounding of {@code parts}.
   *
   * @param part that the text was added to, with its parameters; base if there is none
   * @param calls null for a grounding without a context
   * @param direct whether the text holds ground rules that went past the grounder
   */
  record Event(
      @Nullable String file,
      @Nullable String at,
      @Nullable String text,
      @Nullable Map<String, String> includes,
      @Nullable Applied part,
      boolean direct,
      @Nullable List<Applied> parts,
      @Nullable List<Answer> calls) {}

  /** {@code includes} leads from a name in quotes to a real path. */
  record Source(String text, Map<String, String> includes) {}

  /** A name with arguments. */
  record Applied(String name, List<String> arguments) {}

  /** What a function of the context returned. */
  record Answer(String name, List<String> arguments, List<String> values) {}

  /** {@code truth} is null for a free one. */
  record External(String atom, @Nullable Boolean truth, String at) {}

  /** Those of -c. */
  Map<String, String> constants() {
    Map<String, String> constants = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      String word = arguments.get(i);
      boolean apart = word.matches("-c|--const?") && i + 1 < arguments.size();
      Matcher match = CONSTANT.matcher(apart ? word + "=" + arguments.get(i + 1) : word);
      if (match.matches()) {
        constants.put(match.group(1), match.group(2).strip());
      }
    }
    return constants;
  }

  List<Answer> answers() {
    return events.stream()
        .flatMap(event -> Stream.ofNullable(event.calls()))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** A path or a position, counted from the working folder if it lies in there. */
  static String shortened(String path) {
    String here = Path.of("").toAbsolutePath() + File.separator;
    return path.startsWith(here) ? path.substring(here.length()) : path;
  }
}
