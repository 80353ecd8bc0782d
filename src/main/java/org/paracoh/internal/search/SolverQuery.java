package org.paracoh.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.InputException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.Components;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.search.count.Counting;
import org.paracoh.internal.search.reduce.LazySupports;
import org.paracoh.internal.search.reduce.RuleIndex;
import org.paracoh.internal.search.rewrite.Rewritten;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;

/** A rewritten program with extra rules: what the next solver call is given. */
public final class SolverQuery {
  private final Search search;
  private final Rewritten rewritten;
  private final RuleStore extra = new RuleStore();
  private final int[] believable;
  private final BitSet facts;
  private int lastAtom;
  private @Nullable BitSet ceiling;
  private LazySupports supports;

  /**
   * The last answer of a call, checked, and whether the call proved that nothing more exists.
   *
   * @param counted whether that proof came from counting, and not from the solver
   */
  public record Attempt(Optional<Candidate> found, boolean exhausted, boolean counted) {
    public Attempt(Optional<Candidate> found, boolean exhausted) {
      this(found, exhausted, false);
    }

    public boolean refuted() {
      return exhausted && found.isEmpty();
    }
  }

  SolverQuery(Search search, Rewritten rewritten) {
    this.search = search;
    this.rewritten = rewritten;
    believable = Bits.members(rewritten.believable());
    facts = search.program().atoms().facts();
    lastAtom = rewritten.atomCount();
    supports = LazySupports.none(search.program());
  }

  public SolverQuery copy() {
    SolverQuery copy = new SolverQuery(search, rewritten);
    extra.forEach(copy.extra);
    copy.lastAtom = lastAtom;
    copy.ceiling = ceiling;
    copy.supports = supports;
    return copy;
  }

  /** Lets {@link #attempt} leave out supports. */
  SolverQuery with(LazySupports lazy) {
    supports = lazy;
    return this;
  }

  public int newAtom() {
    return ++lastAtom;
  }

  public SolverQuery add(Rule rule) {
    extra.add(rule);
    return this;
  }

  /** The solver's atom for "this one is believed"; 0 if it cannot be. */
  public int gap(int atom) {
    return rewritten.believable().get(atom) ? rewritten.gap(atom) : 0;
  }

  public int there(int literal) {
    return rewritten.there(literal);
  }

  public int[] gapAtoms() {
    int[] gaps = new int[believable.length];
    Arrays.setAll(gaps, i -> rewritten.gap(believable[i]));
    return gaps;
  }

  /** For each original atom and each gap atom its component, counted from 1; 0 for all others. */
  public int[] components() {
    Components components = new Components(search.program());
    int[] numbers = new int[lastAtom + 1];
    int count = 0;
    for (int atom = 1; atom <= search.program().atoms().count(); atom++) {
      int root = components.of(atom);
      if (numbers[root] == 0) {
        numbers[root] = ++count;
      }
      numbers[atom] = numbers[root];
    }
    for (int atom : believable) {
      numbers[rewritten.gap(atom)] = numbers[atom];
    }
    return numbers;
  }

  public SolverQuery forbid(int atom) {
    return add(new Rule().when(gap(atom)));
  }

  public SolverQuery require(int atom) {
    return add(new Rule().when(-gap(atom)));
  }

  /** Rules out a gap and all its supersets. */
  public SolverQuery block(BitSet gap) {
    if (!Bits.minus(gap, rewritten.believable()).isEmpty()) {
      return this;
    }
    Rule all = new Rule();
    for (int atom : Bits.members(gap)) {
      all.when(gap(atom));
    }
    return add(all);
  }

  /** The paper's constraints Π_M: only strict subsets of a gap remain. */
  public SolverQuery below(BitSet gap) {
    for (int atom :
        Bits.members(Bits.minus(ceiling == null ? rewritten.believable() : ceiling, gap))) {
      forbid(atom);
    }
    ceiling = gap;
    return block(gap);
  }

  List<CostLevel> costs() {
    List<CostLevel> levels = new ArrayList<>();
    for (CostLevel level : search.program().costs()) {
      levels.add(level.map(rewritten::relaxed));
    }
    return levels;
  }

  /** Keeps the answer sets that cost at most as much, on every level. */
  SolverQuery costAtMost(List<Long> sums) {
    List<CostLevel> levels = costs();
    for (int i = 0; i < levels.size(); i++) {
      CostLevel level = levels.get(i).withoutRewards();
      if (Arrays.stream(level.weights()).asLongStream().sum() >= Integer.MAX_VALUE) {
        throw new InputException(
            InputException.Kind.TOO_LARGE,
            "the weights of priority "
                + level.priority()
                + " add up to over "
                + Integer.MAX_VALUE
                + ", which overflows a solver's bound; scale them down, or ask for one model");
      }
      int tooDear = newAtom();
      Rule rule =
          new Rule().derive(tooDear).atLeast((int) (sums.get(i) + levels.get(i).shift() + 1));
      rule.body.add(level.literals());
      rule.weights.add(level.weights());
      add(rule).add(new Rule().when(tooDear));
    }
    return this;
  }

  /** The paper's nextAnswerSet(Π, ⊥). */
  public Optional<Candidate> first(Stop stop) {
    return attempt(Goal.enumerate(1), stop).found();
  }

  /** For a goal whose last answer is all that counts. */
  public Attempt attempt(Goal goal, Stop stop) {
    while (true) {
      BitSet free = supports.free();
      AtomicReference<Candidate> last = new AtomicReference<>();
      CountedCall.Ending ending =
          search.decide(
              lastAtom,
              sink -> LazySupports.write(this::writeTo, free, sink),
              shown(everything()),
              goal,
              stop,
              answer -> last.set(withFacts(answer)));
      Optional<Candidate> found = Optional.ofNullable(last.get());
      if (found.isEmpty() || supports.accepts(found.get(), free)) {
        return new Attempt(
            found.map(search::checked),
            ending != CountedCall.Ending.STOPPED,
            ending == CountedCall.Ending.REFUTED_BY_COUNTING);
      }
    }
  }

  /** Hands over each answer, unchecked, until told false. */
  public Solver.Outcome run(Goal goal, Stop stop, Predicate<Candidate> answers) {
    return runShowing(everything(), goal, stop, answers);
  }

  /**
   * The same, where only these atoms are of interest. The answers leave out all others, and so
   * cannot be checked.
   */
  Solver.Outcome runShowing(BitSet atoms, Goal goal, Stop stop, Predicate<Candidate> answers) {
    return search.solve(
        lastAtom,
        this::writeTo,
        shown(atoms),
        goal,
        stop,
        answer -> answers.test(withFacts(answer)));
  }

  private BitSet everything() {
    return Bits.upTo(search.program().atoms().count());
  }

  private int[] shown(BitSet wanted) {
    return Bits.members(Bits.union(Bits.minus(wanted, facts), Bits.of(gapAtoms())));
  }

  private Candidate withFacts(BitSet answer) {
    return candidate(Bits.union(answer, facts));
  }

  /** Reads an answer set of this query, facts included. */
  public Candidate candidate(BitSet answer) {
    BitSet gap = new BitSet();
    for (int atom : believable) {
      if (answer.get(rewritten.gap(atom))) {
        gap.set(atom);
      }
    }
    if (ceiling != null && !Bits.isStrictSubset(gap, ceiling)) {
      throw search.wrongAnswer("its gap is not smaller than the last one");
    }
    return new Candidate(answer.get(0, search.program().atoms().count() + 1), gap);
  }

  /** The rules of this query, kept so that parts of them can be solved. */
  public RuleIndex index() {
    return new RuleIndex(lastAtom, Bits.copy(facts), this::writeTo);
  }

  /** Counting on the rules of this query. */
  public Counting counting(Stop stop) {
    return Counting.of(search.program(), lastAtom, this::writeTo, stop);
  }

  private void writeTo(RuleSink sink) {
    rewritten.writeTo(sink);
    extra.forEach(sink);
  }
}
