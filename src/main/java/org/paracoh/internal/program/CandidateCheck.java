package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Semantics;

/**
 * Checks a solver's answer in linear time: it satisfies the rules, and every true atom can be
 * derived from the facts up. Minimality among disjunctions, and that of the gap, are beyond this.
 */
public final class CandidateCheck {
  private final RuleStore rules;
  private final BitSet here;
  private final BitSet there;
  private final BitSet gap;
  private final boolean equilibrium;
  private final boolean shifted;
  private final BitSet derived = new BitSet();
  private final IntArrayList waiting = new IntArrayList();
  private boolean satisfied = true;

  /**
   * {@code shifted} lets a disjunction derive an atom only if no other atom of its head is true.
   */
  private CandidateCheck(
      GroundProgram program, Candidate candidate, boolean consequences, boolean shifted) {
    this.shifted = shifted;
    rules = program.rules();
    here = candidate.here();
    gap = candidate.gap();
    there = program.helpers().there(here, gap);
    equilibrium = consequences && !gap.isEmpty();
    rules.visit(this::visit);
    if (!derived.equals(here)) {
      deriveTheRest(program.atoms().count());
    }
  }

  /**
   * The true atoms that no rule derives, with disjunctions shifted. If there is none, the true
   * atoms are minimal.
   */
  public static BitSet unfounded(GroundProgram program, Candidate candidate) {
    return new CandidateCheck(program, candidate, false, true).underived();
  }

  /** What is wrong with a candidate, if anything. */
  public static Optional<String> fault(
      GroundProgram program, Candidate candidate, Semantics semantics) {
    if (candidate.here().intersects(candidate.gap())) {
      return Optional.of("an atom is both true and believed");
    }
    CandidateCheck check =
        new CandidateCheck(program, candidate, Beliefs.haveConsequences(semantics), false);
    if (!check.satisfied) {
      return Optional.of("it violates a rule");
    }

    int unfounded = check.underived().nextSetBit(0);
    return unfounded < 0
        ? Optional.empty()
        : Optional.of("no rule derives " + program.atoms().name(unfounded));
  }

  private BitSet underived() {
    return Bits.minus(here, derived);
  }

  private void visit(int handle, Rule rule) {
    if (rule.bodyHolds(here, there)) {
      satisfied &= rule.choice ? !(equilibrium && rule.headMeets(gap)) : rule.headMeets(here);
      if (rule.bodyHolds(derived, there)) {
        fire(rule, null);
      } else if (rule.soleHead() == 0 || !derived.get(rule.soleHead())) {
        waiting.add(handle);
      }
    } else if (equilibrium && !rule.choice && rule.bodyHolds(there, there)) {
      satisfied &= rule.headMeets(there);
    }
  }

  private void fire(Rule rule, @Nullable IntArrayList queue) {
    if (shifted && !rule.choice && hasTwoTrueHeads(rule)) {
      return;
    }
    for (int i = 0; i < rule.head.size(); i++) {
      int atom = rule.head.get(i);
      if (here.get(atom) && !derived.get(atom)) {
        derived.set(atom);
        if (queue != null) {
          queue.add(atom);
        }
      }
    }
  }

  private boolean hasTwoTrueHeads(Rule rule) {
    int first = 0;
    for (int i = 0; i < rule.head.size(); i++) {
      int atom = rule.head.get(i);
      if (here.get(atom) && atom != first) {
        if (first != 0) {
          return true;
        }
        first = atom;
      }
    }
    return false;
  }

  /**
   * For the rules that came before their premises, counts down the weight that each still lacks.
   */
  private void deriveTheRest(int atoms) {
    Rule rule = new Rule();
    long[] lacking = new long[waiting.size()];
    IntArrayList premises = new IntArrayList();
    for (int index = 0; index < lacking.length; index++) {
      rules.read(waiting.get(index), rule);
      lacking[index] = rule.weighted ? rule.bound : rule.body.size();
      for (int i = 0; i < rule.body.size(); i++) {
        int literal = rule.body.get(i);
        int weight = rule.weighted ? rule.weights.get(i) : 1;
        if (literal > 0 ? derived.get(literal) : !there.get(-literal)) {
          lacking[index] -= weight;
        } else if (literal > 0) {
          premises.add(literal, index, weight);
        }
      }
    }
    Adjacency readers =
        new Adjacency(
            atoms,
            entries -> {
              for (int at = 0; at < premises.size(); at += 3) {
                entries.add(premises.get(at), at);
              }
            });
    IntArrayList queue = new IntArrayList();
    for (int index = 0; index < lacking.length; index++) {
      if (lacking[index] <= 0) {
        fire(rules.read(waiting.get(index), rule), queue);
      }
    }
    for (int next = 0; next < queue.size(); next++) {
      for (int i = readers.start(queue.get(next)); i < readers.end(queue.get(next)); i++) {
        int index = premises.get(readers.value(i) + 1);
        boolean lacked = lacking[index] > 0;
        lacking[index] -= premises.get(readers.value(i) + 2);
        if (lacked && lacking[index] <= 0) {
          fire(rules.read(waiting.get(index), rule), queue);
        }
      }
    }
  }
}
