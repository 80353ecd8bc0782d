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

  private final int atoms;
  private final RuleStore rules;
  private final Atoms names;
  private final Work work;
  private final Propagation known;
  private @Nullable Inference checked;
  private @Nullable Derivable derivable;

  /** The checker has followed the propagation up to here. */
  private int followed;

  private int rejections;

  Counting(int atoms, RuleStore rules, Atoms names, Stop stop) {
    this.atoms = atoms;
    this.rules = rules;
    this.names = names;
    work = new Work(stop);
    known = new Propagation(new Completion(atoms, rules, work), work);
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
   */
  public boolean findsShortage() {
    return find(0)
        .filter(proof -> proof.limits().stream().anyMatch(limit -> limit.most() > 0))
        .filter(this::accepts)
        .isPresent();
  }

  /**
   * Whether it shows that a literal holds in every answer set, as otherwise there is a shortage or
   * a true atom that nothing derives. Later questions then build on that.
   */
  public boolean proves(int literal) {
    if (derivable == null) {
      derivable = new Derivable(atoms, rules);
      derivable.underivable(checker()).stream().forEach(atom -> learn(-atom));
    }
    if (known.hasConflict() || !known.isOpen(literal)) {
      return checker().isAbsurd() || checker().isFalse(-literal);
    }
    Inference checker = checker();
    Derivable loops = derivable;
    int mark = known.size();
    known.assume(-literal);
    work.spend(known.hasConflict() ? 0 : rules.size());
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
    checker().set(literal);
    if (known.isOpen(literal) && !known.hasConflict()) {
      known.assume(literal);
    }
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
    List<List<Demand>> families = new Demands(known, names, mark, work).families();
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
    List<List<Demand>> families = new Demands(known, names, mark, work).families();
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

  /** Brought up to date with the propagation, which must hold no assumption. */
  Inference checker() {
    if (checked == null) {
      checked = new Inference(atoms, rules);
    }
    checked.take(known.stepsSince(followed));
    followed = known.size();
    return checked;
  }
}
