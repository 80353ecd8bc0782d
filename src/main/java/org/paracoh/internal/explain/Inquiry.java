package org.paracoh.internal.explain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.answer.ExpectedAnswer;
import org.paracoh.internal.explain.facts.FactSearch;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.solver.Theories;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;

/** What one explanation is asked for, and what it may spend. */
public final class Inquiry {
  /**
   * How much is wanted. All but the first are gates, whose diagnoses count against the budget too.
   */
  enum Mode {
    EXPLAIN,
    CHECK,
    /** No causes, as those of another instance may serve. */
    SURVEY,
    VERDICT
  }

  final Call call;
  final Mode mode;
  final Budget budget;

  /** Changes to try first, as they have broken another instance. */
  final List<BreakingChange.Change> likely;

  private volatile Optional<ExpectedAnswer> expected = Optional.empty();
  private volatile boolean foreign;
  private Duration verdictTime = Duration.ZERO;

  Inquiry(Call call, Mode mode, Budget budget, List<BreakingChange.Change> likely) {
    this.call = call;
    this.mode = mode;
    this.budget = budget;
    this.likely = likely;
    FactSearch.named(call.options());
  }

  /** Reads the inputs together with the expected answer, if the options have one. */
  public static Optional<ExpectedAnswer> read(Call call, Grounder.Purpose purpose, Stop stop) {
    Options options = call.options();
    Optional<ExpectedAnswer> answer =
        options.answer().map(atoms -> new ExpectedAnswer(atoms, options));
    call.read(purpose, source -> answer.map(known -> known.pin(source)).orElse(source), stop);
    if (answer.isPresent() && call.grounder().source().isEmpty()) {
      throw new InputException(
          InputException.Kind.UNSUPPORTED,
          "--answer needs the source of a program, and not a ground file");
    }
    return answer;
  }

  Optional<Limit> read() {
    return unbudgeted(
        stop -> {
          // A theory solver can do without clingo.
          options().theorySolver().ifPresentOrElse(Theories::require, call::solver);
          expected = read(call, isGate() ? Grounder.Purpose.CHECK : Grounder.Purpose.EXPLAIN, stop);
          foreign = call.grounder().foreign().isPresent();
          requireTrustedFiles();
        });
  }

  /** An instance may be trusted that this program does not hold, but not a file that is nowhere. */
  private void requireTrustedFiles() {
    List<SourceFile> files = call.grounder().source().map(SourceProgram::files).orElse(List.of());
    for (String name : options().trusted()) {
      if (files.stream()
          .anyMatch(file -> file.name().equals(name) || Pragmas.isAt(file, Path.of(name)))) {
        continue;
      }
      if (!isGate() || !Files.exists(Path.of(name))) {
        throw new InputException("--trust " + name + ": this is no file of the program");
      }
    }
  }

  Options options() {
    return call.options();
  }

  /** What reading, grounding and deciding the program took. */
  Duration verdictTime() {
    return verdictTime;
  }

  /** Work towards the verdict. */
  Optional<Limit> deciding(Consumer<Stop> work) {
    Optional<Limit> limit = unbudgeted(work);
    verdictTime = call.statistics().totalTime();
    return limit;
  }

  boolean isGate() {
    return mode != Mode.EXPLAIN;
  }

  boolean isForeign() {
    return foreign;
  }

  /** Work that only the limits of the whole call end. Returns the one that did. */
  private Optional<Limit> unbudgeted(Consumer<Stop> work) {
    return budget.aside(() -> call.supervise(work));
  }

  Optional<Limit> within(Budget time, Consumer<Stop> work) {
    return time.isSpent()
        ? Optional.of(time.deadline().limit())
        : call.supervise(time.deadline(), work);
  }

  /** Work towards a diagnosis, which {@code explain} owes whatever it takes. */
  Optional<Limit> diagnosing(Consumer<Stop> work) {
    return isGate() ? within(budget, work) : unbudgeted(work);
  }

  Search search(GroundProgram program) {
    return call.search(program, Semantics.SEMI_EQUILIBRIUM);
  }

  boolean isOver(Findings found) {
    return found.limit().isPresent()
        || found.verdict() == Verdict.COHERENT
        || (mode == Mode.VERDICT && found.verdict() == Verdict.INCOHERENT);
  }

  /** A gate keeps its verdict. Otherwise the error is thrown, with what was found before it. */
  Findings failed(Findings found, ParacohException error) {
    if (isGate() && found.verdict() == Verdict.INCOHERENT) {
      return found.endedBy(
          Optional.of(new Limit(Limit.Kind.FAILURE, "no explanation: " + error.getMessage())));
    }
    throw !isGate() && error instanceof SolverException crash
        ? crash.with(explanation(found.endedBy(Optional.of(Call.SOLVER_FAILED))))
        : error;
  }

  Explanation explanation(Findings found) {
    boolean coherent = found.verdict() == Verdict.COHERENT;
    return new Explanation(
        found.verdict(),
        found.diagnosed().all().stream()
            .map(each -> expected.map(answer -> answer.restate(each)).orElse(each))
            .toList(),
        coherent ? Explanation.Others.NONE : found.diagnosed().others(),
        call.grounding(),
        call.statistics(),
        found.limit(),
        found.compared().addTo(found.causes().withCaveats(budget.crashes())),
        options().answer().map(Input::name));
  }
}
