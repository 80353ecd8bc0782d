package org.paracoh.internal.explain.story.theory;

import java.util.List;

/**
 * A formula that holds in every answer set. Each is equal only to itself.
 *
 * <p>Its instances are those that it rests on, and its atoms are those that it is about: a fact, or
 * the atoms that need a derivation.
 */
public final class Law {
  /** Why it holds. */
  public enum Kind {
    FACT,
    /** A rule, a constraint or the bounds of a choice. */
    RULE,
    /** An atom and its strong negation exclude each other. */
    CLASH,
    /** An atom holds only if a rule derives it. */
    SUPPORT,
    /** Atoms hold only if a rule derives one of them without the others. */
    LOOP
  }

  public final Kind kind;
  public final Formula formula;
  public final List<Instance> instances;
  public final int[] atoms;

  Law(Kind kind, Formula formula, List<Instance> instances, int... atoms) {
    this.kind = kind;
    this.formula = formula;
    this.instances = instances;
    this.atoms = atoms;
  }

  /** Whether it can only rule answer sets out. */
  public boolean isConstraint() {
    return kind == Kind.CLASH || (kind == Kind.RULE && atoms.length == 0);
  }
}
