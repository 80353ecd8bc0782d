package org.paracoh.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Causes;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Limit;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Semantics;
import org.paracoh.internal.explain.facts.FactSearch;
import org.paracoh.internal.explain.suspect.GroundSuspects;
import org.paracoh.internal.explain.suspect.SuspectSearch;
import org.paracoh.internal.explain.suspect.mistake.Mistakes;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;

/** Looks for facts, suspects and fixes side by side, and keeps what it has when time runs out. */
final class CauseRun {

  private static final String NO_MORE_FIXES = "no more fixes were tried";

  private final Call call;
  private final Failure failure;
  private final Deadline deadline;
  private final List<String> caveats = new CopyOnWriteArrayList<>();
  private volatile @Nullable FactSearch facts;
  private volatile @Nullable SuspectSearch suspects;

  CauseRun(Call call, Failure failure, Deadline deadline) {
    this.call = call;
    this.failure = failure;
    this.deadline = deadline;
  }

  /** Returns the limit that ended it early, if one did. */
  Optional<Limit> run() {
    call.options().observer().phase("looking for causes");
    Optional<Limit> limit = call.supervise(deadline, this::work);
    if (limit.isPresent() && suspects == null && failure.definitions().isPresent()) {
      caveats.add("no suspects were ranked: " + limit.get().message());
    }
    return limit;
  }

  /**
   * Ranks the suspects anew, from a diagnosis that was finished after this run began. If time runs
   * out first, the earlier ranking stays.
   */
  Optional<Limit> revise(Failure settled) {
    FactSearch search = facts;
    if (search == null || deadline.hasPassed() || settled.diagnosis().equals(failure.diagnosis())) {
      return Optional.empty();
    }
    return call.supervise(
        deadline,
        stop ->
            settled
                .definitions()
                .ifPresent(
                    definitions ->
                        guarded(
                            NO_MORE_FIXES,
                            () -> {
                              SuspectSearch again =
                                  new SuspectSearch(settled, definitions, Mistakes.ALL, stop);
                              again.run(stop);
                              search.result().ifPresent(conflict -> again.weigh(conflict, stop));
                              suspects = again;
                            })));
  }

  private void work(Stop stop) {
    SuspectSearch trials =
        failure
            .definitions()
            .map(definitions -> new SuspectSearch(failure, definitions, Mistakes.ALL, stop))
            .orElse(null);
    suspects = trials;
    FactSearch search =
        new FactSearch(failure, program -> call.search(program, Semantics.SEMI_EQUILIBRIUM));
    facts = search;
    boolean alone = call.options().threads() == 1;
    FutureTask<Boolean> findFacts =
        new FutureTask<>(
            () ->
                stop.runPart(
                    part -> {
                      if (alone) {
                        part.signalAfter(deadline.left().dividedBy(2));
                      }
                      guarded("no facts were considered", () -> search.run(deadline.left(), part));
                    }));
    if (alone) {
      findFacts.run();
    } else {
      Threads.detach("facts", findFacts);
    }
    try {
      if (trials != null) {
        guarded(NO_MORE_FIXES, () -> trials.run(stop));
      }
    } finally {
      Threads.join(findFacts);
    }
    if (trials != null) {
      guarded(
          NO_MORE_FIXES, () -> search.result().ifPresent(conflict -> trials.weigh(conflict, stop)));
    }
  }

  /** A failure here must not cost the diagnosis. */
  private void guarded(String loss, Runnable work) {
    try {
      work.run();
    } catch (ParacohException e) {
      caveats.add(loss + ": " + e.getMessage());
    }
  }

  Causes result(List<String> earlier) {
    FactSearch search = facts;
    SuspectSearch trials = suspects;
    List<String> all = new ArrayList<>(earlier);
    all.addAll(caveats);
    all.addAll(search == null ? List.of() : search.caveats());
    Optional<FactConflict> conflict = search == null ? Optional.empty() : search.result();
    if (trials != null) {
      return trials.result(conflict, all);
    }
    return new Causes(
        failure.definitions().isEmpty() ? GroundSuspects.of(failure, conflict) : List.of(),
        conflict,
        List.of(),
        all);
  }
}
