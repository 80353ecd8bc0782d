package org.paracoh.internal.explain;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Causes;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Input;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.facts.FactSearch;
import org.paracoh.internal.explain.suspect.GroundSuspects;
import org.paracoh.internal.explain.suspect.SuspectSearch;
import org.paracoh.internal.explain.suspect.mistake.Mistakes;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Looks for the facts that clash and for suspects. Neither a limit nor a failure here costs what is
 * known.
 */
final class CauseStages {
  private static final double SHARE_OF_FACTS = 0.5;

  private CauseStages() {}

  static boolean areWanted(Inquiry inquiry) {
    return inquiry.mode != Inquiry.Mode.SURVEY && !inquiry.budget.deadline().length().isZero();
  }

  static Findings facts(Inquiry inquiry, Findings known) {
    if (!apply(inquiry, known)) {
      return known;
    }
    inquiry.options().observer().phase("looking for causes");
    Budget share = inquiry.budget.share(SHARE_OF_FACTS);
    FactSearch search = new FactSearch(failure(inquiry, known), inquiry::search);
    Findings found =
        guarded(
            inquiry,
            known,
            share,
            "no facts were considered",
            stop -> search.run(share.deadline().left(), stop));
    return found.with(found.causes().withFacts(search.result())).withCaveats(search.caveats());
  }

  static Findings suspects(Inquiry inquiry, Findings known) {
    if (!apply(inquiry, known)) {
      return known;
    }
    Failure failure = failure(inquiry, known);
    Optional<FactConflict> facts = known.causes().facts();
    if (failure.definitions().isEmpty()) {
      return known.with(known.causes().withSuspects(GroundSuspects.of(failure, facts)));
    }
    AtomicReference<@Nullable SuspectSearch> begun = new AtomicReference<>();
    Findings found =
        guarded(
            inquiry,
            known,
            inquiry.budget,
            "no more fixes were tried",
            stop -> {
              SuspectSearch search =
                  new SuspectSearch(failure, failure.definitions().get(), Mistakes.ALL, stop);
              begun.set(search);
              search.run(stop);
              facts.ifPresent(conflict -> search.weigh(conflict, stop));
            });
    SuspectSearch search = begun.get();
    if (search == null) {
      return found.equals(known)
          ? found.withCaveats(List.of("no suspects were ranked; raise --explain-time"))
          : found;
    }
    Causes ranked = search.result(facts, List.of());
    return found
        .with(
            found
                .causes()
                .withSuspects(ranked.suspects())
                .withDataAtFault(ranked.dataAtFault())
                .withCaveats(ranked.caveats()))
        .withWarnings(ranked.warnings());
  }

  private static boolean apply(Inquiry inquiry, Findings known) {
    return areWanted(inquiry)
        && known.verdict() == Verdict.INCOHERENT
        && !ShortageStage.saysAll(inquiry, known);
  }

  /** {@code loss} says what a failure costs. */
  static Findings guarded(
      Inquiry inquiry, Findings known, Budget time, String loss, Consumer<Stop> work) {
    try {
      return known.endedIfInterrupted(inquiry.within(time, work));
    } catch (ParacohException e) {
      return known.withCaveats(List.of(loss + ": " + e.getMessage()));
    } catch (Unevaluable e) {
      return known.withCaveats(
          List.of(loss + ": a term is nested too deeply, or is none that paracoh can evaluate"));
    }
  }

  private static Failure failure(Inquiry inquiry, Findings known) {
    PlainVerdict plain = known.plain().orElseThrow();
    Grounder grounder = inquiry.call.grounder();
    return new Failure(
        inquiry.options(),
        grounder,
        plain.search().program(),
        known.traced().orElseThrow().definitions(),
        known.diagnosed().all().stream().findFirst(),
        known.diagnosed().nearest().get(),
        inquiry.verdictTime(),
        known.compared().statements(),
        inquiry.call.inputs().stream().map(Input::name).collect(Collectors.toSet()),
        grounder.source().map(Demand::given).orElse(Set.of()),
        inquiry.budget);
  }
}
