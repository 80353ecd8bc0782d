package org.paracoh.internal.search.rewrite;

import java.util.BitSet;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Beliefs;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/** What both rewritings share: the added atoms, and rules that read "not" among the beliefs. */
abstract class Relaxation implements Rewritten {
  final GroundProgram program;
  final boolean equilibrium;
  private final BitSet believable;
  private final int[] there;
  private final int[] gap;
  private final BitSet doubled = new BitSet();
  private int lastAtom;

  Relaxation(GroundProgram program, Semantics semantics, BitSet believable) {
    this.program = program;
    this.believable = believable;
    equilibrium = Beliefs.haveConsequences(semantics);
    lastAtom = program.atoms().count();
    there = new int[lastAtom + 1];
    gap = new int[lastAtom + 1];
  }

  int newAtom() {
    return ++lastAtom;
  }

  int lastAtom() {
    return lastAtom;
  }

  void addGap(int atom) {
    gap[atom] = newAtom();
  }

  /** Names the atom that holds when this one is true or believed. */
  void setThere(int atom, int copy) {
    there[atom] = copy;
    doubled.set(atom);
  }

  /** Gives a copy to each helper whose value beliefs can change, once the atoms have theirs. */
  void doubleHelpers() {
    BitSet needed = program.helpers().readThere();
    if (!doubled.isEmpty()) {
      program
          .helpers()
          .forEachDefinition(
              rule -> {
                int helper = rule.soleHead();
                boolean read =
                    needed.get(helper) || (equilibrium && !program.atoms().isTerm(helper));
                if (read && !doubled.get(helper) && rule.positiveBodyMeets(doubled)) {
                  setThere(helper, newAtom());
                }
              });
    }
  }

  @Override
  public BitSet believable() {
    return believable;
  }

  @Override
  public int gap(int atom) {
    return gap[atom];
  }

  @Override
  public int there(int literal) {
    int copy = there[Math.abs(literal)];
    return copy == 0 ? literal : literal > 0 ? copy : -copy;
  }

  void rewrite(Rule rule, Rule out, RuleSink sink) {
    if (equilibrium && rule.isConstraint()) {
      sink.add(bodyThere(rule, out.clear()));
      return;
    }
    sink.add(bodyHere(rule, out.clear().headOf(rule)));
    int head = rule.soleHead();
    if (program.helpers().isAbbreviation(head)) {
      if (there[head] != 0) {
        sink.add(bodyThere(rule, out.clear().derive(there[head])));
      }
    } else if (equilibrium && rule.choice) {
      for (int i = 0; i < rule.head.size(); i++) {
        if (gap[rule.head.get(i)] != 0) {
          sink.add(bodyHere(rule, out.clear().when(gap[rule.head.get(i)])));
        }
      }
    } else if (equilibrium && !rule.weighted && rule.positiveBodyMeets(doubled)) {
      bodyThere(rule, out.clear());
      for (int i = 0; i < rule.head.size(); i++) {
        out.when(there(-rule.head.get(i)));
      }
      sink.add(out);
    }
  }

  private Rule bodyHere(Rule rule, Rule out) {
    for (int i = 0; i < rule.body.size(); i++) {
      out.when(relaxed(rule.body.get(i)));
    }
    return out.weightsOf(rule);
  }

  private Rule bodyThere(Rule rule, Rule out) {
    for (int i = 0; i < rule.body.size(); i++) {
      out.when(there(rule.body.get(i)));
    }
    return out.weightsOf(rule);
  }

  void labelCopies(String thereRole, Rewritten.Labels labels) {
    for (int atom = 1; atom < there.length; atom++) {
      if (there[atom] != 0) {
        labels.label(there[atom], thereRole, atom);
      }
      if (gap[atom] != 0) {
        labels.label(gap[atom], "gap", atom);
      }
    }
  }
}
