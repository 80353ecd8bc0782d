package org.paracoh.internal.program;

import java.util.function.Consumer;

/** For each atom a list of ints, all in two flat arrays. */
public final class Adjacency {
  private final int[] starts;
  private final int[] values;

  /** Receives one entry. */
  @FunctionalInterface
  public interface Entries {
    void add(int atom, int value);
  }

  /** Runs {@code source} twice: to count, and to fill. */
  public Adjacency(int atoms, Consumer<Entries> source) {
    int[] next = new int[atoms + 3];
    source.accept((atom, value) -> next[atom + 2]++);
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    int[] filled = new int[next[atoms + 2]];
    if (filled.length > 0) {
      source.accept((atom, value) -> filled[next[atom + 1]++] = value);
    }
    starts = next;
    values = filled;
  }

  public int start(int atom) {
    return starts[atom];
  }

  public int end(int atom) {
    return starts[atom + 1];
  }

  public int value(int index) {
    return values[index];
  }
}
