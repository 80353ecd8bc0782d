package org.paracoh.internal.search.reduce;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/**
 * What is left of a program once some atoms are fixed. Its answer sets, expanded, are those of the
 * program that agree with the fixed atoms.
 */
public final class Residual {
  private final RuleIndex index;
  private final BitSet fixedTrue = new BitSet();
  private final BitSet fixedFalse = new BitSet();
  private final BitSet eager = new BitSet();
  private final BitSet derivable;
  private final BitSet derived;
  private final IntArrayList queue = new IntArrayList();
  private final IntArrayList live = new IntArrayList();
  private final Rule rule = new Rule();
  private final Rule out = new Rule();

  public Residual(RuleIndex index) {
    this.index = index;
    derivable = Bits.copy(index.facts);
    derived = Bits.copy(index.facts);
  }

  public void fix(int atom, boolean value) {
    (value ? fixedTrue : fixedFalse).set(atom);
    eager.set(atom, value);
  }

  /** Takes an atom for a fact, whatever its rules. */
  public void assume(int atom) {
    fixedTrue.set(atom);
    derived.set(atom);
    markDerivable(atom);
  }

  /** Has an atom hold whenever a choice rule allows it. */
  public void alwaysChoose(int atom) {
    eager.set(atom);
  }

  /** To be called once. */
  public Reduced reduce() {
    findLiveRules();
    BitSet defined = new BitSet();
    BitSet definedAgain = new BitSet();
    // Live rules come after their premises, so one pass finds nearly all that is certain.
    forEachLive(
        simple -> {
          if (simple.isFact()) {
            derived.set(simple.soleHead());
          }
          for (int i = 0; i < simple.head.size(); i++) {
            (defined.get(simple.head.get(i)) ? definedAgain : defined).set(simple.head.get(i));
          }
        });
    BitSet settled = Bits.copy(derived);
    Reduced reduced = new Reduced(settled);
    // Of a recursion, long chains are left in which each atom only copies the one before.
    forEachLive(
        simple -> {
          boolean copies = isCopy(simple) && !definedAgain.get(simple.soleHead());
          if (!copies || !reduced.equate(simple.soleHead(), simple.body.get(0))) {
            reduced.add(simple);
          }
        });
    Bits.minus(fixedTrue, settled).stream().forEach(atom -> reduced.add(out.clear().when(-atom)));
    return reduced;
  }

  private static boolean isCopy(Rule rule) {
    return rule.soleHead() != 0 && !rule.weighted && rule.body.size() == 1 && rule.body.get(0) > 0;
  }

  /**
   * Those whose positive body can be derived, and whose negative body is not fixed against them.
   */
  private void findLiveRules() {
    int[] lacking = index.premises.clone();
    for (int number = 0; number < lacking.length; number++) {
      if (lacking[number] == 0) {
        revive(number);
      }
    }
    for (int next = 0; next < queue.size(); next++) {
      int atom = queue.get(next);
      for (int i = index.readers.start(atom); i < index.readers.end(atom); i++) {
        int number = index.readers.value(i);
        if (number >= 0 && --lacking[number] == 0) {
          revive(number);
        }
      }
    }
  }

  private void revive(int number) {
    if (derived.get(index.soleHeads[number])) {
      return;
    }
    index.read(number, rule);
    boolean certain = !rule.weighted;
    for (int i = 0; !rule.weighted && i < rule.body.size(); i++) {
      int literal = rule.body.get(i);
      if (literal < 0 && fixedTrue.get(-literal)) {
        return;
      }
      certain &= literal > 0 ? derived.get(literal) : fixedFalse.get(-literal);
    }
    if (certain && rule.soleHead() != 0 && !fixedFalse.get(rule.soleHead())) {
      derived.set(rule.soleHead());
    } else {
      live.add(number);
    }
    for (int i = 0; i < rule.head.size(); i++) {
      int atom = rule.head.get(i);
      if (!fixedFalse.get(atom)) {
        markDerivable(atom);
      }
    }
  }

  private void markDerivable(int atom) {
    if (!derivable.get(atom)) {
      derivable.set(atom);
      queue.add(atom);
    }
  }

  private void forEachLive(RuleSink sink) {
    for (int i = 0; i < live.size(); i++) {
      index.read(live.get(i), rule);
      if (rule.choice) {
        simplifyChoice(sink);
      } else if (!rule.headMeets(derived) && simplifyBody()) {
        addHeads(derivable::get);
        sink.add(out);
      }
    }
  }

  private void simplifyChoice(RuleSink sink) {
    for (int i = 0; i < rule.head.size(); i++) {
      int atom = rule.head.get(i);
      if (eager.get(atom) && isOpen(atom) && simplifyBody()) {
        sink.add(out.derive(atom));
      }
    }
    if (simplifyBody()) {
      addHeads(atom -> !eager.get(atom) && isOpen(atom));
      out.choice = true;
      if (!out.head.isEmpty()) {
        sink.add(out);
      }
    }
  }

  private boolean isOpen(int atom) {
    return derivable.get(atom) && !derived.get(atom);
  }

  private void addHeads(IntPredicate kept) {
    for (int i = 0; i < rule.head.size(); i++) {
      if (kept.test(rule.head.get(i))) {
        out.derive(rule.head.get(i));
      }
    }
  }

  /** Starts the output with the open literals. False if the body cannot hold. */
  private boolean simplifyBody() {
    out.clear();
    long lacking = rule.bound;
    long open = 0;
    for (int i = 0; i < rule.body.size(); i++) {
      int literal = rule.body.get(i);
      int atom = Math.abs(literal);
      // An atom that is only fixed as true still has to be founded, so it supports nothing by
      // itself.
      boolean isTrue =
          derived.get(atom) || (fixedTrue.get(atom) && (literal < 0 || rule.isConstraint()));
      if (!isTrue && derivable.get(atom)) {
        out.when(literal);
        if (rule.weighted) {
          out.weights.add(rule.weights.get(i));
          open += rule.weights.get(i);
        }
      } else if (rule.weighted) {
        lacking -= isTrue == literal > 0 ? rule.weights.get(i) : 0;
      } else if (isTrue != literal > 0) {
        return false;
      }
    }
    if (rule.weighted && lacking <= 0) {
      out.clear();
    } else if (rule.weighted) {
      out.atLeast((int) lacking);
    }
    return open >= lacking;
  }
}
