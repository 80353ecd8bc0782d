package org.paracoh.internal.search.count;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;

/**
 * Looks for shortages in one program. It propagates the {@link Completion}, takes one family of
 * {@link Demands} at a time, finds the {@link Resources} that those use, and tries to meet them
 * with a {@link Flow}. Nothing is believed that the {@link Checker} has not accepted.
 *
 * <p>The work on a question is bounded by the size of the program, and does not depend on the
 * clock.
 */
public final class Counting {
  private static final int MOST_RULES = 6_000_000;

  /** Several times what a rule takes, as the heap holds the program too, and other counts. */
  private static final int HEAP_PER_RULE = 400;

  private static final long LEAST_WORK = 3_000_000;
  private static final long WORK_PER_TERM = 40;

  /**
   * Looking further costs more, and stray exclusions then get in the way of the natural cliques.
   */
  private static final int[] LOOKAHEADS = {2, 4};

  private static final int TURNS_OF_RESOURCES = 4;

  private static final Proof BY_PROPAGATION = new Proof(List.of(), List.of());

  /** The most steps of work on a linear program, which is some seconds. */
  static final long FULL_EFFORT = 3_000_000_000L;

  /** So many steps take a fraction of the time of a solver's conflict. */
  private static final long EFFORT_PER_CONFLICT = 3000;

  /** A total miss below this is none. */
  private static final double TOLERANCE = 0.01;

  private final Knowledge knowledge;
  private final Work work;
  private final Propagation known;
  private @Nullable Derivable derivable;
  private int rejections;

  Counting(int atoms, RuleStore rules, Atoms names, Stop stop) {
    work = new Work(stop);
    knowledge = new Knowledge(atoms, rules, names, work);
    known = knowledge.known;
  }

  /** Whether a count of this program fits in memory. */
  public static boolean canHold(GroundProgram program) {
    return program.rules().size()
        <= Math.min(MOST_RULES, Runtime.getRuntime().maxMemory() / HEAP_PER_RULE);
  }

  /** For rules that were made from a program, whose atoms keep their numbers. */
  public static Counting of(GroundProgram from, int atoms, Consumer<RuleSink> rules, Stop stop) {
    RuleStore store = new RuleStore();
    rules.accept(store);
    return new Counting(atoms, store, from.atoms(), stop);
  }

  /**
   * The smallest shortage that is found. Empty if none is, and also where propagation alone refutes
   * the program.
   */
  public static Optional<GroundShortage> shortage(GroundProgram program, Stop stop) {
    if (!canHold(program)) {
      return Optional.empty();
    }
    Counting counting =
        new Counting(program.atoms().count(), program.rules(), program.atoms(), stop);
    return counting
        .find(0)
        .filter(proof -> !proof.needs().isEmpty() && counting.accepts(proof))
        .map(proof -> new Grounds(counting.known, counting.checker(), program.rules()).of(proof));
  }

  /**
   * Whether it finds a shortage that has something to share out. What follows from propagation
   * alone is left to the solver.
   *
   * @param conflicts the budget of the solver call that it stands beside, or 0 for none
   */
  public boolean findsShortage(long conflicts) {
    Optional<Proof> proof = find(0);
    return proof.isPresent()
        ? proof.get().limits().stream().anyMatch(limit -> limit.most() > 0) && accepts(proof.get())
        : refutesLinearly(checker(), effort(conflicts));
  }

  public boolean findsShortage() {
    return findsShortage(100_000);
  }

  private static long effort(long conflicts) {
    return conflicts == 0
        ? FULL_EFFORT
        : Math.min(conflicts, FULL_EFFORT / EFFORT_PER_CONFLICT) * EFFORT_PER_CONFLICT;
  }

  private boolean refutesLinearly(Inference checker, long effort) {
    if (!knowledge.isLinearWithin(effort)) {
      return false;
    }
    long limit = work.spent() + effort;
    Knowledge all = knowledge.with(knowledge.lemmas(checker), checker);
    if (all.known.hasConflict()) {
      return all.checker().isAbsurd();
    }
    Relaxation relaxation = new Relaxation(all, Inequality.TRIVIAL, limit);
    for (boolean more = true; more; ) {
      more = relaxation.advance(TOLERANCE);
      if (relaxation.bound() > TOLERANCE / 10) {
        boolean accepted = LinearChecker.refutes(all.checker(), relaxation.combination());
        rejections += accepted ? 0 : 1;
        return accepted;
      }
    }
    return false;
  }

  /**
   * Whether it shows that a literal holds in every answer set, as otherwise there is a shortage or
   * a true atom that nothing derives. Later questions then build on that.
   */
  public boolean proves(int literal) {
    if (derivable == null) {
      derivable = new Derivable(knowledge.atoms, knowledge.rules);
      derivable.underivable(checker()).stream().forEach(atom -> learn(-atom));
    }
    if (known.hasConflict() || !known.isOpen(literal)) {
      return checker().isAbsurd() || checker().isFalse(-literal);
    }
    Inference checker = checker();
    Derivable loops = derivable;
    int mark = known.size();
    known.assume(-literal);
    work.spend(known.hasConflict() ? 0 : knowledge.rules.size());
    boolean proved =
        checker.supposing(
            -literal,
            known.stepsSince(mark),
            () ->
                checker.isAbsurd()
                    || loops.underivable(checker).stream().anyMatch(atom -> checker.isFalse(-atom))
                    || find(mark).filter(proof -> accepts(checker, proof)).isPresent());
    known.undo(mark);
    if (proved) {
      learn(literal);
    }
    return proved;
  }

  /** Takes in a literal that is proved to hold in every answer set. */
  public void learn(int literal) {
    knowledge.learn(literal);
  }

  /**
   * Shares the resources out, supposing each of the wishes that propagation allows.
   *
   * @param turn the two largest families of demands take turns, as what suits one may not suit the
   *     other
   */
  public Allocation allocate(int[] wishes, IntPredicate preferred, int turn) {
    if (known.hasConflict()) {
      return Allocation.NONE;
    }
    long limit = limit();
    int start = known.size();

    for (int i = 0; i < wishes.length && work.spent() < limit; i++) {
      int mark = known.size();
      if (known.isOpen(wishes[i])) {
        known.assume(wishes[i]);
      }
      if (known.hasConflict()) {
        known.undo(mark);
      }
    }
    Allocation allocation = allocate(start, preferred, turn, limit);
    known.undo(start);
    return allocation;
  }

  private Allocation allocate(int mark, IntPredicate preferred, int turn, long limit) {
    List<List<Demand>> families = new Demands(known, knowledge.names, mark, work).families();
    if (turn % 2 == 1 && families.size() > 1) {
      Collections.swap(families, 0, 1);
    }
    for (List<Demand> demands : families) {
      Family family = new Family(demands, known.completion.variables());
      List<Resource> resources = new Resources(known, family, LOOKAHEADS[0], work, limit).next();
      if (!resources.isEmpty()) {
        return new Flow(
                family, resources, measures(family, resources).get(0), known.completion, work)
            .allocation(preferred, limit);
      }
    }
    return Allocation.NONE;
  }

  private long limit() {
    return work.spent() + LEAST_WORK + WORK_PER_TERM * known.completion.terms();
  }

  /** The steps of work so far. */
  public long work() {
    return work.spent();
  }

  /** The proofs that the checker has turned down. Each is a fault of the search. */
  int rejections() {
    return rejections;
  }

  /** Unchecked. What was assumed since the mark is looked at first. */
  Optional<Proof> find(int mark) {
    if (known.hasConflict()) {
      return Optional.of(BY_PROPAGATION);
    }
    long limit = limit();
    List<List<Demand>> families = new Demands(known, knowledge.names, mark, work).families();
    for (int lookahead : LOOKAHEADS) {
      for (int i = 0; i < families.size() && work.spent() < limit; i++) {
        Family family = new Family(families.get(i), known.completion.variables());
        Optional<Flow.Cut> cut = cut(family, lookahead, limit);
        if (cut.isPresent()) {
          return Optional.of(new ProofWriter(known, family, lookahead).write(cut.get()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Flow.Cut> cut(Family family, int lookahead, long limit) {
    // The resources leave a part of the work to the flows.
    Resources all =
        new Resources(known, family, lookahead, work, limit - (limit - work.spent()) / 4);
    for (int turn = 0; turn < TURNS_OF_RESOURCES && work.spent() < limit; turn++) {
      List<Resource> resources = all.next();
      if (resources.isEmpty()) {
        break;
      }
      for (int[] amounts : measures(family, resources)) {
        Optional<Flow.Cut> cut =
            new Flow(family, resources, amounts, known.completion, work).smallestCut(limit);
        if (cut.isPresent()) {
          return cut;
        }
      }
    }
    return Optional.empty();
  }

  /** What an item may stand for: 1, or else what it weighs in its demand or its resource. */
  private List<int[]> measures(Family family, List<Resource> resources) {
    int[] ones = new int[family.items()];
    Arrays.fill(ones, 1);
    int[] weights = family.weight.clone();
    for (Resource resource : resources) {
      for (int i = 0; i < resource.terms().length; i++) {
        int item = resource.items()[i];
        weights[item] = Math.max(weights[item], known.completion.weight(resource.terms()[i]));
      }
    }
    return Arrays.equals(ones, weights) ? List.of(ones) : List.of(ones, weights);
  }

  boolean accepts(Proof proof) {
    return accepts(checker(), proof);
  }

  private boolean accepts(Inference checker, Proof proof) {
    boolean accepted = Checker.accepts(checker, proof);
    rejections += accepted ? 0 : 1;
    return accepted;
  }

  Inference checker() {
    return knowledge.checker();
  }
}
