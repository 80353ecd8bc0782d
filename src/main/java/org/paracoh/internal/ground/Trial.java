package org.paracoh.internal.ground;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.ground.edit.ReplacementEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.solver.SourceSolver;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.StatementScanner;

/** Has clingo ground and solve a program with some statements and constants changed. */
public final class Trial {
  private static final long CONFLICTS = 30_000;
  private static final Duration LEAST_TIME = Duration.ofSeconds(1);
  private static final int TIME_FACTOR = 3;
  private static final long LEAST_BYTES = 256L << 20;
  private static final long BYTES_PER_RULE = 2000;

  /**
   * How a trial ended.
   *
   * @param verdict unknown after an error or a limit
   * @param models as many as were asked for, unless it is proved that there are fewer
   * @param atoms how many atoms of each predicate the last of them has
   */
  public record Outcome(Verdict verdict, long models, Map<Signature, Integer> atoms) {
    public boolean isCoherent() {
      return verdict == Verdict.COHERENT;
    }
  }

  private final SourceProgram source;
  private final Options options;
  private final Set<Statement> scanned;
  private final Duration time;
  private final long bytes;
  private final boolean disjunctive;

  /** The limits of each trial follow from what the unchanged program took, and from its size. */
  public Trial(SourceProgram source, Options options, Duration plainTime, long plainRules) {
    this.source = source;
    this.options = options;
    time = LEAST_TIME.plus(plainTime.multipliedBy(TIME_FACTOR));
    bytes = LEAST_BYTES + BYTES_PER_RULE * plainRules;
    disjunctive = source.mayBeDisjunctive();
    scanned = new HashSet<>(source.statements());
  }

  /** {@code constants} take the place of those of -c. */
  public Outcome run(
      Map<Statement, String> replacements, Map<String, String> constants, int models, Stop stop) {
    Options.Builder changed = options.toBuilder();
    constants.forEach(changed::constant);
    EditedSource edited =
        edited(
            source,
            List.of(new ReplacementEdit(replacements, !scanned.containsAll(replacements.keySet()))),
            changed.build());
    SourceSolver.Question question =
        new SourceSolver.Question(
            SourceSolver.Detail.ANSWER,
            models,
            CONFLICTS,
            disjunctive || mayBeDisjunctive(replacements.values()));
    Map<Signature, Integer> atoms = new HashMap<>();
    SourceSolver.Listener counter =
        new SourceSolver.Listener() {
          @Override
          public void atom(String atom) {
            atoms.merge(Signature.of(atom), 1, Integer::sum);
          }
        };
    // An edit can make a grounding endless.
    return stop.within(
            time,
            bytes,
            part -> SourceSolver.solve(edited::write, question, counter, options, part))
        .map(
            answer ->
                new Outcome(answer.verdict(), answer.exhausted() ? answer.models() : models, atoms))
        .orElse(new Outcome(Verdict.UNKNOWN, models, Map.of()));
  }

  static EditedSource edited(SourceProgram source, List<SourceEdit> edits, Options options) {
    return new EditedSource(
        source, Prelude.constants(options) + Prelude.redirections(source), edits, false);
  }

  static boolean mayBeDisjunctive(Collection<String> replacements) {
    // The scanner would refuse the reserved names that a replacement may use.
    String text = String.join("\n", replacements).replace(StatementScanner.RESERVED, "_");
    return SourceProgram.mayBeDisjunctive(new SourceFile("fix", text).allStatements());
  }
}
