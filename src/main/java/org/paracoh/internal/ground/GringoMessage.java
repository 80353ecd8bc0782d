package org.paracoh.internal.ground;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.paracoh.api.Place;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.source.syntax.DlvSyntax;
import org.paracoh.internal.source.syntax.SourceFile;

/**
 * Something that gringo printed, with the user's files and lines in it.
 *
 * @param file the file of the text that it is about; absent if that is none of the user's
 * @param start the offset of that text
 */
public record GringoMessage(
    String text, boolean isError, Optional<SourceFile> file, int start, int end) {
  private static final Pattern POSITION =
      Pattern.compile(
          "(?m)(?:^|(?<=\\(clingo\\): ))-:(\\d{1,9}):(\\d{1,9})(?:-(?:(\\d{1,9}):(?=\\d))?(\\d{1,9}))?(: error: )?");

  private static final Pattern UNPARSED = Pattern.compile(": error: (syntax|lexer) error");

  /** Leaves out the remarks on what our edits appended. */
  static List<GringoMessage> parse(String stderr, EditedSource stream) {
    List<GringoMessage> messages = new ArrayList<>();
    for (String block : stderr.isBlank() ? new String[0] : stderr.split("\n\n", -1)) {
      Traceback traceback = new Traceback(block, stream);
      String text =
          POSITION
              .matcher(traceback.text())
              .replaceAll(match -> Matcher.quoteReplacement(relocated(match, stream)));
      Matcher at = POSITION.matcher(block);
      boolean placed = at.find();
      Optional<EditedSource.Line> line = placed ? stream.origin(number(at, 1)) : Optional.empty();
      boolean error = placed && at.group(5) != null;
      if (line.isPresent()) {
        SourceFile file = line.get().file();
        int start = file.offset(line.get().number(), number(at, 2));
        int end =
            at.group(4) == null
                ? start
                : file.offset(endLine(at, line.get().number()), number(at, 4));
        messages.add(
            new GringoMessage(text, error, Optional.of(file), start, Math.max(start, end)));
      } else if (traceback.innermost().isPresent()) {
        messages.add(inScript(text, traceback.innermost().get()));
      } else if (!block.isBlank() && (!placed || error || stream.isInPrelude(number(at, 1)))) {
        messages.add(new GringoMessage(text, error, Optional.empty(), 0, 0));
      }
    }
    return withDlvSyntaxNamed(messages);
  }

  private static GringoMessage inScript(String text, EditedSource.Line line) {
    SourceFile file = line.file();
    String heading = file.name() + ":" + line.number() + ":1: error: the script failed here\n";
    return new GringoMessage(
        heading + text.replace("*** ERROR: (clingo): ", ""),
        true,
        Optional.of(file),
        file.offset(line.number(), 1),
        file.offset(line.number() + 1, 1) - 1);
  }

  /** Replaces the errors that come from DLV's syntax. */
  private static List<GringoMessage> withDlvSyntaxNamed(List<GringoMessage> messages) {
    Map<SourceFile, List<GringoMessage>> unparsed = new LinkedHashMap<>();
    for (GringoMessage message : messages) {
      if (message.isError()
          && message.file().isPresent()
          && UNPARSED.matcher(message.text()).find()) {
        unparsed.computeIfAbsent(message.file().get(), file -> new ArrayList<>()).add(message);
      }
    }
    List<GringoMessage> named = new ArrayList<>();
    List<GringoMessage> rest = new ArrayList<>(messages);
    unparsed.forEach(
        (file, errors) -> {
          for (DlvSyntax.Finding found :
              DlvSyntax.in(
                  file,
                  each -> errors.stream().anyMatch(error -> each.accountsFor(error.start())))) {
            rest.removeIf(error -> errors.contains(error) && found.accountsFor(error.start()));
            String position = file.place(found.start(), found.start()).position();
            named.add(
                new GringoMessage(
                    position + ": error: " + found.advice(),
                    true,
                    Optional.of(file),
                    found.start(),
                    found.end()));
          }
        });
    named.addAll(rest);
    return named;
  }

  static String joined(List<GringoMessage> messages) {
    return messages.stream().map(GringoMessage::text).collect(Collectors.joining("\n\n")).strip();
  }

  public Optional<Place> place() {
    return file.map(known -> known.place(start, end));
  }

  private static String relocated(MatchResult at, EditedSource stream) {
    Optional<EditedSource.Line> origin = stream.origin(number(at, 1));
    int line = origin.map(EditedSource.Line::number).orElse(number(at, 1));
    String end =
        at.group(4) == null
            ? ""
            : "-" + (at.group(3) == null ? "" : endLine(at, line) + ":") + at.group(4);
    return origin.map(known -> known.file().name()).orElse("<command line>")
        + ":"
        + line
        + ":"
        + at.group(2)
        + end
        + Objects.toString(at.group(5), "");
  }

  private static int endLine(MatchResult at, int line) {
    return at.group(3) == null ? line : line + number(at, 3) - number(at, 1);
  }

  private static int number(MatchResult at, int group) {
    return Integer.parseInt(at.group(group));
  }
}
