package org.paracoh.internal.search;

import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Options;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.CandidateCheck;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.search.count.Counting;
import org.paracoh.internal.search.reduce.LazySupports;
import org.paracoh.internal.search.reduce.Reduced;
import org.paracoh.internal.search.rewrite.Rewritten;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.Task;

/**
 * What stays the same throughout the search of one ground program.
 *
 * @param calls counts the solver processes
 */
public record Search(
    GroundProgram program,
    Semantics semantics,
    Rewriting rewriting,
    GapSearch algorithm,
    Solver solver,
    Options options,
    AtomicLong calls) {
  /** Beside a shorter call, a count would cost more than a tenth. */
  private static final long LEAST_COUNTED_CONFLICTS = 20_000;

  private static final long RULES_PER_COUNTED_CONFLICT = 20;
  private static final Duration LOAD = Duration.ofMillis(250);
  private static final Duration LOAD_PER_RULE = Duration.ofNanos(2000);

  public Search(
      GroundProgram program,
      Semantics semantics,
      GapSearch algorithm,
      Solver solver,
      Options options,
      AtomicLong calls) {
    this(program, semantics, rewritingFor(program, options), algorithm, solver, options, calls);
  }

  public static Rewriting rewritingFor(GroundProgram program, Options options) {
    boolean asInPaper = options.algorithm() != Algorithm.AUTO && !program.extended();
    return options.rewriting().orElse(asInPaper ? Rewriting.EPISTEMIC : Rewriting.COMPACT);
  }

  /** The atoms that get a gap atom which may hold. The paper gives one to every atom. */
  public static BitSet believable(GroundProgram program, Rewriting rewriting, Believable needed) {
    return rewriting == Rewriting.COMPACT
        ? needed.atoms()
        : Bits.minus(program.atoms().ordinary(), program.helpers().frozen());
  }

  /** The same search of some of the rules. */
  public Search on(GroundProgram part) {
    return new Search(part, semantics, rewriting, algorithm, solver, options, calls);
  }

  /** clasp's threads have had faults with disjunctions and with aggregates, so those get one. */
  public boolean isSafeOnThreads() {
    boolean[] weighted = {false};
    program.rules().forEach(rule -> weighted[0] |= rule.weighted);
    return solver.countsConflicts()
        && rewriting == Rewriting.COMPACT
        && !program.disjunctive()
        && !weighted[0];
  }

  /** The program itself, whose answer sets are the candidates with an empty gap. */
  public SolverQuery plain() {
    return compact(new BitSet());
  }

  /** The candidates with exactly this gap, each once. */
  public SolverQuery at(BitSet gap) {
    SolverQuery query = compact(gap);
    for (int atom : Bits.members(gap)) {
      query.require(atom);
    }
    return query;
  }

  public SolverQuery compact(BitSet believable) {
    return new SolverQuery(this, Rewritten.of(Rewriting.COMPACT, program, semantics, believable));
  }

  /** One solver process, on rules that were made from this program. */
  public Solver.Outcome solve(
      int atoms,
      Consumer<RuleSink> rules,
      int[] shown,
      Goal goal,
      Stop stop,
      Predicate<BitSet> answers) {
    stop.check();
    calls.incrementAndGet();
    boolean disjunctive = program.disjunctive() || rewriting == Rewriting.EPISTEMIC;
    return solver.solve(new Task(atoms, rules, shown, goal, disjunctive), stop, answers);
  }

  /**
   * The same for a goal whose last answer is all that counts. If it is a hard question for any
   * answer set, counting may refute it.
   */
  CountedCall.Ending decide(
      int atoms,
      Consumer<RuleSink> rules,
      int[] shown,
      Goal goal,
      Stop stop,
      Consumer<BitSet> answers) {
    AtomicBoolean answered = new AtomicBoolean();
    Function<Stop, Solver.Outcome> call =
        part ->
            solve(
                atoms,
                rules,
                shown,
                goal,
                part,
                answer -> {
                  answered.set(true);
                  answers.accept(answer);
                  return true;
                });
    boolean isLong =
        goal.conflicts() == 0
            || goal.conflicts() >= countedConflicts()
            || !solver.countsConflicts();
    return goal.kind() == Goal.Kind.ENUMERATE && isLong && mayCount()
        ? CountedCall.run(
            call,
            answered,
            part ->
                Counting.of(program, atoms, rules, part)
                    .findsShortage(solver.countsConflicts() ? goal.conflicts() : 0),
            loadTime(),
            stop)
        : CountedCall.Ending.of(call.apply(stop));
  }

  /** The least budget of a call beside which counting is tried. */
  public long countedConflicts() {
    return Math.max(LEAST_COUNTED_CONFLICTS, program.rules().size() / RULES_PER_COUNTED_CONFLICT);
  }

  /** The paper's algorithms leave every question to the solver. */
  public boolean mayCount() {
    return options.algorithm() == Algorithm.AUTO && Counting.canHold(program);
  }

  /** About what a solver takes to load the program. */
  public Duration loadTime() {
    return LOAD.plus(LOAD_PER_RULE.multipliedBy(program.rules().size()));
  }

  /**
   * The same as {@link #solve} on a smaller problem. The answers have the numbers of the larger
   * one.
   */
  public Solver.Outcome solve(Reduced problem, Goal goal, Stop stop, Consumer<BitSet> answers) {
    return solve(
        problem.atomCount(),
        problem.rules()::forEach,
        Bits.members(Bits.upTo(problem.atomCount())),
        goal,
        stop,
        answer -> {
          answers.accept(problem.expand(answer));
          return true;
        });
  }

  /** False too if that is not shown within the budget of conflicts. */
  public boolean hasNoClassicalModel(long conflicts, Stop stop) {
    BitSet free = Bits.minus(program.atoms().ordinary(), program.atoms().facts());
    AtomicBoolean found = new AtomicBoolean();
    CountedCall.Ending ending =
        decide(
            program.atoms().count(),
            sink -> LazySupports.write(program.rules()::forEach, free, sink),
            new int[0],
            Goal.enumerate(1).within(conflicts),
            stop,
            answer -> found.set(true));
    return !found.get() && ending != CountedCall.Ending.STOPPED;
  }

  /** Returns the candidate if it satisfies the rules that it must. */
  public Candidate checked(Candidate candidate) {
    Optional<String> fault = CandidateCheck.fault(program, candidate, semantics);
    if (fault.isPresent()) {
      throw wrongAnswer(fault.get());
    }
    return candidate;
  }

  public SolverException lostAnswer() {
    return wrongAnswer("it found no answer set where another call found one");
  }

  public SolverException wrongAnswer(String fault) {
    return new SolverException(
        solver.name() + " gave a wrong answer, which is not reported: " + fault);
  }
}
