package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.BitSet;

/** The graph from each head atom to its body literals, and the odd cycles in it. */
public final class Dependencies {
  private final Adjacency edges;
  private final int[] component;
  private final BitSet onOddLoops = new BitSet();

  public Dependencies(GroundProgram program) {
    int atoms = program.atoms().count();
    BitSet facts = program.atoms().facts();
    edges =
        new Adjacency(
            atoms,
            entries ->
                program
                    .rules()
                    .forEach(
                        rule -> {
                          for (int h = 0; h < rule.head.size(); h++) {
                            for (int b = 0;
                                !facts.get(rule.head.get(h)) && b < rule.body.size();
                                b++) {
                              entries.add(rule.head.get(h), rule.body.get(b));
                            }
                          }
                        }));
    component = new int[atoms + 1];
    findComponents(atoms);
  }

  /** The atoms of the strongly connected components that hold an odd cycle through negation. */
  public BitSet onOddLoops() {
    return Bits.copy(onOddLoops);
  }

  /**
   * A shortest closed walk from an atom through an odd number of negations, as the literals that it
   * reads in turn; empty if there is none.
   */
  public int[] oddCycle(int atom) {
    // A state is an atom, negated once the walk to it is odd.
    IntIntHashMap parents = new IntIntHashMap();
    IntArrayList queue = IntArrayList.from(atom);
    parents.put(atom, 0);
    for (int next = 0; onOddLoops.get(atom) && !parents.containsKey(-atom); next++) {
      int state = queue.get(next);
      for (int i = edges.start(Math.abs(state)); i < edges.end(Math.abs(state)); i++) {
        int reached = Integer.signum(state) * edges.value(i);
        if (component[Math.abs(reached)] == component[atom]
            && parents.putIfAbsent(reached, state)) {
          queue.add(reached);
        }
      }
    }
    IntArrayList walk = new IntArrayList();
    for (int state = -atom; parents.get(state) != 0; state = parents.get(state)) {
      walk.add(Integer.signum(parents.get(state)) * state);
    }
    return walk.reverse().toArray();
  }

  /** Tarjan's algorithm without recursion. The search tree also gives each atom a parity. */
  private void findComponents(int atoms) {
    int[] order = new int[atoms + 1];
    int[] low = new int[atoms + 1];
    int[] nextEdge = new int[atoms + 1];
    boolean[] odd = new boolean[atoms + 1];
    IntArrayList path = new IntArrayList();
    IntArrayList open = new IntArrayList();
    int visited = 0;
    for (int root = 1; root <= atoms; root++) {
      if (order[root] == 0) {
        path.add(root);
      }
      while (!path.isEmpty()) {
        int atom = path.get(path.size() - 1);
        if (order[atom] == 0) {
          order[atom] = ++visited;
          low[atom] = visited;
          nextEdge[atom] = edges.start(atom);
          open.add(atom);
        }
        if (nextEdge[atom] == edges.end(atom)) {
          path.removeLast();
          if (low[atom] == order[atom]) {
            close(atom, open, odd);
          }
          continue;
        }
        int literal = edges.value(nextEdge[atom]);
        int target = Math.abs(literal);
        if (order[target] == 0) {
          odd[target] = odd[atom] != (literal < 0);
          path.add(target);
        } else {
          low[atom] = component[target] == 0 ? Math.min(low[atom], low[target]) : low[atom];
          nextEdge[atom]++;
        }
      }
    }
  }

  private void close(int root, IntArrayList open, boolean[] odd) {
    int first = open.lastIndexOf(root);
    for (int i = first; i < open.size(); i++) {
      component[open.get(i)] = root;
    }
    boolean hasOddCycle = false;
    for (int i = first; i < open.size() && !hasOddCycle; i++) {
      int atom = open.get(i);
      for (int e = edges.start(atom); e < edges.end(atom); e++) {
        int target = Math.abs(edges.value(e));
        hasOddCycle |=
            component[target] == root && (odd[atom] != odd[target]) != (edges.value(e) < 0);
      }
    }
    for (int i = first; hasOddCycle && i < open.size(); i++) {
      onOddLoops.set(open.get(i));
    }
    open.elementsCount = first;
  }
}
