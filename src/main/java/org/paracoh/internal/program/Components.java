package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The parts of a program that share no atom but facts. Their gaps are minimal independently. */
public final class Components {
  private final int[] parent;

  public Components(GroundProgram program) {
    parent = new int[program.atoms().count() + 1];
    Arrays.setAll(parent, atom -> atom);
    BitSet facts = program.atoms().facts();
    program.rules().forEach(rule -> join(rule.body, facts, join(rule.head, facts, 0)));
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

  private int join(IntArrayList literals, BitSet facts, int known) {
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
