package org.paracoh.internal.explain.suspect;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.Paracoh;
import org.paracoh.api.Causes;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Suspect;
import org.paracoh.internal.explain.suspect.Labelled.Measure;
import org.paracoh.internal.explain.suspect.mistake.Mistakes;

/** What {@code corpus/score} runs. corpus/README.md describes its options and its tables. */
public final class Scorer {
  private static final Set<String> FLAGS = Set.of("--totals", "--answer", "--list");
  private static final Duration TIME = Duration.ofSeconds(30);

  private final Set<String> flags;
  private final Map<String, Row> mistakes = new TreeMap<>();
  private final Map<String, Row> weights = new TreeMap<>();

  /** A number of programs, and a number for each measure. */
  static final class Row {
    int programs;
    private final int[] counts = new int[Measure.values().length];

    void add(Set<Measure> with, Set<Measure> without) {
      programs++;
      with.forEach(measure -> counts[measure.ordinal()]++);
      without.forEach(measure -> counts[measure.ordinal()]--);
    }

    int get(Measure measure) {
      return counts[measure.ordinal()];
    }
  }

  private static final class Run implements Probe {
    private final String leftOut;
    private Supplier<Causes> again = () -> Causes.NONE;

    Run(String leftOut) {
      this.leftOut = leftOut;
    }

    @Override
    public boolean admits(Mistake mistake) {
      return !mistake.name().equals(leftOut);
    }

    @Override
    public void ranked(Supplier<Causes> ranking) {
      again = ranking;
    }
  }

  Scorer(Set<String> flags) {
    this.flags = flags;
    Mistakes.ALL.forEach(mistake -> mistakes.put(mistake.name(), new Row()));
    Stream.of(Sign.values()).forEach(sign -> weights.put(sign.name(), new Row()));
  }

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    List<String> folders = new ArrayList<>(List.of(arguments));
    Set<String> flags = folders.stream().filter(FLAGS::contains).collect(Collectors.toSet());
    folders.removeAll(flags);
    for (String folder : folders) {
      if (!Files.isDirectory(Path.of(folder))) {
        System.err.println(folder + " is no folder");
        System.err.println("usage: corpus/score [--totals] [--answer] [--list] [FOLDER...]");
        System.exit(2);
      }
    }
    Scorer scorer = new Scorer(flags);
    Map<String, Row> totals = new TreeMap<>();
    for (String folder : folders) {
      totals.put(folder, scorer.score(Labelled.in(Path.of(folder))));
    }
    print("set", totals);
    if (!flags.contains("--totals")) {
      print("mistake", scorer.mistakes);
      print("weight", scorer.weights);
    }
  }

  Row score(List<Labelled> programs) throws ReflectiveOperationException {
    Row total = new Row();
    for (Labelled program : programs) {
      Run run = new Run("");
      Causes causes = explain(program, run);
      Set<Measure> met = program.judge(causes);
      total.add(met, Set.of());
      if (flags.contains("--list")) {
        list(program, causes, met);
      }
      if (!flags.contains("--totals")) {
        muteEachWeight(program, run.again);
        causes.suspects().stream()
            .limit(1)
            .flatMap(first -> first.mistake().stream())
            .filter(mistakes::containsKey)
            .forEach(
                name ->
                    mistakes.get(name).add(met, program.judge(explain(program, new Run(name)))));
      }
    }
    return total;
  }

  private Causes explain(Labelled program, Run run) {
    Options.Builder options =
        Options.builder().threads(1).explainTime(TIME).timeLimit(TIME.multipliedBy(2));
    if (flags.contains("--answer") && !program.faulty.isEmpty()) {
      options.answer(Input.text(program.answer()));
    }
    return new Paracoh(options.observer(run).build()).explain(Input.file(program.file)).causes();
  }

  /** The weights are final, so that nothing but a measurement can change one. */
  private void muteEachWeight(Labelled program, Supplier<Causes> ranking)
      throws ReflectiveOperationException {
    Field weight = Sign.class.getDeclaredField("weight");
    weight.setAccessible(true);
    Set<Measure> with = program.judge(ranking.get());
    for (Sign sign : Sign.values()) {
      double own = sign.weight;
      weight.set(sign, 0);
      Set<Measure> without = program.judge(ranking.get());
      weight.set(sign, own);
      if (!with.equals(without)) {
        weights.get(sign.name()).add(with, without);
      }
    }
  }

  private static void list(Labelled program, Causes causes, Set<Measure> met) {
    System.out.println(program.file + " " + program.faulty + " " + met);
    for (Suspect suspect : causes.suspects()) {
      Stream.concat(Stream.of(suspect), suspect.guesses().stream())
          .forEach(
              each ->
                  System.out.printf(
                      "  %s %s: %s%s%n",
                      each.equals(suspect) ? each.place().line() : "  guess",
                      each.mistake().orElse("-"),
                      each.reason(),
                      each.edits().stream()
                          .map(edit -> " => " + edit.replacement())
                          .collect(Collectors.joining())));
    }
  }

  private static void print(String title, Map<String, Row> rows) {
    int width = rows.keySet().stream().mapToInt(String::length).reduce(title.length(), Math::max);
    String start = "%n%-" + width + "s  %8s";
    System.out.printf(start, title, "programs");
    for (Measure measure : Measure.values()) {
      System.out.print("  " + measure.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    rows.forEach(
        (name, row) -> {
          System.out.printf(start, name, row.programs);
          for (Measure measure : Measure.values()) {
            System.out.printf("  %" + measure.name().length() + "d", row.get(measure));
          }
        });
    System.out.println();
  }
}
