package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The parts of a program that share no atom but facts. Their gaps are minimal independently. */
public final class Components {
  private final int[] parent;
  private final BitSet facts;

  public Components(GroundProgram program) {
    this(program.atoms().count(), program.rules(), program.atoms().facts());
  }

  public Components(int atoms, RuleStore rules, BitSet facts) {
    parent = new int[atoms + 1];
    Arrays.setAll(parent, atom -> atom);
    this.facts = facts;
    rules.forEach(rule -> join(rule.body, join(rule.head, 0)));
  }

  /** A number that all atoms of one part share. */
  public int of(int atom) {
    int root = atom;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /** The part of a rule; 0 if it speaks of facts alone. */
  public int of(Rule rule) {
    int atom = firstOpen(rule.head);
    return of(atom != 0 ? atom : firstOpen(rule.body));
  }

  private int firstOpen(IntArrayList literals) {
    for (int i = 0; i < literals.size(); i++) {
      if (!facts.get(Math.abs(literals.get(i)))) {
        return Math.abs(literals.get(i));
      }
    }
    return 0;
  }

  private int join(IntArrayList literals, int known) {
    int root = known;
    for (int i = 0; i < literals.size(); i++) {
      int atom = Math.abs(literals.get(i));
      if (!facts.get(atom)) {
        root = root == 0 ? of(atom) : root;
        parent[of(atom)] = root;
      }
    }
    return root;
  }
}
