package org.paracoh.internal.ground;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.paracoh.api.Options;
import org.paracoh.api.SolverException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.ground.edit.ReplacementEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.solver.SolverFault;
import org.paracoh.internal.solver.SourceSolver;
import org.paracoh.internal.solver.Theories;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.StatementScanner;
import org.paracoh.internal.source.syntax.TheoryAtoms;

/** The one way to have clingo ground and solve source, with edits or without. It is immutable. */
public final class Trial {
  private static final long CONFLICTS = 30_000;

  /** How a trial ended. */
  public enum Ending {
    ANSWER_SET,
    NONE,
    /** It is no valid program. */
    REJECTED,
    /** By a limit on its time, memory or conflicts, or for want of a solve call. */
    CUT_SHORT,
    CRASHED;

    public static Ending of(Verdict verdict) {
      return switch (verdict) {
        case COHERENT -> ANSWER_SET;
        case INCOHERENT -> NONE;
        case UNKNOWN -> CUT_SHORT;
      };
    }
  }

  /**
   * What came of a trial.
   *
   * @param models as many as were asked for, unless it is proved that there are fewer
   * @param atoms if it was {@link #counting}, how many atoms of each predicate its models have in
   *     all
   * @param digest of those models, by their atoms but for those with reserved names
   * @param failed how clingo ended, if it rejected the program or crashed
   */
  public record Result(
      Ending ending,
      long models,
      Map<Signature, Integer> atoms,
      long digest,
      Optional<Subprocess.Exit> failed) {
    public Verdict verdict() {
      return switch (ending) {
        case ANSWER_SET -> Verdict.COHERENT;
        case NONE -> Verdict.INCOHERENT;
        case REJECTED, CUT_SHORT, CRASHED -> Verdict.UNKNOWN;
      };
    }

    public boolean isCoherent() {
      return ending == Ending.ANSWER_SET;
    }

    public Optional<SolverException> crash() {
      return failed
          .filter(exit -> ending == Ending.CRASHED)
          .map(exit -> SolverFault.of("clingo", exit, ""));
    }

    /** For a caller that cannot go on after a crash. */
    public Result unlessCrashed() {
      if (ending == Ending.CRASHED) {
        throw crash().orElseThrow();
      }
      return this;
    }
  }

  private final SourceProgram source;
  private final Set<Statement> scanned;
  private Options options;
  private List<SourceEdit> edits = List.of();
  private boolean disjunctive;
  private int models;
  private long bytes;

  public Trial(SourceProgram source, Options options) {
    this.source = source;
    this.options = TheoryAtoms.occurIn(source) ? Theories.inPlaceOfClingo(options) : options;
    scanned = new HashSet<>(source.statements());
    disjunctive = source.mayBeDisjunctive();
  }

  private Trial(Trial other) {
    source = other.source;
    scanned = other.scanned;
    options = other.options;
    edits = other.edits;
    disjunctive = other.disjunctive;
    models = other.models;
    bytes = other.bytes;
  }

  public Trial with(List<SourceEdit> more) {
    Trial trial = new Trial(this);
    trial.edits = Stream.concat(edits.stream(), more.stream()).toList();
    return trial;
  }

  /** With new texts for some statements, and with constants that take the place of those of -c. */
  public Trial replacing(Map<Statement, String> texts, Map<String, String> constants) {
    Trial trial = with(List.of(new ReplacementEdit(texts, !scanned.containsAll(texts.keySet()))));
    // The scanner would refuse the reserved names that a replacement may use.
    String all = String.join("\n", texts.values()).replace(StatementScanner.RESERVED, "_");
    trial.disjunctive |= SourceProgram.mayBeDisjunctive(new SourceFile("fix", all).allStatements());
    Options.Builder changed = options.toBuilder();
    constants.forEach(changed::constant);
    trial.options = changed.build();
    return trial;
  }

  /** Counts up to so many answer sets, in a short search and in so many bytes. */
  public Trial counting(int mostModels, long mostBytes) {
    Trial trial = new Trial(this);
    trial.models = mostModels;
    trial.bytes = mostBytes;
    return trial;
  }

  /** For so long at most, since an edit can make a grounding endless. */
  public Result run(Duration time, Stop stop) {
    return stop.within(time, bytes, this::run)
        .orElse(new Result(Ending.CUT_SHORT, models, Map.of(), 0, Optional.empty()));
  }

  /** The verdict is that of the last solve call, where a script or the steps make several. */
  public Result run(Stop stop) {
    Map<Signature, Integer> atoms = new HashMap<>();
    List<AtomicLong> digests = new ArrayList<>();
    SourceSolver.Listener counter =
        new SourceSolver.Listener() {
          @Override
          public void answer() {
            digests.add(new AtomicLong());
          }

          @Override
          public void atom(String atom) {
            atoms.merge(Signature.of(atom), 1, Integer::sum);
            if (!atom.startsWith(StatementScanner.RESERVED)) {
              digests.get(digests.size() - 1).addAndGet(scrambled(atom.hashCode()));
            }
          }
        };
    SourceSolver.Answer answer =
        SourceSolver.solve(text()::write, question(), counter, options, stop);
    if (!answer.hasFailed()) {
      return new Result(
          Ending.of(answer.verdict()),
          answer.exhausted() ? answer.models() : models,
          atoms,
          digests.stream().mapToLong(each -> scrambled(each.get())).sum(),
          Optional.empty());
    }
    boolean rejected = Gringo.isInputError(answer.exit());
    if (!rejected) {
      Subprocess.ruleOutInterrupt(stop);
    }
    return new Result(
        rejected ? Ending.REJECTED : Ending.CRASHED,
        models,
        Map.of(),
        0,
        Optional.of(answer.exit()));
  }

  /** What clingo shows of an answer set of the last solve call, if it finds one. */
  public Optional<List<String>> witness(Stop stop) {
    List<String> shown = new ArrayList<>();
    SourceSolver.Listener listener =
        new SourceSolver.Listener() {
          @Override
          public void solving() {
            shown.clear();
          }

          @Override
          public void atom(String atom) {
            shown.add(atom);
          }
        };
    SourceSolver.Question one =
        new SourceSolver.Question(
            SourceSolver.Detail.ANSWER, source.runsMain() ? 0 : 1, 0, disjunctive);
    return SourceSolver.solve(text()::write, one, listener, options, stop).verdict()
            == Verdict.COHERENT
        ? Optional.of(shown)
        : Optional.empty();
  }

  private EditedSource text() {
    return new EditedSource(
        source, Prelude.constants(options) + Prelude.redirections(source), edits, false);
  }

  /** A sum of such numbers stands for a set, in whatever order it is printed. */
  private static long scrambled(long value) {
    return new SplittableRandom(value).nextLong();
  }

  private SourceSolver.Question question() {
    if (models > 0) {
      return new SourceSolver.Question(SourceSolver.Detail.ANSWER, models, CONFLICTS, disjunctive);
    }
    return source.runsMain()
        ? SourceSolver.Question.ofMain(disjunctive)
        : SourceSolver.Question.verdict(disjunctive);
  }
}
