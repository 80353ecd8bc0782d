package org.paracoh.internal.explain;

import java.util.Optional;
import java.util.stream.Stream;
import org.paracoh.api.Shortage;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.trace.ShortageTracer;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.count.Counting;

/** Refutes the program by counting, where that can be done. */
final class ShortageStage {
  /** Past this size, counting is not worth its time where the solver needed no help. */
  private static final int MOST_RULES_TO_COUNT = 200_000;

  /** A smaller shortage wins its race with the solver only on a busy machine. */
  private static final int LEAST_HARD_NEED = 10;

  /** A sum over more statements explains less than the solver's own conflict does. */
  private static final int MOST_STATEMENTS = 4;

  private ShortageStage() {}

  /** An expected answer is no demand. */
  static Findings count(Inquiry inquiry, Findings known) {
    TracedProgram traced = known.traced().orElseThrow();
    boolean large = traced.constraints().grounded().program().rules().size() > MOST_RULES_TO_COUNT;
    if (known.verdict() != Verdict.INCOHERENT
        || inquiry.options().answer().isPresent()
        || (large && !known.plain().orElseThrow().counted())) {
      return known;
    }
    return known.after(
        inquiry::diagnosing,
        stop ->
            known.with(
                known
                    .causes()
                    .withShortage(shortage(traced, known.plain().orElseThrow().counted(), stop))));
  }

  private static Optional<Shortage> shortage(TracedProgram traced, boolean counted, Stop stop) {
    GroundProgram program = traced.constraints().whole();
    return Optional.of(program)
        .filter(Counting::canHold)
        .flatMap(unused -> Counting.of(program, stop).shortage(counted))
        .filter(found -> found.available() > 0)
        .map(
            found ->
                new ShortageTracer(traced.constraints(), traced.definitions(), stop)
                    .describe(found))
        .filter(found -> counted || statements(found) <= MOST_STATEMENTS);
  }

  private static long statements(Shortage found) {
    return Stream.concat(found.demands().stream(), found.resources().stream())
        .map(Shortage.Item::place)
        .distinct()
        .count();
  }

  /** Where only counting could refute the program, a diagnosis and each trial would be as hard. */
  static boolean saysAll(Inquiry inquiry, Findings known) {
    return known.plain().orElseThrow().counted()
        && known.causes().shortage().filter(found -> found.needed() >= LEAST_HARD_NEED).isPresent()
        && inquiry.options().models() == 1;
  }
}
