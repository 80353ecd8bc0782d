package org.paracoh.internal.explain.story;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.explain.story.theory.TheoryBuilder;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.source.syntax.Statement;

/** Looks for the argument that reads best. */
public final class StorySearch {
  /** Steps of work for one attempt, and for all those that only try to shorten a story. */
  private static final long ATTEMPT = 12_000_000;

  private static final long POLISH = 12_000_000;

  /** With more laws than this, cases within cases are tried only on the solver's core. */
  private static final int FEW_LAWS = 1_500;

  private static final int OPENINGS = 16;
  private static final int LARGEST_TOLD = 30_000;

  /** No other argument would be much easier to read than one of this cost. */
  private static final int SHORT_ENOUGH = 1_000;

  private final Theory theory;
  private final Narrator narrator;
  private final Effort effort;
  private final Consumer<Story> better;
  private final Stop stop;
  private final Set<Set<Law>> seen = new HashSet<>();
  private Narrator.@Nullable Telling best;
  private boolean refuted;

  /**
   * It may throw {@code Unevaluable}.
   *
   * @param wanted the constraints that take part
   * @param better gets each story that replaces the one before
   */
  public StorySearch(
      Definitions definitions,
      GroundProgram ground,
      Predicate<Statement> wanted,
      Consumer<Story> better,
      Stop stop) {
    this.better = better;
    this.stop = stop;
    TheoryBuilder builder = new TheoryBuilder(definitions, ground, stop);
    theory = builder.build(wanted);
    narrator = new Narrator(theory, builder.absences(), definitions);
    effort = new Effort(stop);
  }

  /**
   * Without the solver, and without cases within cases. Tells whether it found an argument, even
   * one that is too long to tell.
   */
  public boolean tryPlainly() {
    if (attempt(theory.laws(), new Manner(false, false, false, 0), ATTEMPT)) {
      polish(theory.laws(), false);
    }
    return refuted;
  }

  /**
   * The last resort is a step that appeals to search.
   *
   * @param likely the constraints that probably suffice
   */
  public void tryCases(Search solver, Predicate<Statement> likely) {
    List<Law> laws = theory.laws();
    Manner manner = new Manner(true, false, true, 0);
    if (laws.size() > FEW_LAWS || !attempt(laws, manner, ATTEMPT / 4)) {
      laws = new Core(theory, solver, stop).of(likely).orElse(List.of());
      if (laws.isEmpty()) {
        return;
      }
      better.accept(narrator.bySearch(laws));
      if (!attempt(laws, new Manner(true, true, true, 0), ATTEMPT)) {
        return;
      }
    }
    polish(laws, true);
  }

  /** Tries other manners, first on all the laws and then on those that the best argument uses. */
  private void polish(List<Law> laws, boolean nests) {
    long end = effort.spent() + POLISH;
    for (int variant = 0; variant < (nests ? 4 : 2); variant++) {
      for (int opening = 0; opening < (nests && variant == 0 ? OPENINGS : 1); opening++) {
        if (isWorthMore(end) && (nests || variant > 0)) {
          attempt(
              laws,
              new Manner(nests, variant % 2 == 1, variant < 2, opening),
              end - effort.spent());
        }
      }
    }
    end = effort.spent() + POLISH / 4;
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
    refuted |= found != null;
    if (found == null || found.total() > LARGEST_TOLD) {
      return false;
    }
    if (!seen.add(found.laws()) && best != null && found.total() >= best.argument().total()) {
      return true;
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
