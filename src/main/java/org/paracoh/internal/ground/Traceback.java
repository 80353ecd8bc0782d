package org.paracoh.internal.ground;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Puts the user's files and lines into the traceback of a script, whose frames count lines from the
 * script's start and name it by its place in our stream, if at all.
 */
final class Traceback {
  private static final Pattern LUA_FRAME =
      Pattern.compile("\\[string \"-:(\\d{1,9}):[\\d:-]+\"\\]:(\\d{1,9})");
  private static final Pattern PYTHON_FRAME =
      Pattern.compile(
          "File \"<(?:-:(\\d{1,9}):[\\d:-]+|string)>\", line (\\d{1,9})(?:, in (\\S+))?");

  /** The frames of clingo's module and of our starter for it, with the lines that they quote. */
  private static final Pattern PLUMBING =
      Pattern.compile(
          "(?m)^  File \"(.*[/\\\\]clingo[/\\\\]script\\.py|<starter>)\", line \\d+, in .*\n(    .*\n)*");

  private final EditedSource stream;
  private Optional<EditedSource.Line> innermost = Optional.empty();
  private final String text;

  Traceback(String message, EditedSource stream) {
    this.stream = stream;
    String own = PLUMBING.matcher(message).replaceAll("");
    String lua = LUA_FRAME.matcher(own).replaceAll(frame -> relocated(frame, "%s:%d"));
    text = PYTHON_FRAME.matcher(lua).replaceAll(frame -> relocated(frame, "File \"%s\", line %d"));
  }

  /** The message as it was, if it has no traceback. */
  String text() {
    return text;
  }

  /** The last line of a script that it names for certain. */
  Optional<EditedSource.Line> innermost() {
    return innermost;
  }

  private String relocated(MatchResult frame, String form) {
    String function = frame.groupCount() > 2 && frame.group(3) != null ? frame.group(3) : "";
    int line = Integer.parseInt(frame.group(2));
    List<EditedSource.Line> lines =
        scripts(frame, function).stream().flatMap(script -> lineOf(script, line).stream()).toList();
    if (lines.size() == 1) {
      innermost = Optional.of(lines.get(0));
    }
    String places =
        lines.stream()
            .map(at -> form.formatted(at.file().name(), at.number()))
            .collect(Collectors.joining(" or "));
    return Matcher.quoteReplacement(
        lines.isEmpty() ? frame.group() : places + (function.isEmpty() ? "" : ", in " + function));
  }

  /** clingo 5.5 and later call every script "string", so there may be several candidates. */
  private List<Statement> scripts(MatchResult frame, String function) {
    List<Statement> all =
        stream.source().statements().stream()
            .filter(statement -> statement.kind() == Statement.Kind.SCRIPT)
            .toList();
    if (frame.group(1) != null) {
      Optional<EditedSource.Line> start = stream.origin(Integer.parseInt(frame.group(1)));
      return all.stream().filter(script -> start.equals(Optional.of(startOf(script)))).toList();
    }
    boolean named = !function.isEmpty() && !function.startsWith("<");
    // Further in, code without a function is that of an eval or an exec.
    if (function.equals("<module>") && innermost.isPresent()) {
      return List.of();
    }
    Pattern definition = Pattern.compile("\\b(def|class)\\s+" + Pattern.quote(function) + "\\b");
    return all.stream()
        .filter(script -> !script.isLua() && (!named || definition.matcher(script.text()).find()))
        .toList();
  }

  private static EditedSource.Line startOf(Statement script) {
    return new EditedSource.Line(script.file(), script.file().line(script.start()));
  }

  /** Line 1 is the rest of the line after "#script (python)". */
  private static Optional<EditedSource.Line> lineOf(Statement script, int line) {
    int number = script.file().line(script.start() + script.text().indexOf(')')) + line - 1;
    return number <= script.file().line(script.end())
        ? Optional.of(new EditedSource.Line(script.file(), number))
        : Optional.empty();
  }
}
