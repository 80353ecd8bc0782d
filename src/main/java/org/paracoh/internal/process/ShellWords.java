package org.paracoh.internal.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts between a command's words and one line, with a shell's quotes and nothing else. */
public final class ShellWords {
  private static final Pattern PIECE =
      Pattern.compile("(\\s+)|'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)");
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private ShellWords() {}

  /** Empty if a quote is not closed. */
  public static Optional<List<String>> split(String line) {
    List<String> words = new ArrayList<>();
    Matcher piece = PIECE.matcher(line);
    boolean inWord = false;
    for (int at = 0; at < line.length(); at = piece.end()) {
      if (!piece.region(at, line.length()).lookingAt()) {
        return Optional.empty();
      }
      boolean space = piece.group(1) != null;
      if (!space) {
        String start = inWord ? words.remove(words.size() - 1) : "";
        String text = piece.group();
        words.add(start + (piece.group(4) != null ? text : text.substring(1, text.length() - 1)));
      }
      inWord = !space;
    }
    return Optional.of(words);
  }

  /** A line that a POSIX shell reads as exactly these words. */
  public static String join(List<String> words) {
    return words.stream()
        .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
