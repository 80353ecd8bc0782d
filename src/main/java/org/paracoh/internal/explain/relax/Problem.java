package org.paracoh.internal.explain.relax;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.paracoh.internal.ground.OptionalFacts;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.SolverQuery;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/**
 * The program with its concessions, and the constraints that a search has added so far.
 *
 * @param search on all those rules
 */
record Problem(Search search, Concessions concessions, OptionalFacts facts) {
  /** What a solver that cannot count conflicts is given for each one. */
  private static final Duration CONFLICT = Duration.ofNanos(50_000);

  /** The rules of one call, whose answers {@code expand} turns into those of the whole program. */
  record Question(
      int atoms, Consumer<RuleSink> rules, List<Sum> objectives, UnaryOperator<BitSet> expand) {

    /** Only answers in which the first objective is at most this, if a solver can be told so. */
    Question atMost(long value) {
      Sum first = objectives.get(0);
      if (!first.canBeHeldTo(value + 1)) {
        return this;
      }
      return new Question(
          atoms + 1,
          rules.andThen(sink -> first.limit(value, atoms + 1, sink)),
          objectives,
          expand);
    }

    /** Only answers in which none of these literals holds. */
    Question without(int[] literals) {
      return new Question(
          atoms,
          rules.andThen(
              sink ->
                  Arrays.stream(literals).forEach(literal -> sink.add(new Rule().when(literal)))),
          objectives,
          expand);
    }
  }

  GroundProgram program() {
    return search.program();
  }

  Problem with(Rule constraint) {
    return with(0, sink -> sink.add(constraint));
  }

  Problem atMost(Sum sum, long value) {
    return with(1, sink -> sum.limit(value, program().atoms().count() + 1, sink));
  }

  private Problem with(int newAtoms, Consumer<RuleSink> more) {
    RuleStore rules = new RuleStore();
    program().rules().forEach(rules);
    more.accept(rules);
    return new Problem(
        search.on(program().withRules(rules, newAtoms, new BitSet())), concessions, facts);
  }

  /** Also what has been learnt of the externals by the time that they are written. */
  void writeTo(RuleSink sink) {
    program().rules().forEach(sink);
    lessons().forEach(sink);
  }

  private RuleStore lessons() {
    RuleStore copy = new RuleStore();
    synchronized (facts) {
      facts.lessons().forEach(copy);
    }
    return copy;
  }

  Question whole(List<Sum> objectives) {
    BitSet known = program().atoms().facts();
    return new Question(
        program().atoms().count(), this::writeTo, objectives, answer -> Bits.union(answer, known));
  }

  /** Any answer, or none if there is none. Counting may show that. */
  Optional<BitSet> first(Stop stop) {
    while (true) {
      SolverQuery query = search.plain();
      lessons().forEach(query::add);
      Optional<BitSet> found = query.first(stop).map(Candidate::here);
      if (found.isEmpty() || admits(found.get(), stop)) {
        return found.map(concessions::tightened);
      }
    }
  }

  /**
   * Hands over the best answers that one call finds, checked and tightened, and tells whether the
   * last of them is optimal, or else that there is none.
   */
  boolean optimize(
      Question question, Goal.Hint hint, long conflicts, Stop stop, Consumer<BitSet> answers) {
    if (search.solver().countsConflicts()) {
      return solve(question, hint, conflicts, stop, answers);
    }
    return stop.within(
            search.loadTime().plus(CONFLICT.multipliedBy(conflicts)),
            part -> solve(question, Goal.Hint.NONE, 0, part, answers))
        .orElse(false);
  }

  private boolean solve(
      Question question, Goal.Hint hint, long conflicts, Stop stop, Consumer<BitSet> answers) {
    List<CostLevel> levels = new ArrayList<>();
    for (Sum objective : question.objectives()) {
      if (objective.literals().length > 0) {
        levels.add(objective.asLevel(question.objectives().size() - levels.size()));
      }
    }
    Goal goal =
        (levels.isEmpty() ? Goal.enumerate(1) : Goal.optimize(levels)).within(conflicts).with(hint);
    while (true) {
      int learnt = lessons().size();
      AtomicBoolean found = new AtomicBoolean();
      AtomicBoolean misguessed = new AtomicBoolean();
      Solver.Outcome outcome =
          search.solve(
              question.atoms(),
              question.rules(),
              Bits.members(Bits.upTo(question.atoms())),
              goal,
              stop,
              raw -> {
                BitSet answer = concessions.tightened(question.expand().apply(raw));
                search.checked(new Candidate(answer, new BitSet()));
                found.set(true);
                misguessed.set(!admits(answer, stop));
                if (!misguessed.get()) {
                  answers.accept(answer);
                }
                return !misguessed.get();
              });
      if (!misguessed.get()) {
        return outcome == Solver.Outcome.EXHAUSTED || (levels.isEmpty() && found.get());
      } else if (lessons().size() == learnt) {
        // The rules of a neighbourhood hold no lessons, so they would give the same answer again.
        return false;
      }
    }
  }

  /**
   * Another thread may have learnt the lesson that rules this answer out, since it was asked for.
   */
  private boolean admits(BitSet answer, Stop stop) {
    synchronized (facts) {
      boolean[] right = {facts.admits(answer, stop)};
      facts.lessons().forEach(lesson -> right[0] &= !lesson.bodyHolds(answer, answer));
      return right[0];
    }
  }
}
