package org.paracoh.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Limit;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.StatementConflict;
import org.paracoh.internal.ground.Foreign;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.syntax.SourceProgram;

/** The verdict and the conflict of a program that only clingo itself can run. */
final class ForeignRun {
  /**
   * Without some statements a script may never end, so a part gets a multiple of the whole's time.
   */
  private static final int TIME_FACTOR = 3;

  private static final Duration SPARE_TIME = Duration.ofSeconds(1);

  private final Call call;
  private final Foreign program;
  private final Verdict verdict;
  private final Duration timePerPart;
  private final List<String> caveats = new ArrayList<>();
  private volatile @Nullable StatementConflict conflict;

  ForeignRun(Call call, Foreign program, Stop stop) {
    this.call = call;
    this.program = program;
    call.options().observer().phase("solving");
    verdict = program.verdict(stop);
    timePerPart = call.statistics().totalTime().multipliedBy(TIME_FACTOR).plus(SPARE_TIME);
    if (program.leavesTheoryOpen()) {
      caveats.add(
          "theory atoms were left uninterpreted, as in plain clingo"
              + (verdict == Verdict.COHERENT
                  ? ", so this answer set does not prove that their theory has a solution"
                  : ""));
    }
    if (verdict == Verdict.UNKNOWN) {
      throw new LimitReached(
          new Limit(
              Limit.Kind.FAILURE,
              "the script's main made no solve call, or cut its last one short, so clingo has no verdict"));
    }
  }

  Verdict verdict() {
    return verdict;
  }

  Optional<Limit> explain(Deadline deadline) {
    Optional<SourceProgram> source = call.grounder().source();
    if (source.isEmpty()) {
      caveats.add(
          "aspif with theory atoms, edges or several steps gets a verdict only; give its source for the conflict");
      return Optional.empty();
    }
    call.options().observer().phase("running clingo on parts of the source");
    return call.supervise(
        deadline,
        stop -> {
          StatementConflict search =
              new StatementConflict(
                  source.get(),
                  omitted ->
                      stop.within(timePerPart, part -> program.verdictWithout(omitted, part))
                          .orElse(Verdict.UNKNOWN));
          conflict = search;
          search.run();
        });
  }

  List<Diagnosis> diagnoses() {
    return Stream.ofNullable(conflict)
        .map(StatementConflict::soFar)
        .filter(found -> !found.conflict().isEmpty())
        .toList();
  }

  Causes causes() {
    StatementConflict search = conflict;
    List<String> all = new ArrayList<>(caveats);
    if (search != null && search.soFar().conflict().isEmpty()) {
      all.add(
          "there is no answer set even without any statement, so the cause lies in what the script adds or assumes");
    } else if (search != null && !search.background().isEmpty()) {
      all.add(
          "the conflict takes the statements for "
              + String.join(", ", search.background())
              + " as given, and does not list them all");
    }
    return Causes.NONE.withCaveats(all);
  }
}
