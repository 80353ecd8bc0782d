package org.paracoh.internal.search.count;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.program.Signature;

/**
 * Looks for shortages in one program: with a {@link FlowSearch}, which is quick at any size, and
 * then with a {@link LinearSearch}, to which the spelling of a limit does not matter. Nothing is
 * believed that the {@link Checker} or the {@link LinearChecker} has not accepted.
 *
 * <p>The work on a question is counted in steps, and does not depend on the clock.
 */
public final class Counting {
  /** The most steps of work on a linear program, which is some seconds. */
  static final long FULL_EFFORT = 3_000_000_000L;

  /** For a shortage that nobody waits for. */
  private static final long LIGHT_EFFORT = 25_000_000L;

  /** So many steps take a fraction of the time of a solver's conflict. */
  private static final long EFFORT_PER_CONFLICT = 3000;

  /** Many a small conflict adds up to a contradiction, but is better told as a chain of reasons. */
  private static final int MANY_DEMANDS = 10;

  private static final int TERMS_PER_RULE = 3;

  private static final int MOST_RULES = 6_000_000;

  /** Several times what a rule takes, as the heap holds the program too, and other counts. */
  private static final int HEAP_PER_RULE = 400;

  private final Knowledge knowledge;
  private final Propagation known;
  private final FlowSearch flows;
  private @Nullable Derivable derivable;

  Counting(int atoms, RuleStore rules, Atoms names, Stop stop) {
    knowledge = new Knowledge(atoms, rules, names, new Work(stop));
    known = knowledge.known;
    flows = new FlowSearch(knowledge);
  }

  /** Whether a count of this program fits in memory. */
  public static boolean canHold(GroundProgram program) {
    return program.rules().size()
        <= Math.min(MOST_RULES, Runtime.getRuntime().maxMemory() / HEAP_PER_RULE);
  }

  /** A guess, which needs no count, at whether its linear program is small enough. */
  public static boolean mayBeLinear(GroundProgram program) {
    return program.rules().size() <= Knowledge.MOST_LINEAR_TERMS / TERMS_PER_RULE;
  }

  public static Counting of(GroundProgram program, Stop stop) {
    return new Counting(program.atoms().count(), program.rules(), program.atoms(), stop);
  }

  /** For rules that were made from a program, whose atoms keep their numbers. */
  public static Counting of(GroundProgram from, int atoms, Consumer<RuleSink> rules, Stop stop) {
    RuleStore store = new RuleStore();
    rules.accept(store);
    return new Counting(atoms, store, from.atoms(), stop);
  }

  /**
   * Empty if none is found, and also where propagation alone refutes the program.
   *
   * @param thoroughly with all the effort that a verdict may take, however the result reads
   */
  public Optional<GroundShortage> shortage(boolean thoroughly) {
    Optional<GroundShortage> flow = flows.shortage();
    boolean doubtful =
        flow.filter(
                found -> isContrived(found) || found.parts().anyMatch(GroundShortage.Part::weighed))
            .isPresent();
    long effort = thoroughly && flow.isEmpty() ? FULL_EFFORT : (doubtful ? 4 : 1) * LIGHT_EFFORT;
    return LinearSearch.shortage(knowledge, true, effort)
        .filter(
            linear ->
                flow.isPresent()
                    ? readsBetter(linear, flow.get())
                    : thoroughly || linear.demands().size() >= MANY_DEMANDS)
        .or(() -> flow)
        .or(() -> thoroughly ? LinearSearch.shortage(knowledge, false, effort) : Optional.empty());
  }

  /**
   * A flow gives the smaller group, but it sees only one family of demands. A deficit in smaller
   * units is not a larger one.
   */
  private boolean readsBetter(GroundShortage linear, GroundShortage flow) {
    boolean plainUnits =
        linear.parts().allMatch(part -> part.times() == 1)
            || linear.parts().anyMatch(part -> part.weighed() && part.times() == 1);
    return plainUnits && (linear.deficit() > flow.deficit() || isContrived(flow));
  }

  /** A flow takes a guess such as "in or out" for a demand, and a limit for one of false atoms. */
  private boolean isContrived(GroundShortage flow) {
    return flow.demands().stream()
        .map(GroundShortage.Part::literals)
        .anyMatch(
            literals ->
                Arrays.stream(literals).anyMatch(each -> each < 0)
                    || (literals.length == 2
                        && !predicate(literals[0]).equals(predicate(literals[1]))));
  }

  private Optional<Signature> predicate(int atom) {
    Atoms names = knowledge.names;
    return atom <= names.count() && names.isNamed(atom)
        ? Optional.of(Signature.of(names.name(atom)))
        : Optional.empty();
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
        : LinearSearch.refutes(knowledge, knowledge.checker(), effort(conflicts));
  }

  private static long effort(long conflicts) {
    return conflicts == 0
        ? FULL_EFFORT
        : Math.min(conflicts, FULL_EFFORT / EFFORT_PER_CONFLICT) * EFFORT_PER_CONFLICT;
  }

  /**
   * Whether a flow shows that a literal holds in every answer set, as otherwise there is a
   * shortage, or else a true atom that nothing derives. Later questions then build on that.
   */
  public boolean proves(int literal) {
    Derivable loops = loops();
    int mark = known.size();
    return provesBy(
        literal,
        checker ->
            loops.underivable(checker).stream().anyMatch(atom -> checker.isFalse(-atom))
                || find(mark).filter(proof -> accepts(checker, proof)).isPresent());
  }

  /** The same by a linear program, with the effort that goes with a budget of conflicts. */
  public boolean provesLinearly(int literal, long conflicts) {
    long effort = effort(conflicts);
    return knowledge.isLinearWithin(effort)
        && provesBy(literal, checker -> LinearSearch.refutes(knowledge, checker, effort));
  }

  private Derivable loops() {
    if (derivable == null) {
      derivable = new Derivable(knowledge.atoms, knowledge.rules);
      derivable.underivable(knowledge.checker()).stream().forEach(atom -> learn(-atom));
    }
    return derivable;
  }

  private boolean provesBy(int literal, Predicate<Inference> refutes) {
    Inference checker = knowledge.checker();
    if (known.hasConflict() || !known.isOpen(literal)) {
      return checker.isAbsurd() || checker.isFalse(-literal);
    }
    int mark = known.size();
    known.assume(-literal);
    knowledge.work.spend(known.hasConflict() ? 0 : knowledge.rules.size());
    boolean proved =
        checker.supposing(
            -literal, known.stepsSince(mark), () -> checker.isAbsurd() || refutes.test(checker));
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
    return flows.allocate(wishes, preferred, turn);
  }

  /** The steps of work so far. */
  public long work() {
    return knowledge.work.spent();
  }

  int rejections() {
    return knowledge.work.rejections;
  }

  Optional<Proof> find(int mark) {
    return flows.find(mark);
  }

  boolean accepts(Proof proof) {
    return accepts(knowledge.checker(), proof);
  }

  private boolean accepts(Inference checker, Proof proof) {
    return knowledge.confirms(Checker.accepts(checker, proof));
  }
}
