package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.Duration;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.paracoh.api.Algorithm;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.ground.edit.EveryStepEdit;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.process.Threads;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.count.Counting;
import org.paracoh.internal.solver.SourceSolver;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.StatementScanner;

/**
 * Finds the step at which an incremental program stops, by letting clingo run it. A step that takes
 * long is counted beside clingo. If it has a shortage, clingo starts again and is told so.
 */
final class Horizon {
  /** A count grounds all steps again, so it also waits for a share of the time they have taken. */
  private static final Duration HEAD_START = Duration.ofMillis(250);

  private static final int SHARE_OF_TIME_SO_FAR = 2;

  private static final String STEP = StatementScanner.RESERVED + "_step";

  private volatile int decided = -1;
  private boolean known;

  /** The steps that counting has refuted. */
  private final NavigableSet<Integer> refuted = new ConcurrentSkipListSet<>();

  /** The last step so far that has been decided. */
  OptionalInt soFar() {
    return decided < 0 ? OptionalInt.empty() : OptionalInt.of(decided);
  }

  /** {@code upTo} grounds the program that clingo solves at a step. */
  synchronized int find(
      EditedSource program,
      Options options,
      BiFunction<Integer, Stop, GroundProgram> upTo,
      Function<Subprocess.Exit, ParacohException> failure,
      Stop stop) {
    while (!known) {
      int counted = refuted.size();
      stop.runPart(
          part -> {
            Steps steps = new Steps(options, upTo, part);
            SourceSolver.Answer answer = solve(program, steps, options, part);
            if (steps.started == 0 && answer.exit().code() == 0) {
              throw new InputException("imax is below 1, so the incremental program has no step");
            }
            known = answer.verdict() != Verdict.UNKNOWN && steps.started > 0;
            if (known) {
              decided = steps.started - 1;
            } else if (refuted.size() == counted) {
              throw failure.apply(answer.exit());
            }
          });
    }
    return decided;
  }

  private SourceSolver.Answer solve(EditedSource program, Steps steps, Options options, Stop stop) {
    byte[] lessons = lessons(program.source(), options).getBytes(ISO_8859_1);
    return SourceSolver.solve(
        stdin -> {
          program.write(stdin);
          stdin.write(lessons);
        },
        new SourceSolver.Question(
            SourceSolver.Detail.STEPS, 1, 0, program.source().mayBeDisjunctive()),
        steps,
        options,
        stop);
  }

  /**
   * Makes the refuted steps fail at once. So it does for all steps before them, if only an answer
   * set can end the program.
   */
  private String lessons(SourceProgram source, Options options) {
    if (refuted.isEmpty()) {
      return "";
    }
    String steps =
        SourceProgram.constants(source.statements().stream(), options)
                .contains(EveryStepEdit.CRITERION)
            ? refuted.stream().map(String::valueOf).collect(Collectors.joining(";"))
            : "0.." + refuted.last();
    return "\n#program check(%1$s). :- query(%1$s), %1$s = (%2$s).\n".formatted(STEP, steps);
  }

  /** Follows one run of clingo. */
  private final class Steps implements SourceSolver.Listener {
    volatile int started;
    private final Options options;
    private final BiFunction<Integer, Stop, GroundProgram> upTo;
    private final Stop run;
    private final long start = System.nanoTime();
    private Stop counting = new Stop();

    Steps(Options options, BiFunction<Integer, Stop, GroundProgram> upTo, Stop run) {
      this.options = options;
      this.upTo = upTo;
      this.run = run;
    }

    @Override
    public void solving() {
      int step = started;
      started = step + 1;
      // Lines that are read after a limit must not change what has been reported.
      decided = run.reason().isEmpty() ? Math.max(decided, step - 1) : decided;
      options.observer().phase("solving step " + step);
      counting.close();
      if (options.algorithm() == Algorithm.AUTO && !refuted.contains(step)) {
        Stop part = run.part();
        counting = part;
        Duration wait = HEAD_START.plusNanos((System.nanoTime() - start) / SHARE_OF_TIME_SO_FAR);
        Threads.detach("count", () -> count(step, wait, part));
      }
    }

    private void count(int step, Duration wait, Stop stop) {
      try {
        if (!stop.await(wait)) {
          GroundProgram program = upTo.apply(step, stop);
          if (Counting.canHold(program) && Counting.of(program, stop).findsShortage(0)) {
            refuted.add(step);
            run.cancel();
          }
        }
      } catch (LimitReached | ParacohException | OutOfMemoryError leftToClingo) {
        // Its own run decides the step, or meets the same error.
        stop.close();
      }
    }
  }
}
