package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.List;

/** How the helper atoms of a program are defined, and which atoms are read under "not". */
public final class Helpers {
  private final RuleStore rules;
  private final BitSet helpers;
  private final BitSet opaque = new BitSet();
  private final BitSet frozen = new BitSet();
  private final BitSet readThere = new BitSet();
  private final IntArrayList definitions = new IntArrayList();

  Helpers(Atoms atoms, RuleStore rules, List<CostLevel> costs) {
    this.rules = rules;
    helpers = atoms.helpers;
    IntArrayList defining = new IntArrayList();
    rules.visit((handle, rule) -> classify(handle, rule, defining));
    for (CostLevel level : costs) {
      for (int literal : level.literals()) {
        if (literal < 0 && helpers.get(-literal)) {
          readThere.set(-literal);
        }
      }
    }
    if (!defining.isEmpty()) {
      order(atoms.count(), defining.toArray());
      traceDown(defining.toArray());
    }
    frozen.andNot(helpers);
  }

  private void classify(int handle, Rule rule, IntArrayList defining) {
    for (int i = 0; i < rule.body.size(); i++) {
      if (rule.body.get(i) < 0) {
        readThere.set(-rule.body.get(i));
      }
    }
    if (rule.headMeets(helpers)) {
      defining.add(handle);
      for (int i = 0; rule.soleHead() == 0 && i < rule.head.size(); i++) {
        if (helpers.get(rule.head.get(i))) {
          opaque.set(rule.head.get(i));
        }
      }
    }
  }

  /** Kahn's algorithm. A helper that it cannot reach hangs on a cycle of helpers. */
  private void order(int atoms, int[] defining) {
    Rule rule = new Rule();
    int[] openRules = new int[atoms + 1];
    int[] openLiterals = new int[defining.length];
    BitSet pending = new BitSet();
    for (int handle : defining) {
      int head = rules.read(handle, rule).soleHead();
      if (head != 0 && !opaque.get(head)) {
        openRules[head]++;
        pending.set(head);
      }
    }
    Adjacency readers =
        new Adjacency(
            atoms,
            entries -> {
              for (int index = 0; index < defining.length; index++) {
                rules.read(defining[index], rule);
                openLiterals[index] = pending.get(rule.soleHead()) ? 0 : 1;
                for (int i = 0; i < rule.body.size(); i++) {
                  if (pending.get(Math.abs(rule.body.get(i)))) {
                    entries.add(Math.abs(rule.body.get(i)), index);
                    openLiterals[index]++;
                  }
                }
              }
            });
    IntArrayList ready = new IntArrayList();
    for (int index = 0; index < defining.length; index++) {
      if (openLiterals[index] == 0) {
        ready.add(defining[index]);
      }
    }
    for (int next = 0; next < ready.size(); next++) {
      int head = rules.read(ready.get(next), rule).soleHead();
      if (--openRules[head] == 0) {
        pending.clear(head);
        for (int i = readers.start(head); i < readers.end(head); i++) {
          if (--openLiterals[readers.value(i)] == 0) {
            ready.add(defining[readers.value(i)]);
          }
        }
      }
    }
    opaque.or(pending);
    for (int handle : ready.toArray()) {
      if (!opaque.get(rules.read(handle, rule).soleHead())) {
        definitions.add(handle);
      }
    }
  }

  private void traceDown(int[] defining) {
    Rule rule = new Rule();
    for (int i = 0; !opaque.isEmpty() && i < defining.length; i++) {
      if (rules.read(defining[i], rule).headMeets(opaque)) {
        rule.markAtoms(frozen);
        if (rule.headMeets(readThere) || rule.soleHead() == 0) {
          rule.markAtoms(readThere);
        }
      }
    }
    expand(frozen);
    expand(readThere);
  }

  /** The plain definitions, each after all those of the helpers in its body. */
  public void forEachDefinition(RuleSink sink) {
    Rule rule = new Rule();
    for (int i = 0; i < definitions.size(); i++) {
      sink.add(rules.read(definitions.get(i), rule));
    }
  }

  /** Whether an atom is a helper with a plain definition, or with none at all. */
  public boolean isAbbreviation(int atom) {
    return helpers.get(atom) && !opaque.get(atom);
  }

  /** The atoms and helpers that some rule reads under "not", directly or through helpers. */
  public BitSet readThere() {
    return Bits.copy(readThere);
  }

  /**
   * The ordinary atoms behind helpers that are no plain definitions, such as those of saturation.
   * Such a helper has no value of its own among beliefs, so these atoms cannot be believed.
   */
  public BitSet frozen() {
    return Bits.copy(frozen);
  }

  /** Y: what is true or believed, with the helpers that follow from it. */
  public BitSet there(BitSet here, BitSet gap) {
    BitSet there = Bits.minus(Bits.union(here, gap), Bits.minus(helpers, opaque));
    forEachDefinition(
        rule -> {
          if (rule.bodyHolds(there, there)) {
            there.set(rule.soleHead());
          }
        });
    return there;
  }

  /** Adds to a set whatever the definitions of its helpers read. */
  public void expand(BitSet atoms) {
    Rule rule = new Rule();
    for (int index = definitions.size() - 1; index >= 0; index--) {
      if (atoms.get(rules.read(definitions.get(index), rule).soleHead())) {
        rule.markAtoms(atoms);
      }
    }
  }
}
