package org.paracoh.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.paracoh.api.Explanation;
import org.paracoh.api.Grounding;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Semantics;
import org.paracoh.api.Verdict;
import org.paracoh.internal.search.Search;

/** Decides coherence with one plain solver call, and then explains within a budget of its own. */
public final class CheckRun {
  private CheckRun() {}

  /** A zero budget skips the explanation. Nothing that happens to it changes the verdict. */
  public static Explanation run(Session session, Duration budget) {
    AtomicReference<Verdict> verdict = new AtomicReference<>(Verdict.UNKNOWN);
    Optional<String> limit =
        session.supervise(
            () -> {
              session.solver();
              session.load(true);
              Search search =
                  session.search(session.ground(Grounding.SIMPLIFIED), Semantics.SEMI_EQUILIBRIUM);
              verdict.set(
                  search.plain().first(session.stop()).isPresent()
                      ? Verdict.COHERENT
                      : Verdict.INCOHERENT);
            });
    Verdict decided = limit.isPresent() ? Verdict.UNKNOWN : requireNonNull(verdict.get());
    if (decided == Verdict.INCOHERENT && !budget.isZero()) {
      Duration left =
          session
              .options()
              .timeLimit()
              .map(all -> all.minus(session.statistics().totalTime()))
              .orElse(budget);
      Duration allowed =
          Collections.max(List.of(Duration.ofMillis(1), Collections.min(List.of(left, budget))));
      try {
        Explanation why =
            ExplainRun.run(
                new Session(
                    session.options().toBuilder().timeLimit(allowed).build(),
                    List.of(),
                    session.load(true)),
                true);
        Optional<String> cut =
            why.limit()
                .map(
                    reason ->
                        left.compareTo(budget) < 0
                            ? reason
                            : reason.replace("--time-limit", "--explain-time"));
        return new Explanation(
            decided, why.diagnoses(), why.others(), why.grounding(), cut, session.statistics());
      } catch (ParacohException e) {
        limit = Optional.of("no explanation: " + e.getMessage());
      }
    }
    Explanation.Others others =
        decided == Verdict.COHERENT ? Explanation.Others.NONE : Explanation.Others.UNKNOWN;
    return new Explanation(
        decided, List.of(), others, session.grounding(), limit, session.statistics());
  }
}
