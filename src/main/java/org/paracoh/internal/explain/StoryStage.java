package org.paracoh.internal.explain;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Shortage;
import org.paracoh.api.Story;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.StorySearch;
import org.paracoh.internal.explain.story.tell.Sayings;
import org.paracoh.internal.explain.story.tell.ShortageStory;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.run.Bugs;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/** Tells the story of the conflict. Neither a limit nor a failure here costs what is known. */
final class StoryStage {
  private static final double SHARE = 0.4;

  /** Past this size, only the constraints of the conflict take part. */
  private static final int MOST_RULES_FOR_ALL = 20_000;

  private static final int MOST_RULES = 100_000;
  private static final String LOSS = "no story was told";

  private StoryStage() {}

  static Findings tell(Inquiry inquiry, Findings known) {
    Optional<Definitions> definitions = known.traced().orElseThrow().definitions();
    if (known.verdict() != Verdict.INCOHERENT
        || definitions.isEmpty()
        || !CauseStages.areWanted(inquiry)) {
      return known;
    }
    inquiry.options().observer().phase("looking for a story");
    AtomicReference<@Nullable Story> best = new AtomicReference<>();
    Findings found =
        inquiry.budget.onTop(
            SHARE,
            Duration.ZERO,
            time -> {
              Findings after =
                  guarded(
                      inquiry,
                      known,
                      time,
                      stop -> search(inquiry, known, definitions.get(), best::set, stop));
              return best.get() == null && time.isSpent()
                  ? after.withCaveats(List.of(LOSS + " in time; raise --explain-time"))
                  : after;
            });
    return found.with(found.causes().withStory(Optional.ofNullable(best.get())));
  }

  private static Findings guarded(
      Inquiry inquiry, Findings known, Budget time, Consumer<Stop> work) {
    try {
      return CauseStages.guarded(inquiry, known, time, LOSS, work);
    } catch (RuntimeException | StackOverflowError e) {
      return known.withCaveats(List.of(LOSS + ": " + Bugs.asFailure(e).getMessage()));
    }
  }

  private static void search(
      Inquiry inquiry, Findings known, Definitions definitions, Consumer<Story> better, Stop stop) {
    new Sayings(definitions.source()).warnings().forEach(inquiry.options().observer()::warning);
    Optional<Shortage> shortage = known.causes().shortage();
    shortage.ifPresent(found -> better.accept(ShortageStory.of(found, definitions)));
    if (shortage.filter(found -> found.deficit() > 1).isPresent()) {
      // The smallest argument would hide how much is missing.
      return;
    }
    GroundProgram ground = known.traced().orElseThrow().constraints().whole();
    // In an incremental program, an instance exists only if its atoms did at its own step.
    if (ground.rules().size() > MOST_RULES || definitions.source().incremental()) {
      return;
    }
    Predicate<Statement> likely = inConflict(known, definitions.source());
    boolean large = ground.rules().size() > MOST_RULES_FOR_ALL;
    StorySearch search =
        new StorySearch(definitions, ground, large ? likely : any -> true, better, stop);
    if (!search.tryPlainly() && shortage.isEmpty()) {
      search.tryCases(inquiry.search(ground), likely);
    }
  }

  /** The constraints of the first diagnosis's conflict, or all where there is none. */
  private static Predicate<Statement> inConflict(Findings known, SourceProgram source) {
    Set<Statement> conflict = new HashSet<>();
    known.diagnosed().all().stream()
        .limit(1)
        .flatMap(first -> first.conflict().stream())
        .forEach(place -> source.statementAt(place).ifPresent(conflict::add));
    Set<SourceFile> given = Demand.given(source);
    return each -> conflict.isEmpty() || conflict.contains(each) || given.contains(each.file());
  }
}
