package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/**
 * Inequalities that every answer set satisfies: each rule holds, and each true atom has a rule that
 * supports it. An inequality is a run of <em>terms</em>, each a literal with a weight; a clause is
 * one whose weights are 1. Variables above the atoms stand for rule bodies.
 *
 * <p>In all but the clause of a rule, the first term is the <em>escape</em>: it satisfies the
 * inequality alone, which is <em>in force</em> once that is false.
 */
final class Completion {
  /** That the other heads are false costs the square of their number to say. */
  private static final int MOST_EXCLUSIVE_HEADS = 8;

  final int atoms;

  /** For each {@link #index} of a literal, the clauses that hold it. */
  final Adjacency clauses;

  /** For each {@link #index} of a literal, its terms in weighted inequalities. */
  final Adjacency weightedTerms;

  private final IntArrayList starts = IntArrayList.from(0);
  private final IntArrayList literals = new IntArrayList();
  private final IntArrayList weights = new IntArrayList();
  private final IntArrayList origins = new IntArrayList();
  private final LongArrayList slacks = new LongArrayList();
  private final BitSet weighted = new BitSet();
  private final BitSet bridges = new BitSet();
  private final Rule support = new Rule();
  private int variables;

  Completion(int atoms, RuleStore rules, Work work) {
    this.atoms = atoms;
    variables = atoms;
    Adjacency definitions = Inference.definitions(atoms, rules);
    Rule rule = new Rule();
    BitSet supported = new BitSet();
    rules.visit(
        (handle, each) -> {
          work.spend(1L + each.body.size());
          addRule(handle, each);
          for (int i = 0; i < each.head.size(); i++) {
            int atom = each.head.get(i);
            if (!supported.get(atom)) {
              supported.set(atom);
              addSupports(atom, rules, definitions, rule);
            }
          }
        });
    for (int atom = 1; atom <= atoms; atom++) {
      if (!supported.get(atom)) {
        term(-atom, 1).close(~atom, 1);
      }
    }
    clauses = occurrences(false);
    weightedTerms = occurrences(true);
  }

  /** Numbers the literals from 2. */
  static int index(int literal) {
    return literal > 0 ? 2 * literal : 1 - 2 * literal;
  }

  int variables() {
    return variables;
  }

  int size() {
    return origins.size();
  }

  int terms() {
    return literals.size();
  }

  int start(int inequality) {
    return starts.buffer[inequality];
  }

  int end(int inequality) {
    return starts.buffer[inequality + 1];
  }

  int literal(int term) {
    return literals.buffer[term];
  }

  int weight(int term) {
    return weights.buffer[term];
  }

  int inequalityOf(int term) {
    int found = Arrays.binarySearch(starts.buffer, 0, size(), term);
    return found >= 0 ? found : -found - 2;
  }

  /** What an inequality says, as a step of a {@link Proof}. */
  int origin(int inequality) {
    return origins.buffer[inequality];
  }

  boolean isWeighted(int inequality) {
    return weighted.get(inequality);
  }

  /** Whether it is a rule that derives an atom, its first term, from one literal. */
  boolean isBridge(int inequality) {
    return bridges.get(inequality);
  }

  boolean hasEscape(int inequality) {
    return origin(inequality) < 0 || isWeighted(inequality);
  }

  /** For each inequality, the weight that may be false. */
  long[] slacks() {
    return slacks.toArray();
  }

  private void addRule(int handle, Rule rule) {
    if (rule.weighted) {
      long missed = 1L - rule.bound;
      for (int i = 0; i < rule.weights.size(); i++) {
        missed += rule.weights.get(i);
      }
      if (rule.soleHead() != 0 && missed > 0 && missed <= Integer.MAX_VALUE) {
        addWeighted(handle, rule.soleHead(), (int) missed, rule, -1);
      }
    } else if (!rule.choice) {
      bridges.set(size(), rule.soleHead() != 0 && rule.body.size() == 1);
      for (int i = 0; i < rule.head.size(); i++) {
        term(rule.head.get(i), 1);
      }
      for (int i = 0; i < rule.body.size(); i++) {
        term(-rule.body.get(i), 1);
      }
      if (rule.head.isEmpty() && rule.body.isEmpty()) {
        // So that no inequality is empty.
        term(1, 0);
      }
      close(handle, 1);
    }
  }

  private void addWeighted(int origin, int escape, int bound, Rule rule, int sign) {
    weighted.set(size());
    term(escape, bound);
    for (int i = 0; i < rule.body.size(); i++) {
      term(sign * rule.body.get(i), rule.weights.get(i));
    }
    close(origin, bound);
  }

  private void addSupports(int atom, RuleStore rules, Adjacency definitions, Rule rule) {
    boolean alone =
        definitions.end(atom) - definitions.start(atom) == 1
            && !Inference.denies(
                rules.read(definitions.value(definitions.start(atom)), rule), atom);
    IntArrayList bodies = support.clear().body;
    for (int i = definitions.start(atom); i < definitions.end(atom); i++) {
      if (Inference.denies(rules.read(definitions.value(i), rule), atom)) {
        continue;
      }
      if (!rule.choice && !rule.weighted && rule.head.size() <= MOST_EXCLUSIVE_HEADS) {
        for (int j = 0; j < rule.head.size(); j++) {
          if (rule.head.get(j) != atom) {
            rule.when(-rule.head.get(j));
          }
        }
      }
      if (rule.weighted ? rule.bound <= 0 : rule.body.isEmpty()) {
        return;
      }
      if (!alone && !rule.weighted && rule.body.size() == 1) {
        bodies.add(rule.body.get(0));
        continue;
      }
      int body = alone ? atom : ++variables;
      bodies.add(body);
      if (rule.weighted) {
        addWeighted(~atom, -body, rule.bound, rule, 1);
      }
      for (int j = 0; !rule.weighted && j < rule.body.size(); j++) {
        term(-body, 1).term(rule.body.get(j), 1).close(~atom, 1);
      }
    }
    if (!alone) {
      term(-atom, 1);
      for (int i = 0; i < bodies.size(); i++) {
        term(bodies.get(i), 1);
      }
      close(~atom, 1);
    }
  }

  private Completion term(int literal, int weight) {
    literals.add(literal);
    weights.add(weight);
    return this;
  }

  private void close(int origin, int bound) {
    long slack = -(long) bound;
    for (int term = start(size()); term < terms(); term++) {
      slack += weight(term);
    }
    slacks.add(slack);
    origins.add(origin);
    starts.add(terms());
  }

  private Adjacency occurrences(boolean ofWeighted) {
    return new Adjacency(
        index(-variables - 1),
        entries -> {
          for (int inequality = 0; inequality < size(); inequality++) {
            if (isWeighted(inequality) == ofWeighted) {
              for (int term = start(inequality); term < end(inequality); term++) {
                entries.add(index(literal(term)), ofWeighted ? term : inequality);
              }
            }
          }
        });
  }
}
