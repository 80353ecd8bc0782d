package org.paracoh.internal.search.rewrite;

import java.util.BitSet;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;

/**
 * The epistemic κ- and HT-transformations with the gap rules (Amendola et al., AAAI 2017). Rules
 * outside the paper's language are relaxed as in the compact rewriting, with their K-atoms guessed.
 */
final class EpistemicRewriting extends Relaxation {

  private final BitSet ordinary;
  private final BitSet guessed = new BitSet();
  private final int[] known;

  private int lambdas;

  EpistemicRewriting(GroundProgram program, Semantics semantics, BitSet believable) {
    super(program, semantics, believable);

    ordinary = program.atoms().ordinary();

    program
        .rules()
        .forEach(
            rule -> {
              if (!isPlain(rule)) {
                rule.markAtoms(guessed);
              } else if (hasNegation(rule)) {
                lambdas += rule.head.size();
              }
            });
    for (CostLevel level : program.costs()) {
      for (int literal : level.literals()) {
        guessed.set(Math.abs(literal));
      }
    }
    guessed.and(believable);
    known = new int[program.atoms().count() + 1];
    for (int atom : Bits.members(ordinary)) {
      known[atom] = newAtom();
      addGap(atom);
      if (guessed.get(atom)) {
        // Under κ a true atom need not have its K-atom.
        setThere(atom, equilibrium ? known[atom] : newAtom());
      }
    }
    doubleHelpers();
  }

  @Override
  public void writeTo(RuleSink sink) {
    Rule out = new Rule();
    int[] lastLambda = {lastAtom()};
    program
        .rules()
        .forEach(
            rule -> {
              if (!isPlain(rule)) {
                rewrite(rule, out, sink);
                return;
              }
              if (hasNegation(rule)) {
                kappa(rule, lastLambda[0] + 1, out, sink);
                lastLambda[0] += rule.head.size();
              } else {
                sink.add(rule);
              }
              if (equilibrium) {
                sink.add(hereAndThere(rule, out.clear()));
              }
            });
    for (int atom : Bits.members(ordinary)) {
      atomRules(atom, out, sink);
    }
  }

  private void kappa(Rule rule, int firstLambda, Rule out, RuleSink sink) {
    int heads = rule.head.size();
    out.clear();
    for (int i = 0; i < heads; i++) {
      out.derive(firstLambda + i);
    }
    int[] body = rule.body.toArray();
    for (int literal : body) {
      (literal < 0 ? out.head : out.body).add(literal < 0 ? known[-literal] : literal);
    }
    sink.add(out);
    for (int i = 0; i < heads; i++) {
      sink.add(out.clear().derive(rule.head.get(i)).when(firstLambda + i));
      for (int literal : body) {
        if (literal < 0) {
          sink.add(out.clear().when(firstLambda + i).when(-literal));
        }
      }
      for (int k = 0; k < heads; k++) {
        sink.add(out.clear().derive(firstLambda + i).when(rule.head.get(i)).when(firstLambda + k));
      }
    }
  }

  private Rule hereAndThere(Rule rule, Rule out) {
    for (int i = 0; i < rule.head.size(); i++) {
      out.derive(known[rule.head.get(i)]);
    }
    for (int i = 0; i < rule.body.size(); i++) {
      int literal = rule.body.get(i);
      (literal < 0 ? out.head : out.body).add(known[Math.abs(literal)]);
    }
    return out;
  }

  private void atomRules(int atom, Rule out, RuleSink sink) {
    if (equilibrium) {
      sink.add(out.clear().derive(known[atom]).when(atom));
    }
    sink.add(out.clear().derive(gap(atom)).when(known[atom]).when(-atom));
    if (!believable().get(atom)) {
      sink.add(out.clear().when(gap(atom)));
    }
    if (guessed.get(atom)) {
      sink.add(out.clear().choose(known[atom]).when(-atom));
    }
    if (guessed.get(atom) && !equilibrium) {
      sink.add(out.clear().derive(there(atom)).when(atom));
      sink.add(out.clear().derive(there(atom)).when(known[atom]));
    }
  }

  private boolean isPlain(Rule rule) {
    boolean plain = !rule.choice && !rule.weighted;
    for (int i = 0; i < rule.head.size(); i++) {
      plain &= ordinary.get(rule.head.get(i));
    }
    for (int i = 0; i < rule.body.size(); i++) {
      plain &= ordinary.get(Math.abs(rule.body.get(i)));
    }
    return plain;
  }

  private static boolean hasNegation(Rule rule) {
    for (int i = 0; i < rule.body.size(); i++) {
      if (rule.body.get(i) < 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int atomCount() {
    return lastAtom() + lambdas;
  }

  @Override
  public void label(Labels labels) {
    labelCopies("y", labels);
    for (int atom : Bits.members(ordinary)) {
      labels.label(known[atom], "k", atom);
    }
    for (int lambda = lastAtom() + 1; lambda <= atomCount(); lambda++) {
      labels.label(lambda, "lambda", 0);
    }
  }
}
