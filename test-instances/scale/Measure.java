import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Measures the tables of tables.txt on this checkout and on an earlier one, as Markdown. */
public final class Measure {
  private static final String USAGE =
      "usage, from the top of the checkout: java test-instances/scale/Measure.java"
          + " --against COMMIT|FOLDER [--large] [TABLE...]";
  private static final Path PROGRAMS = Path.of("test-instances").toAbsolutePath();

  /** A repeat can differ by this much, so less is not flagged. */
  private static final double NOISE_FACTOR = 1.2;

  private static final double NOISE_SECONDS = 0.05;
  private static final int LARGE_LIMIT_FACTOR = 10;
  private static final Set<Integer> PARACOH_ANSWERED = Set.of(0, 1);
  private static final Set<Integer> CLINGO_ANSWERED = Set.of(10, 20, 30);
  private static final String GNU_TIME = "/usr/bin/time";

  /** A line of tables.txt. A size is empty where the program keeps its own. */
  record Row(int seconds, String paracoh, String clingo, List<String> sizes) {}

  /** A run that gave no answer has a failure, and takes infinite time. */
  record Reading(double seconds, long kilobytes, String failure) {
    boolean answered() {
      return failure.isEmpty();
    }

    boolean isSlowerThan(Reading other) {
      return seconds > NOISE_FACTOR * other.seconds + NOISE_SECONDS;
    }

    /** With its growth since the last size, if there was one. */
    String time(Reading smaller) {
      if (!answered()) {
        return failure;
      }
      boolean grew = smaller != null && smaller.answered();
      return format(seconds < 1 ? "%.2f s" : "%.1f s", seconds)
          + (grew ? format(" (x %.1f)", seconds / smaller.seconds) : "");
    }

    String memory() {
      return answered() && kilobytes > 0 ? kilobytes / 1024 + " MB" : "";
    }
  }

  private final Path current = Path.of("paracoh").toAbsolutePath();
  private final Path earlier;
  private final boolean measuresMemory;
  private final List<String> slower = new ArrayList<>();

  private Measure(String against) throws IOException, InterruptedException {
    earlier = checkout(against).resolve("paracoh");
    measuresMemory =
        Files.isExecutable(Path.of(GNU_TIME))
            && quiet(List.of(GNU_TIME, "-f", "%M", "true")).start().waitFor() == 0;
    // The first run of a launcher builds its jar.
    for (Path launcher : List.of(current, earlier)) {
      require("cannot run " + launcher, launcher.toString(), "--version");
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(args));
    boolean large = words.remove("--large");
    int flag = words.indexOf("--against");
    Path list = PROGRAMS.resolve("scale/tables.txt");
    if (flag < 0 || flag == words.size() - 1 || !Files.exists(list)) {
      fail(USAGE);
    }
    words.remove(flag);
    String against = words.remove(flag);
    Map<String, List<Row>> tables = tables(list, large);
    for (String word : words) {
      if (!tables.containsKey(word)) {
        fail("there is no table " + word + ", only " + String.join(", ", tables.keySet()));
      }
    }
    Measure measure = new Measure(against);
    for (String name : words.isEmpty() ? tables.keySet() : words) {
      System.out.println("### " + name + "\n");
      measure.print(tables.get(name));
    }
    System.out.println(
        measure.slower.isEmpty()
            ? "Nothing became slower."
            : "Slower: " + String.join(", ", measure.slower));
    System.exit(measure.slower.isEmpty() ? 0 : 1);
  }

  private static Map<String, List<Row>> tables(Path list, boolean large) throws IOException {
    Map<String, List<Row>> tables = new LinkedHashMap<>();
    List<Row> rows = new ArrayList<>();
    for (String line : Files.readAllLines(list)) {
      if (line.startsWith("[")) {
        rows = new ArrayList<>();
        tables.put(line.substring(1, line.length() - 1), rows);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = (line + "||||").split(" *\\| *", -1);
        if (!cells[0].matches("\\d+") || cells[1].isEmpty()) {
          fail(list + ": this line lacks its seconds or its arguments: " + line);
        }
        boolean larger = large && !cells[4].isEmpty();
        int seconds = Integer.parseInt(cells[0]) * (larger ? LARGE_LIMIT_FACTOR : 1);
        rows.add(new Row(seconds, cells[1], cells[2], List.of(cells[larger ? 4 : 3].split(" +"))));
      }
    }
    return tables;
  }

  /** A commit is unpacked under target, where its build is kept for the next time. */
  private static Path checkout(String against) throws IOException, InterruptedException {
    if (Files.isExecutable(Path.of(against, "paracoh"))) {
      return Path.of(against).toAbsolutePath();
    }
    Process git =
        new ProcessBuilder("git", "rev-parse", "--verify", "--quiet", against + "^{commit}")
            .start();
    String commit = new String(git.getInputStream().readAllBytes()).strip();
    if (git.waitFor() != 0) {
      fail(against + " is neither a commit nor a folder with the launcher paracoh");
    }
    Path folder = Path.of("target", "earlier", commit).toAbsolutePath();
    if (!Files.exists(folder.resolve("paracoh"))) {
      String archive = Files.createDirectories(folder) + ".tar";
      require("cannot pack " + against, "git", "archive", "-o", archive, commit);
      require("cannot unpack " + against, "tar", "-xf", archive, "-C", folder.toString());
      Files.delete(Path.of(archive));
    }
    return folder;
  }

  private void print(List<Row> rows) throws IOException, InterruptedException {
    printLine("run", "this build", "earlier", "ratio", "memory", "earlier memory", "clingo alone");
    printLine("---", "---", "---", "---", "---", "---", "---");
    for (Row row : rows) {
      Reading[] smaller = new Reading[3];
      for (String size : row.sizes()) {
        String constant = size.isEmpty() ? "" : " -c n=" + size;
        String arguments = row.paracoh() + constant;
        Reading[] pair = compare(arguments, row.seconds());
        Reading floor = row.clingo().isEmpty() ? null : clingo(row.clingo() + constant, row);
        String label = "`" + arguments.replaceAll("\\w+/", "") + "`";
        String ratio =
            pair[0].answered() && pair[1].answered()
                ? format("%.2f", pair[0].seconds() / pair[1].seconds())
                : "";
        if (pair[0].isSlowerThan(pair[1])) {
          slower.add(label);
          ratio = (ratio + " **slower**").strip();
        }
        printLine(
            label,
            pair[0].time(smaller[0]),
            pair[1].time(smaller[1]),
            ratio,
            pair[0].memory(),
            pair[1].memory(),
            floor == null ? "" : floor.time(smaller[2]));
        smaller = new Reading[] {pair[0], pair[1], floor};
      }
    }
    System.out.println();
  }

  /** This build and the earlier one. What looks slower runs twice more, and its medians count. */
  private Reading[] compare(String arguments, int seconds)
      throws IOException, InterruptedException {
    List<Reading> ours = new ArrayList<>();
    List<Reading> theirs = new ArrayList<>();
    do {
      ours.add(run(List.of(current.toString()), arguments, seconds, PARACOH_ANSWERED));
      theirs.add(run(List.of(earlier.toString()), arguments, seconds, PARACOH_ANSWERED));
    } while (ours.size() < 3 && ours.get(0).answered() && ours.get(0).isSlowerThan(theirs.get(0)));
    return new Reading[] {median(ours), median(theirs)};
  }

  private static Reading median(List<Reading> readings) {
    readings.sort(Comparator.comparingDouble(Reading::seconds));
    return readings.get(readings.size() / 2);
  }

  /** With the huge pages that paracoh turns on for it. */
  private Reading clingo(String arguments, Row row) throws IOException, InterruptedException {
    String clingo = System.getenv().getOrDefault("PARACOH_CLINGO", "clingo");
    List<String> start = List.of("env", "GLIBC_TUNABLES=glibc.malloc.hugetlb=1", clingo);
    return run(start, "--fast-exit " + arguments, row.seconds(), CLINGO_ANSWERED);
  }

  private Reading run(List<String> start, String arguments, int seconds, Set<Integer> answered)
      throws IOException, InterruptedException {
    Path peak = Files.createTempFile("paracoh-peak", ".txt");
    List<String> command = new ArrayList<>();
    if (measuresMemory) {
      command.addAll(List.of(GNU_TIME, "-q", "-f", "%M", "-o", peak.toString()));
    }
    command.addAll(start);
    command.addAll(List.of(arguments.split(" +")));
    long before = System.nanoTime();
    Process process = quiet(command).start();
    try {
      if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
        return new Reading(Double.POSITIVE_INFINITY, 0, "over " + seconds + " s");
      }
      double taken = (System.nanoTime() - before) / 1e9;
      return answered.contains(process.exitValue())
          ? new Reading(taken, Long.parseLong("0" + Files.readString(peak).strip()), "")
          : new Reading(Double.POSITIVE_INFINITY, 0, "exit code " + process.exitValue());
    } finally {
      Stream.concat(process.descendants(), Stream.of(process.toHandle()))
          .toList()
          .forEach(ProcessHandle::destroyForcibly);
      Files.delete(peak);
    }
  }

  private static ProcessBuilder quiet(List<String> command) {
    return new ProcessBuilder(command)
        .directory(PROGRAMS.toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  private static void require(String failure, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      fail(failure);
    }
  }

  private static void printLine(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(2);
  }
}
