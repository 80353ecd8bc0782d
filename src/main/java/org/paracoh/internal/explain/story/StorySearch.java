package org.paracoh.internal.explain.story;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Story;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.argue.Checker;
import org.paracoh.internal.explain.story.argue.Core;
import org.paracoh.internal.explain.story.argue.Effort;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.argue.Prover;
import org.paracoh.internal.explain.story.argue.Prover.Manner;
import org.paracoh.internal.explain.story.tell.Narrator;
import org.paracoh.internal.explain.story.tell.Sayings;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.explain.story.theory.TheoryBuilder;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.search.Search;

/** Looks for the argument that reads best. Another thread may ask for the best so far. */
public final class StorySearch {
  /** Steps of work for one attempt, and for all those that only try to shorten a story. */
  private static final long ATTEMPT = 12_000_000;

  private static final long POLISH = 12_000_000;

  /** With more laws than this, cases within cases are tried only on the solver's core. */
  private static final int FEW_LAWS = 1_500;

  private static final int OPENINGS = 6;
  private static final int LARGEST_TOLD = 30_000;

  /** No other argument would be much easier to read than one of this cost. */
  private static final int SHORT_ENOUGH = 900;

  private final Theory theory;
  private final Narrator narrator;
  private final Effort effort;
  private final Core core;
  private final Consumer<Story> better;
  private Narrator.@Nullable Telling best;

  /** Each story that is handed to {@code better} replaces the one before. */
  public StorySearch(
      TheoryBuilder builder,
      Theory theory,
      Definitions definitions,
      Sayings sayings,
      Search search,
      Consumer<Story> better,
      Stop stop) {
    this.theory = theory;
    this.better = better;
    narrator = new Narrator(theory, builder.absences(), definitions, sayings);
    effort = new Effort(stop);
    core = new Core(theory, search, stop);
  }

  /** Without the solver, and without cases within cases. Tells whether it found an argument. */
  public boolean tryPlainly() {
    attempt(theory.laws(), new Manner(false, false, false, 0), ATTEMPT);
    if (best != null) {
      polish(theory.laws(), false);
    }
    return best != null;
  }

  /** The last resort is a step that appeals to search. */
  public void tryCases() {
    List<Law> laws = theory.laws();
    if (laws.size() > FEW_LAWS || !attempt(laws, new Manner(true, false, true, 0), ATTEMPT / 4)) {
      Optional<List<Law>> refuted = core.of(laws);
      if (refuted.isEmpty()) {
        return;
      }
      laws = refuted.get();
      if (!attempt(laws, new Manner(true, true, true, 0), ATTEMPT)) {
        better.accept(narrator.bySearch(laws));
        return;
      }
    }
    polish(laws, true);
  }

  /** Tries other manners, and then each without one of the statements that the best one uses. */
  private void polish(List<Law> laws, boolean nests) {
    long end = effort.spent() + POLISH;
    for (int opening = 0; opening < (nests ? OPENINGS : 1); opening++) {
      for (int variant = 0; variant < (nests ? 4 : 2) && isWorthMore(end); variant++) {
        attempt(
            laws, new Manner(nests, variant % 2 == 1, variant < 2, opening), end - effort.spent());
      }
    }
    for (int variant = 0; variant < 4 && isWorthMore(end); variant++) {
      List<Law> used = new ArrayList<>(laws);
      used.retainAll(requireNonNull(best).argument().laws());
      attempt(used, new Manner(true, variant % 2 == 1, variant < 2, 0), end - effort.spent());
    }
  }

  private boolean isWorthMore(long end) {
    return effort.spent() < end && requireNonNull(best).cost() > SHORT_ENOUGH;
  }

  private boolean attempt(List<Law> laws, Manner manner, long steps) {
    Inference found = Prover.refute(theory, laws, manner, effort, steps).orElse(null);
    if (found == null || found.steps().stream().mapToInt(Inference::size).sum() > LARGEST_TOLD) {
      return false;
    }
    Narrator.Telling telling = narrator.tell(found);
    if (best == null || telling.cost() < best.cost()) {
      if (!Checker.accepts(theory, found)) {
        throw new IllegalStateException("a step of the story does not follow");
      }
      best = telling;
      better.accept(telling.story().get());
    }
    return true;
  }
}
