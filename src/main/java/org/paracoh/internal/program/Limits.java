package org.paracoh.internal.program;

import org.paracoh.api.Limit;
import org.paracoh.api.Options;

/** How large a ground program may grow, and the limit to report when it does not fit. */
public record Limits(long atoms, Limit tooManyAtoms, long rules, Limit tooManyRules) {
  /** Atom numbers must leave room for their believed copies in every solver. */
  private static final long MOST_ATOMS = 80_000_000;

  public static Limits of(Options options) {
    long atoms = Math.min(options.maxAtoms(), MOST_ATOMS);
    return new Limits(
        atoms, over(atoms, "atoms"), options.maxRules(), over(options.maxRules(), "rules"));
  }

  public Limits tighten(long mostAtoms, long mostRules, Limit limit) {
    return new Limits(
        Math.min(atoms, mostAtoms), mostAtoms < atoms ? limit : tooManyAtoms,
        Math.min(rules, mostRules), mostRules < rules ? limit : tooManyRules);
  }

  private static Limit over(long most, String things) {
    return new Limit(
        Limit.Kind.SIZE,
        "the ground program has over "
            + most
            + " "
            + things
            + "; if its grounding does end, raise --max-"
            + things);
  }
}
