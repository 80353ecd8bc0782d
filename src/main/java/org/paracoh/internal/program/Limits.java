package org.paracoh.internal.program;

import org.paracoh.api.Options;

/** How large a ground program may grow, and what to say when it does not fit. */
public record Limits(long atoms, String tooManyAtoms, long rules, String tooManyRules) {
  /** Atom numbers must leave room for their believed copies in every solver. */
  private static final long MOST_ATOMS = 80_000_000;

  public static Limits of(Options options) {
    long atoms = Math.min(options.maxAtoms(), MOST_ATOMS);
    return new Limits(
        atoms,
        "the ground program has over "
            + atoms
            + " atoms; if its grounding does end, raise --max-atoms",
        options.maxRules(),
        "the ground program has over "
            + options.maxRules()
            + " rules; if its grounding does end, raise --max-rules");
  }

  public Limits tighten(long mostAtoms, long mostRules, String message) {
    return new Limits(
        Math.min(atoms, mostAtoms), mostAtoms < atoms ? message : tooManyAtoms,
        Math.min(rules, mostRules), mostRules < rules ? message : tooManyRules);
  }
}
