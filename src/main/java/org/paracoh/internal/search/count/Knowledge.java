package org.paracoh.internal.search.count;

import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.RuleStore;

/** Some rules, with what the search has drawn from them and what the checker has confirmed. */
final class Knowledge {
  /** The steps of work that it takes to make a term part of a linear program. */
  static final long WORK_PER_LINEAR_TERM = 100;

  static final int MOST_LINEAR_TERMS = 1_500_000;
  private static final int HEAP_PER_LINEAR_TERM = 800;

  final int atoms;
  final RuleStore rules;
  final Atoms names;
  final Work work;
  final Propagation known;
  private @Nullable Inference checked;

  /** The checker has followed the propagation up to here. */
  private int followed;

  Knowledge(int atoms, RuleStore rules, Atoms names, Work work) {
    this.atoms = atoms;
    this.rules = rules;
    this.names = names;
    this.work = work;
    known = new Propagation(new Completion(atoms, rules, work), work);
  }

  /** Brought up to date with the propagation, which must hold no assumption. */
  Inference checker() {
    if (checked == null) {
      checked = new Inference(atoms, rules);
    }
    checked.take(known.stepsSince(followed));
    followed = known.size();
    return checked;
  }

  /** Passes on the verdict of a checker. */
  boolean confirms(boolean accepted) {
    work.rejections += accepted ? 0 : 1;
    return accepted;
  }

  /** Takes in a literal that is proved to hold in every answer set. */
  void learn(int literal) {
    checker().set(literal);
    if (known.isOpen(literal) && !known.hasConflict()) {
      known.assume(literal);
    }
  }

  /** Whether its linear program fits in memory, and can be set up with a part of this effort. */
  boolean isLinearWithin(long effort) {
    long terms = known.completion.terms();
    return 4 * WORK_PER_LINEAR_TERM * terms <= effort
        && terms
            <= Math.min(MOST_LINEAR_TERMS, Runtime.getRuntime().maxMemory() / HEAP_PER_LINEAR_TERM);
  }

  /** {@code checker} may be under a supposition, and so may the propagation. */
  Lemmas lemmas(Inference checker) {
    Lemmas lemmas = new Lemmas(atoms, rules, checker);
    Products.addTo(lemmas, known, rules);
    Crowds.addTo(lemmas, known, rules, work);
    work.spend(WORK_PER_LINEAR_TERM * known.completion.terms());
    return lemmas;
  }

  /** All that a checker knows, with the lemmas that were drawn from it. */
  Knowledge with(Lemmas lemmas, Inference checker) {
    Knowledge more = new Knowledge(lemmas.atoms(), lemmas.rules, names, work);
    for (int atom = 1; atom <= atoms; atom++) {
      if (checker.isFalse(atom) || checker.isFalse(-atom)) {
        more.learn(checker.isFalse(atom) ? -atom : atom);
      }
    }
    return more;
  }
}
