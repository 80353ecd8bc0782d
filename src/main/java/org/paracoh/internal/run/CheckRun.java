package org.paracoh.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.paracoh.api.Explanation;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Semantics;
import org.paracoh.api.Verdict;
import org.paracoh.internal.search.Search;

/** Decides coherence with one plain solver call, and then explains within a budget of its own. */
public final class CheckRun {
  private CheckRun() {}

  /** A zero budget skips the explanation. Nothing that happens to it changes the verdict. */
  public static Explanation run(Call call, Duration budget) {
    AtomicReference<Verdict> verdict = new AtomicReference<>(Verdict.UNKNOWN);
    Optional<Limit> limit =
        call.supervise(
            () -> {
              call.solver();
              call.load(true);
              Search search =
                  call.search(call.ground(Grounding.SIMPLIFIED), Semantics.SEMI_EQUILIBRIUM);
              verdict.set(
                  search.plain().first(call.stop()).isPresent()
                      ? Verdict.COHERENT
                      : Verdict.INCOHERENT);
            });
    Verdict decided = limit.isPresent() ? Verdict.UNKNOWN : requireNonNull(verdict.get());
    if (decided == Verdict.INCOHERENT && !budget.isZero()) {
      call.renew(budget);
      try {
        Explanation why = ExplainRun.run(call, true);
        return new Explanation(
            decided,
            why.diagnoses(),
            why.others(),
            why.grounding(),
            call.statistics(),
            why.stoppedBy());
      } catch (ParacohException e) {
        limit = Optional.of(new Limit(Limit.Kind.FAILURE, "no explanation: " + e.getMessage()));
      }
    }
    Explanation.Others others =
        decided == Verdict.COHERENT ? Explanation.Others.NONE : Explanation.Others.UNKNOWN;
    return new Explanation(decided, List.of(), others, call.grounding(), call.statistics(), limit);
  }
}
