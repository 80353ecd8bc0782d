package org.paracoh.internal.search.reduce;

import java.util.BitSet;
import java.util.function.Consumer;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.CandidateCheck;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/**
 * Lets the solver choose some atoms freely, with their rules as mere constraints. For an atom in
 * the head of many disjunctions, tracking which of them supports it is most of a solver's work.
 *
 * <p>No answer set is lost, so a refutation stands. An answer stands if it is founded; otherwise
 * supports are put back.
 */
public final class LazySupports {
  private static final int MANY_DISJUNCTIONS = 32;

  private final GroundProgram program;
  private volatile BitSet free;
  private boolean refined;

  private LazySupports(GroundProgram program, BitSet free) {
    this.program = program;
    this.free = free;
  }

  public static LazySupports none(GroundProgram program) {
    return new LazySupports(program, new BitSet());
  }

  /** Frees nothing unless that concerns most of the rules. */
  public static LazySupports of(GroundProgram program) {
    if (!program.disjunctive()) {
      return none(program);
    }
    int[] disjunctions = new int[program.atoms().count() + 1];
    BitSet crowded = new BitSet();
    program
        .rules()
        .forEach(
            rule -> {
              for (int i = 0; !rule.choice && rule.head.size() > 1 && i < rule.head.size(); i++) {
                if (++disjunctions[rule.head.get(i)] == MANY_DISJUNCTIONS) {
                  crowded.set(rule.head.get(i));
                }
              }
            });
    BitSet free =
        Bits.minus(Bits.common(crowded, program.atoms().ordinary()), program.atoms().facts());
    int[] concerned = {0};
    program.rules().forEach(rule -> concerned[0] += rule.headMeets(free) ? 1 : 0);
    return 2L * concerned[0] > program.rules().size()
        ? new LazySupports(program, free)
        : none(program);
  }

  /** The atoms that are free now. */
  public BitSet free() {
    return free;
  }

  /** Writes rules with these atoms free. */
  public static void write(Consumer<RuleSink> rules, BitSet free, RuleSink sink) {
    if (free.isEmpty()) {
      rules.accept(sink);
      return;
    }
    Rule out = new Rule();
    free.stream().forEach(atom -> sink.add(out.clear().choose(atom)));
    rules.accept(
        rule -> {
          if (rule.choice || rule.weighted || !rule.headMeets(free)) {
            sink.add(rule);
            return;
          }
          out.clear().bodyOf(rule);
          for (int i = 0; i < rule.head.size(); i++) {
            int atom = rule.head.get(i);
            if (free.get(atom)) {
              out.when(-atom);
            } else {
              out.derive(atom);
            }
          }
          sink.add(out);
        });
  }

  /**
   * Whether an answer that was found with these atoms free is one of the program itself. After the
   * first that is not, its unfounded atoms get their supports back, and after the second all atoms
   * do.
   */
  public boolean accepts(Candidate answer, BitSet wereFree) {
    BitSet unfounded =
        wereFree.isEmpty()
            ? wereFree
            : Bits.common(CandidateCheck.unfounded(program, answer), wereFree);
    if (!unfounded.isEmpty()) {
      restore(unfounded);
    }
    return unfounded.isEmpty();
  }

  private synchronized void restore(BitSet unfounded) {

    free = refined ? new BitSet() : Bits.minus(free, unfounded);
    refined = true;
  }
}
