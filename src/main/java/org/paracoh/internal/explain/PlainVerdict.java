package org.paracoh.internal.explain;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.paracoh.api.Semantics;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;

/**
 * clingo's own verdict: the program is grounded with no edit to any rule, and solved as it is.
 *
 * @param counted whether a shortage refuted it before the solver could
 */
record PlainVerdict(Verdict verdict, boolean counted, Search search) {
  private static final long BRIEF_CONFLICTS = 100_000;
  private static final Duration BRIEF_TIME = Duration.ofSeconds(2);

  static Findings decide(Inquiry inquiry, Findings known) {
    // A comparison with an earlier revision needs the verdict first.
    boolean briefly = !inquiry.isGate() && inquiry.options().since().isEmpty();
    return known.after(
        inquiry::deciding,
        stop ->
            known
                .with(briefly ? tryBriefly(inquiry.call, stop) : of(inquiry.call, stop))
                .withWarnings(UndefinedFunctions.of(inquiry.call.grounder())));
  }

  static PlainVerdict of(Call call, Stop stop) {
    Search search = plainSearch(call, stop);
    return of(attempt(search, 0, stop), search);
  }

  /** Leaves a hard refutation open, so that a diagnosis is at hand when a time limit strikes. */
  private static PlainVerdict tryBriefly(Call call, Stop stop) {
    Search search = plainSearch(call, stop);
    AtomicReference<SolverQuery.Attempt> attempt =
        new AtomicReference<>(new SolverQuery.Attempt(Optional.empty(), false));
    stop.runPart(
        part -> {
          if (!search.solver().countsConflicts()) {
            part.signalAfter(BRIEF_TIME);
          }
          attempt.set(attempt(search, BRIEF_CONFLICTS, part));
        });
    return of(requireNonNull(attempt.get()), search);
  }

  private static Search plainSearch(Call call, Stop stop) {
    return call.search(call.ground(Request.plain(), stop).program(), Semantics.SEMI_EQUILIBRIUM);
  }

  private static SolverQuery.Attempt attempt(Search search, long conflicts, Stop stop) {
    return search.plain().attempt(Goal.enumerate(1).within(conflicts), stop);
  }

  private static PlainVerdict of(SolverQuery.Attempt attempt, Search search) {
    Verdict verdict =
        attempt.found().isPresent()
            ? Verdict.COHERENT
            : attempt.exhausted() ? Verdict.INCOHERENT : Verdict.UNKNOWN;
    return new PlainVerdict(verdict, attempt.counted(), search);
  }

  /** Whether the program has no answer set even without its constraints. */
  boolean needsBeliefs(Stop stop) {
    RuleStore rules = new RuleStore();
    search
        .program()
        .rules()
        .forEach(
            rule -> {
              if (!rule.isConstraint()) {
                rules.add(rule);
              }
            });
    return search.on(search.program().withRules(rules)).plain().first(stop).isEmpty();
  }
}
