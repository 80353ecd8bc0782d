package org.paracoh.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Limit;
import org.paracoh.api.Model;
import org.paracoh.api.Result;
import org.paracoh.api.SolverException;
import org.paracoh.api.Status;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.GapModels;
import org.paracoh.internal.search.MinimalGaps;
import org.paracoh.internal.search.Search;

/** Finds models, and keeps the best candidate at hand in case the run is cut short. */
public final class SolveRun {
  private final Call call;
  private final Consumer<Model> consumer;
  private Status status = Status.UNKNOWN;
  private boolean exhausted;
  private long delivered;
  private boolean closed;
  private @Nullable Supplier<Model> unfinished;
  private int smallestGap = Integer.MAX_VALUE;

  private SolveRun(Call call, Consumer<Model> consumer) {
    this.call = call;
    this.consumer = consumer;
  }

  /** The result holds {@code kept}, which the consumer may fill. */
  public static Result run(Call call, Consumer<Model> consumer, List<Model> kept) {
    SolveRun run = new SolveRun(call, consumer);
    try {
      return run.close(call.supervise(run::work), kept);
    } catch (SolverException e) {
      throw e.with(run.close(Optional.of(Call.SOLVER_FAILED), kept));
    }
  }

  private void work(Stop stop) {
    long wanted = call.options().models();
    FirstGap first = FirstGap.find(call, wanted != 1, this::improved, stop);
    Search search = first.scope().search();
    Optional<Candidate> next = first.candidate();
    MinimalGaps gaps = next.isEmpty() ? null : new MinimalGaps(first.scope(), next.get());
    while (gaps != null && next.isPresent()) {
      Candidate found = next.get();
      proved(first.status(), search.program(), found);
      GapModels models =
          new GapModels(
              search, found, better -> proved(first.status(), search.program(), better), stop);
      call.options().observer().phase("listing models");
      boolean complete =
          models.forEach(
              wanted == 0 ? 0 : wanted - delivered,
              model -> deliver(Models.of(search.program(), model, true, true)),
              stop);
      if (wanted > 0 && delivered >= wanted) {
        finish(first.status(), complete && found.gap().isEmpty());
        return;
      }
      next = gaps.next(stop);
    }
    finish(first.status(), true);
  }

  private synchronized void improved(GroundProgram program, Candidate candidate) {
    if (!closed && candidate.gapSize() < smallestGap) {
      smallestGap = candidate.gapSize();
      call.options().observer().gapSize(smallestGap);
      unfinished = () -> Models.of(program, candidate, false, false);
    }
  }

  private synchronized void proved(Status known, GroundProgram program, Candidate candidate) {
    status = known;
    unfinished = () -> Models.of(program, candidate, true, program.costs().isEmpty());
  }

  private synchronized void deliver(Model model) {
    if (!closed) {
      delivered++;
      consumer.accept(model);
    }
  }

  private synchronized void finish(Status known, boolean complete) {
    status = known;
    exhausted = complete;
  }

  private synchronized Result close(Optional<Limit> limit, List<Model> kept) {
    if (limit.isPresent() && delivered == 0 && unfinished != null) {
      deliver(unfinished.get());
    }
    closed = true;
    return new Result(status, kept, exhausted, call.grounding(), call.statistics(), limit);
  }
}
