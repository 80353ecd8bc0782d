package org.paracoh.internal.bench.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.paracoh.api.InputException;
import org.paracoh.internal.process.Executables;
import org.paracoh.internal.process.ShellWords;

/**
 * Another tool that is timed on the same instances.
 *
 * @param expectedOutput a pattern that a line of its output must hold for a run to count as solved;
 *     or empty
 */
public record Peer(String name, List<String> words, String expectedOutput) {
  private static final String FILES = "{files}";
  private static final String SEMANTICS = "{semantics}";
  private static final Pattern DEFINITION = Pattern.compile("(?s)(\\w[\\w+-]{0,63})=(.*)");

  /** Reads each NAME=COMMAND, and each NAME=PATTERN that goes with one. */
  public static List<Peer> parse(List<String> definitions, List<String> expectations) {
    List<Peer> peers = definitions.stream().map(Peer::parse).toList();
    Map<String, String> patterns = new HashMap<>();
    for (String expectation : expectations) {
      Matcher match = DEFINITION.matcher(expectation);
      if (!match.matches() || peers.stream().noneMatch(peer -> peer.name.equals(match.group(1)))) {
        throw new InputException(
            "--peer-expect takes NAME=PATTERN with the name of a --peer, not '"
                + expectation
                + "'");
      }
      try {
        patterns.put(match.group(1), Pattern.compile(match.group(2)).pattern());
      } catch (PatternSyntaxException e) {
        throw new InputException("--peer-expect " + match.group(1) + ": " + e.getDescription(), e);
      }
    }
    return peers.stream()
        .map(peer -> new Peer(peer.name, peer.words, patterns.getOrDefault(peer.name, "")))
        .toList();
  }

  /** What is stored with its runs, so that a change is noticed. */
  public String description() {
    return ShellWords.join(words)
        + (expectedOutput.isEmpty() ? "" : " # expects " + expectedOutput);
  }

  /** Reads NAME=COMMAND. */
  public static Peer parse(String definition) {
    Matcher match = DEFINITION.matcher(definition);
    if (!match.matches()) {
      throw new InputException(
          "--peer takes NAME='COMMAND {files}', with a name of letters, digits, _, + and -, not '"
              + definition
              + "'");
    }
    String place = "--peer " + match.group(1) + ": ";
    List<String> words =
        ShellWords.split(match.group(2))
            .orElseThrow(() -> new InputException(place + "a quote is not closed"));
    if (words.indexOf(FILES) < 1) {
      throw new InputException(place + "needs a command, and after it the word " + FILES);
    }
    for (String word : words) {
      if (List.of("|", "<", ">", "&&", ";").contains(word)) {
        throw new InputException(
            place + "no shell runs the command, so " + word + " needs a script of its own");
      }
    }
    return new Peer(match.group(1), words, "");
  }

  /** The program, which is looked for on the PATH unless it has a slash. */
  public Path executable() {
    String program = words.get(0);
    Optional<Path> found =
        program.contains("/")
            ? Optional.of(Path.of(program).toAbsolutePath())
            : Executables.onPath(program);
    return found
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .orElseThrow(
            () ->
                new InputException("--peer " + name + ": found no program " + program + " to run"));
  }

  boolean takesSemantics() {
    return words.stream().anyMatch(word -> word.contains(SEMANTICS));
  }

  List<String> command(Instance instance, String semantics) {
    List<String> command = new ArrayList<>(List.of(executable().toString()));
    for (String word : words.subList(1, words.size())) {
      command.addAll(
          word.equals(FILES) ? instance.files() : List.of(word.replace(SEMANTICS, semantics)));
    }
    return command;
  }
}
