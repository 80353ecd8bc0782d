package org.paracoh.internal.diagnose.trace;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.paracoh.api.Derivation;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.format.RuleText;

/** Derivations for a ground file, from its rules as they are. */
final class GroundDerivations {
  private static final int DEEPEST = 10;
  private static final int MOST_STEPS = 40;
  private static final int MOST_BRANCHES = 3;
  private static final int MOST_SWEEPS = 50;

  private final GroundRules rules;
  private final Atoms atoms;
  private final BitSet gap;
  private final BitSet there;
  private final Adjacency defining;
  private final IntIntHashMap supports = new IntIntHashMap();
  private final List<Derivation.Step> steps = new ArrayList<>();
  private final BitSet seen = new BitSet();
  private final BitSet absentAbove = new BitSet();

  GroundDerivations(GroundRules rules, GroundProgram program, Candidate candidate) {
    this.rules = rules;
    atoms = program.atoms();
    gap = candidate.gap();
    there = program.helpers().there(candidate.here(), gap);
    defining = program.rules().byAtom(atoms.count(), rule -> rule.head, new BitSet());
    findSupports(program);
  }

  /** Derives the true atoms from the facts up, so that no support rests on itself. */
  private void findSupports(GroundProgram program) {
    BitSet derived = Bits.copy(gap);
    for (int sweep = 0, before = -1; sweep < MOST_SWEEPS && supports.size() > before; sweep++) {
      before = supports.size();
      int[] index = {0};
      program
          .rules()
          .forEach(
              rule -> {
                for (int i = 0; i < rule.head.size(); i++) {
                  int head = rule.head.get(i);
                  if (there.get(head) && !derived.get(head) && rule.bodyHolds(derived, there)) {
                    derived.set(head);
                    supports.put(head, index[0]);
                  }
                }
                index[0]++;
              });
    }
  }

  Derivation ofConstraint(int index) {
    steps.clear();
    seen.clear();
    explain(rules.written(index), true, Integer.MAX_VALUE, 0);
    return new Derivation(Optional.empty(), List.of(), steps);
  }

  /** The literals of a body that hold, or those that fail. */
  private void explain(Rule rule, boolean holding, int most, int depth) {
    Arrays.stream(rule.body.toArray())
        .filter(literal -> holds(literal) == holding)
        .limit(most)
        .forEach(literal -> why(Math.abs(literal), depth));
  }

  private boolean holds(int literal) {
    return there.get(Math.abs(literal)) == (literal > 0);
  }

  private void why(int atom, int depth) {
    if (depth > DEEPEST || steps.size() >= MOST_STEPS || seen.get(atom)) {
      return;
    }
    seen.set(atom);
    if (gap.get(atom)) {
      add(atom, Derivation.Kind.BELIEVED, -1, depth, "is believed");
    } else if (supports.containsKey(atom)) {
      whyTrue(atom, supports.get(atom), depth);
    } else if (defining.start(atom) == defining.end(atom)) {
      add(atom, Derivation.Kind.UNDEFINED, -1, depth, "is absent: no rule derives it");
    } else if (!there.get(atom)) {
      absentAbove.set(atom);
      for (int i = defining.start(atom);
          i < Math.min(defining.end(atom), defining.start(atom) + MOST_BRANCHES);
          i++) {
        whyNotBy(atom, defining.value(i), depth);
      }
      absentAbove.clear(atom);
    }
  }

  private void whyTrue(int atom, int index, int depth) {
    Rule rule = rules.written(index);
    if (rule.isFact()) {
      add(atom, Derivation.Kind.FACT, index, depth, "is a fact");
    } else if (rule.soleHead() == 0) {
      add(atom, Derivation.Kind.CHOSEN, index, depth, "was chosen");
    } else {
      add(atom, Derivation.Kind.DERIVED, index, depth, "is derived");
      explain(rule, true, Integer.MAX_VALUE, depth + 1);
    }
  }

  private void whyNotBy(int atom, int index, int depth) {
    Rule rule = rules.written(index);
    int failing =
        Arrays.stream(rule.body.toArray()).filter(literal -> !holds(literal)).findFirst().orElse(0);
    if (rule.bodyHolds(there, there)) {
      add(atom, Derivation.Kind.NOT_CHOSEN, index, depth, "was not chosen");
    } else if (rule.weighted) {
      add(
          atom,
          Derivation.Kind.BLOCKED,
          index,
          depth,
          "is absent: too few literals hold to reach " + rule.bound);
      explain(rule, false, MOST_BRANCHES, depth + 1);
    } else if (failing > 0 && absentAbove.get(failing)) {
      add(
          atom,
          Derivation.Kind.LOOP,
          index,
          depth,
          "is absent: it needs "
              + atoms.name(failing)
              + " in turn, and the loop has no outside support");
    } else {
      add(
          atom,
          Derivation.Kind.BLOCKED,
          index,
          depth,
          "is absent: it needs " + new RuleText(atoms::name).literal(failing));
      why(Math.abs(failing), depth + 1);
    }
  }

  private void add(int atom, Derivation.Kind kind, int rule, int depth, String text) {
    steps.add(
        new Derivation.Step(
            atoms.name(atom),
            kind,
            rule < 0 ? Optional.empty() : Optional.of(rules.place(rule)),
            depth,
            atoms.name(atom) + " " + text));
  }
}
