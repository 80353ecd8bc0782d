package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.ground.edit.ReplacementEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.Statement;

/** Has clingo ground and solve a program with one statement changed, under limits of its own. */
public final class Trial {
  /** Answer sets are counted up to this many. */
  public static final int MOST_MODELS = 30;

  private static final long CONFLICTS = 30_000;
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Pattern FIGURE =
      Pattern.compile("(Models|Rules) +: (?:.*Original: )?(\\d{1,18}).*");

  /**
   * How a trial ended.
   *
   * @param verdict unknown after an error or a limit
   * @param models {@link #MOST_MODELS} unless it is proved that there are fewer
   * @param atoms how many atoms of each predicate one answer set has
   */
  public record Outcome(
      Verdict verdict, long models, long rules, int warnings, Map<Signature, Integer> atoms) {}

  private final SourceProgram source;
  private final Options options;
  private final Set<Statement> scanned;
  private final Duration time;
  private final long bytes;

  public Trial(SourceProgram source, Options options, Duration time, long bytes) {
    this.source = source;
    this.options = options;
    this.time = time;
    this.bytes = bytes;
    scanned = new HashSet<>(source.statements());
  }

  public Outcome run(Statement statement, String replacement, Stop stop) {
    EditedSource edited =
        new EditedSource(
            source,
            Prelude.constants(options),
            List.of(new ReplacementEdit(statement, replacement, !scanned.contains(statement))),
            false);
    List<String> command =
        SolverLocator.clingo(options)
            .command(
                "--fast-exit",
                "--stats",
                "--quiet=1",
                "--out-ifs=\\n",
                "--opt-mode=ignore",
                "--models=" + MOST_MODELS,
                "--solve-limit=" + CONFLICTS);
    Map<String, Long> figures = new HashMap<>();
    Map<Signature, Integer> atoms = new HashMap<>();
    List<Subprocess.Exit> exits = new ArrayList<>(1);
    stop.runPart(
        part -> {
          Threads.detach("trial", () -> watch(part));
          exits.add(
              Subprocess.run(command, part, edited::write, stdout -> read(stdout, figures, atoms)));
        });
    int code = exits.isEmpty() || !exits.get(0).tookInput() ? 0 : exits.get(0).code();
    boolean found = Set.of(10, 11, 30).contains(code) && figures.getOrDefault("Models", 0L) > 0;
    return new Outcome(
        found ? Verdict.COHERENT : code == 20 ? Verdict.INCOHERENT : Verdict.UNKNOWN,
        code == 30 ? figures.getOrDefault("Models", 0L) : MOST_MODELS,
        figures.getOrDefault("Rules", 0L),
        exits.isEmpty() ? 0 : exits.get(0).stderr().text().split(": info: ", -1).length - 1,
        atoms);
  }

  /** An edit can make a grounding endless. */
  private void watch(Stop trial) {
    long end = System.nanoTime() + time.toNanos();
    while (!trial.await(POLL)) {
      if (System.nanoTime() - end > 0 || trial.survey() > bytes) {
        trial.cancel();
      }
    }
  }

  private static boolean read(
      InputStream stdout, Map<String, Long> figures, Map<Signature, Integer> atoms)
      throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(stdout, UTF_8));
    boolean inAnswer = false;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith("Answer:") || line.equals("SATISFIABLE")) {
        inAnswer = line.startsWith("Answer:");
      } else if (inAnswer && !line.isEmpty()) {
        atoms.merge(Signature.of(line), 1, Integer::sum);
      } else {
        Matcher figure = FIGURE.matcher(line);
        if (figure.matches()) {
          figures.put(figure.group(1), Long.parseLong(figure.group(2)));
        }
      }
    }
    return true;
  }
}
