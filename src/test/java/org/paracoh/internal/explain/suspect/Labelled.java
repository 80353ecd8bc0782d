package org.paracoh.internal.explain.suspect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.api.Causes;
import org.paracoh.api.Suspect;
import org.paracoh.internal.program.Signature;
import org.paracoh.testing.RealSolvers;

/** A program of the corpus with its faulty lines, which judges a report on itself. */
final class Labelled {
  /** corpus/README.md defines them. */
  enum Measure {
    FIRST,
    TOP_THREE,
    MEANT,
    CONFIDENT,
    MISLEADING,
    SURE_FIXES,
    SURE_AND_MEANT,
    FALSE_FIXES,
    DATA
  }

  private static final Pattern SHOW =
      Pattern.compile("(?m)^#show\\s+(-?\\w+)\\s*/\\s*(\\d+)\\s*\\.");

  final Path file;
  final Set<Integer> faulty;
  private final String program;

  /** The program that was meant, where it is known. */
  private final Optional<String> right;

  private final Map<List<String>, List<List<String>>> answers = new HashMap<>();

  private Labelled(Path file, Set<Integer> faulty) {
    this.file = file;
    this.faulty = faulty;
    program = read(file);
    right =
        Optional.of(Path.of(file.toString().replaceFirst("\\.lp$", ".right")))
            .filter(Files::exists)
            .map(Labelled::read);
  }

  /** In a folder without an index, no line is faulty. */
  static List<Labelled> in(Path folder) throws IOException {
    Path index = folder.resolve("index.json");
    if (!Files.exists(index)) {
      try (Stream<Path> files = Files.list(folder)) {
        return files
            .filter(file -> file.toString().endsWith(".lp"))
            .sorted()
            .map(file -> new Labelled(file, Set.of()))
            .toList();
      }
    }
    return new ObjectMapper()
        .readTree(index.toFile())
        .propertyStream()
        .map(each -> new Labelled(folder.resolve(each.getKey()), lines(each.getValue())))
        .toList();
  }

  private static Set<Integer> lines(JsonNode label) {
    return label.get("lines").valueStream().map(JsonNode::asInt).collect(Collectors.toSet());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Set<Measure> judge(Causes causes) {
    List<Suspect> suspects = causes.suspects();
    List<Integer> lines = suspects.stream().map(each -> each.place().line()).distinct().toList();
    boolean first = !lines.isEmpty() && faulty.contains(lines.get(0));
    boolean meant = first && isMeant(suspects.get(0));
    boolean confident = causes.confident().isPresent();
    Set<Measure> met = EnumSet.noneOf(Measure.class);
    Map.of(
            Measure.FIRST,
            first,
            Measure.TOP_THREE,
            lines.stream().limit(3).anyMatch(faulty::contains),
            Measure.MEANT,
            meant,
            Measure.CONFIDENT,
            confident,
            Measure.MISLEADING,
            confident && !first,
            Measure.SURE_FIXES,
            confident && suspects.get(0).hasFix(),
            Measure.SURE_AND_MEANT,
            confident && meant,
            Measure.FALSE_FIXES,
            suspects.stream().anyMatch(this::hasFalseFix),
            Measure.DATA,
            causes.dataAtFault())
        .forEach(
            (measure, holds) -> {
              if (holds) {
                met.add(measure);
              }
            });
    return met;
  }

  private boolean hasFalseFix(Suspect suspect) {
    return (suspect.hasFix() && after(suspect, "neg").isEmpty())
        || suspect.guesses().stream().anyMatch(this::hasFalseFix);
  }

  /** Whether a sample of the answer sets after its fix are all the right program's. */
  boolean isMeant(Suspect suspect) {
    return right.isPresent()
        && suspect.hasFix()
        && !after(suspect, "neg").isEmpty()
        && Stream.of("neg", "pos", "rnd")
            .flatMap(sign -> after(suspect, sign).stream())
            .allMatch(this::isRight);
  }

  /** One answer set of the right program, as far as that shows it. */
  String answer() {
    return String.join(" ", solve(showing(right.orElseThrow(), shown()), "1").get(0)) + "\n";
  }

  private List<List<String>> after(Suspect suspect, String sign) {
    List<String> options = new ArrayList<>(List.of("3", "--project", "--sign-def=" + sign));
    suspect.constants().forEach((name, value) -> options.add("-c" + name + "=" + value));
    return solve(
        showing(Explained.after(program, suspect), shown()), options.toArray(String[]::new));
  }

  private boolean isRight(List<String> atoms) {
    StringBuilder pinned = new StringBuilder(right.orElseThrow());
    atoms.forEach(atom -> pinned.append("\n:- not %1$s. listed_(%1$s).".formatted(atom)));
    for (Signature each : shown()) {
      String atom =
          IntStream.range(0, each.arity())
              .mapToObj(i -> "X" + i)
              .collect(Collectors.joining(",", each.name() + "(", ")"));
      pinned.append("\n:- %1$s, not listed_(%1$s).".formatted(atom));
    }
    return !solve(pinned.toString(), "1").isEmpty();
  }

  /** What the right program shows, or else all that its first answer set has. */
  private List<Signature> shown() {
    if (right.isEmpty()) {
      return List.of();
    }
    List<Signature> listed =
        SHOW.matcher(right.get())
            .results()
            .map(each -> new Signature(each.group(1), Integer.parseInt(each.group(2))))
            .toList();
    return !listed.isEmpty()
        ? listed
        : solve(showing(right.get(), listed), "1").get(0).stream()
            .map(Signature::of)
            .distinct()
            .toList();
  }

  private static String showing(String text, List<Signature> predicates) {
    return text.replaceAll("(?m)^#show.*$", "")
        + predicates.stream().map(each -> "\n#show " + each + ".").collect(Collectors.joining());
  }

  private List<List<String>> solve(String text, String... options) {
    return answers.computeIfAbsent(
        List.of(text, String.join(" ", options)),
        unused -> {
          List<String> all = new ArrayList<>(List.of(options));
          all.addAll(List.of("--opt-mode=ignore", "--time-limit=20", "--out-ifs=\t"));
          List<String> lines =
              RealSolvers.clingo(text, all.toArray(String[]::new)).lines().toList();
          return IntStream.range(1, lines.size())
              .filter(i -> lines.get(i - 1).startsWith("Answer:"))
              .mapToObj(i -> Stream.of(lines.get(i).split("\t")).filter(atom -> !atom.isEmpty()))
              .map(atoms -> atoms.sorted().toList())
              .toList();
        });
  }
}
