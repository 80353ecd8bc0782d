package org.paracoh.internal.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;

/** Has clingo solve text as it is written, which for source means grounding it too. */
public final class SourceSolver {
  private static final Map<String, Verdict> RESULTS =
      Map.of(
          "SATISFIABLE",
          Verdict.COHERENT,
          "OPTIMUM FOUND",
          Verdict.COHERENT,
          "UNSATISFIABLE",
          Verdict.INCOHERENT,
          "UNKNOWN",
          Verdict.UNKNOWN);
  private static final int ALL_LISTED = 30;
  private static final Pattern FIGURE =
      Pattern.compile("(Models|Rules) +: (?:.*Original: )?(\\d{1,18}).*");

  /** What is wanted beside the verdict. */
  public enum Detail {
    NONE,
    /** Each solve call as it begins. */
    STEPS,
    /**
     * The shown atoms of each answer set that is counted, or else of the last, the figures, and
     * gringo's warnings on stderr.
     */
    ANSWER
  }

  /**
   * What to find out.
   *
   * @param models how many answer sets to count at most, whatever their costs; 0 leaves all that to
   *     a script's main
   * @param conflicts a budget for the search, or 0 for none
   * @param disjunctive whether the ground program could have a disjunction
   */
  public record Question(Detail detail, int models, long conflicts, boolean disjunctive) {
    public static Question verdict(boolean disjunctive) {
      return new Question(Detail.NONE, 1, 0, disjunctive);
    }

    public static Question ofMain(boolean disjunctive) {
      return new Question(Detail.NONE, 0, 0, disjunctive);
    }
  }

  /** Hears the details as they come. */
  public interface Listener {
    Listener NONE = new Listener() {};

    default void solving() {}

    /** The atoms of another answer set follow. */
    default void answer() {}

    default void atom(String atom) {}
  }

  /**
   * How clingo ended.
   *
   * @param verdict of its last solve call; unknown after an error or at the end of the budget
   * @param models with {@link Detail#ANSWER}, how many it has found
   * @param rules with {@link Detail#ANSWER}, the size of the ground program
   */
  public record Answer(Verdict verdict, long models, long rules, Subprocess.Exit exit) {
    /** Whether clingo ended with an error, and not for want of a solve call or of a budget. */
    public boolean hasFailed() {
      return verdict == Verdict.UNKNOWN
          && (exit.code() > 1 || !exit.tookInput() || exit.stderr().text().contains(": error: "));
    }

    /** Whether there is no answer set besides those counted. */
    public boolean exhausted() {
      return exit.code() == ALL_LISTED || verdict == Verdict.INCOHERENT;
    }
  }

  private SourceSolver() {}

  public static Answer solve(
      Subprocess.Feeder source, Question question, Listener listener, Options options, Stop stop) {
    return run(command(question, options), source, listener, stop);
  }

  /** The verdict on aspif. As mere clasp, a theory solver would drop its theory. */
  public static Answer solveGround(
      Subprocess.Feeder aspif, boolean withTheory, Options options, Stop stop) {
    List<String> command = command(Question.verdict(true), options);
    if (!withTheory) {
      command.add("--mode=clasp");
    }
    return run(command, aspif, Listener.NONE, stop);
  }

  private static Answer run(
      List<String> command, Subprocess.Feeder source, Listener listener, Stop stop) {
    Printed printed = new Printed(listener);
    Subprocess.Exit exit = Subprocess.runSolver(command, stop, source, printed::read);
    Verdict verdict =
        !exit.tookInput()
            ? Verdict.UNKNOWN
            : switch (exit.code()) {
              case 10, 11, ALL_LISTED -> Verdict.COHERENT;
              case 20 -> Verdict.INCOHERENT;
              // So clingo ends where a main grounds more after its last solve call.
              case 0 -> printed.lastCall;
              default -> Verdict.UNKNOWN;
            };
    return new Answer(
        verdict,
        printed.figures.getOrDefault("Models", 0L),
        printed.figures.getOrDefault("Rules", 0L),
        exit);
  }

  private static List<String> command(Question question, Options options) {
    Clingo clingo = SolverLocator.clingo(options);
    List<String> command =
        question.detail() == Detail.STEPS ? clingo.unbuffered() : clingo.command();
    command.add("--fast-exit");
    if (question.models() > 0) {
      command.addAll(List.of("--opt-mode=ignore", "--models=" + question.models()));
    }
    command.addAll(
        question.detail() == Detail.ANSWER
            ? List.of("--stats", question.models() > 1 ? "--quiet=0" : "--quiet=1", "--out-ifs=\\n")
            : List.of(question.models() > 0 ? "--quiet=2" : "--quiet=2,2,0", "--warn=none"));
    if (question.conflicts() > 0) {
      command.add("--solve-limit=" + question.conflicts());
    }
    if (question.disjunctive()) {
      command.addAll(ClingoSolver.FOR_DISJUNCTIONS);
      if (question.models() > 1) {
        // Those options make clasp list some answer sets twice.
        command.add("--project=show");
      }
    }
    return command;
  }

  /** What clingo's text output holds. */
  private static final class Printed {
    final Map<String, Long> figures = new HashMap<>();
    final Listener listener;
    Verdict lastCall = Verdict.UNKNOWN;

    Printed(Listener listener) {
      this.listener = listener;
    }

    boolean read(InputStream stdout) throws IOException {
      BufferedReader lines = new BufferedReader(new InputStreamReader(stdout, UTF_8));
      boolean inCall = false;
      boolean inAnswer = false;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.equals("Solving...")) {
          inCall = true;
          inAnswer = false;
          lastCall = Verdict.UNKNOWN;
          listener.solving();
        } else if (RESULTS.containsKey(line)) {
          lastCall = inCall ? RESULTS.getOrDefault(line, lastCall) : lastCall;
          inCall = false;
          inAnswer = false;
        } else if (line.startsWith("Answer:")) {
          inAnswer = true;
          listener.answer();
        } else if (inAnswer && !line.isEmpty() && !line.equals("Assignment:")) {
          listener.atom(line);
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
}
