package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/**
 * The completion lets atoms on a loop support each other. This tells which a rule can really
 * derive.
 */
final class Derivable {
  private final int atoms;
  private final RuleStore rules;
  private final IntArrayList handles = new IntArrayList();

  /** For each atom, pairs of the number of a rule that reads it and its weight there. */
  private final Adjacency readers;

  Derivable(int atoms, RuleStore rules) {
    this.atoms = atoms;
    this.rules = rules;
    rules.visit((handle, rule) -> handles.add(handle));
    readers =
        new Adjacency(
            atoms,
            entries -> {
              Rule rule = new Rule();
              for (int number = 0; number < handles.size(); number++) {
                rules.read(handles.get(number), rule);
                for (int i = 0; !rule.head.isEmpty() && i < rule.body.size(); i++) {
                  if (rule.body.get(i) > 0) {
                    entries.add(rule.body.get(i), number);
                    entries.add(rule.body.get(i), rule.weighted ? rule.weights.get(i) : 1);
                  }
                }
              }
            });
  }

  /** No answer set that fits what is known has any of these atoms. */
  BitSet underivable(Inference known) {
    BitSet left = Bits.upTo(atoms);
    IntArrayList derived = new IntArrayList();
    long[] missing = new long[handles.size()];
    Rule rule = new Rule();
    for (int number = 0; number < missing.length; number++) {
      rules.read(handles.get(number), rule);
      missing[number] = rule.weighted ? rule.bound : rule.body.size();
      for (int i = 0; i < rule.body.size(); i++) {
        if (rule.body.get(i) < 0 && !known.isFalse(rule.body.get(i))) {
          missing[number] -= rule.weighted ? rule.weights.get(i) : 1;
        }
      }
      if (missing[number] <= 0) {
        derive(rule, known, left, derived);
      }
    }
    for (int next = 0; next < derived.size(); next++) {
      for (int i = readers.start(derived.get(next)); i < readers.end(derived.get(next)); i += 2) {
        int number = readers.value(i);
        if (missing[number] > 0 && (missing[number] -= readers.value(i + 1)) <= 0) {
          derive(rules.read(handles.get(number), rule), known, left, derived);
        }
      }
    }
    return left;
  }

  private static void derive(Rule rule, Inference known, BitSet left, IntArrayList derived) {
    for (int i = 0; i < rule.head.size(); i++) {
      int atom = rule.head.get(i);
      if (left.get(atom) && !known.isFalse(atom)) {
        left.clear(atom);
        derived.add(atom);
      }
    }
  }
}
