package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;

/** Tarjan's algorithm without recursion, on a graph from atoms to literals. */
public final class StrongComponents {
  private final Adjacency edges;
  private final int[] component;
  private final boolean[] odd;
  private final IntArrayList finished = new IntArrayList();

  public StrongComponents(int atoms, Adjacency edges) {
    this.edges = edges;
    component = new int[atoms + 1];
    odd = new boolean[atoms + 1];
    search(atoms);
  }

  /** One atom of the component, the same for all of them. */
  public int of(int atom) {
    return component[atom];
  }

  /** All atoms, each component after those that it depends on. */
  public int[] bottomUp() {
    return finished.toArray();
  }

  /** Whether the search reached an atom through an odd number of negative literals. */
  boolean isOdd(int atom) {
    return odd[atom];
  }

  private void search(int atoms) {
    int[] order = new int[atoms + 1];
    int[] low = new int[atoms + 1];
    int[] nextEdge = new int[atoms + 1];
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
          while (low[atom] == order[atom] && component[atom] == 0) {
            finished.add(open.get(open.size() - 1));
            component[open.removeLast()] = atom;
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
}
