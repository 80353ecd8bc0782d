package org.paracoh.internal.bench.store;

/** Hears how a benchmark is going, one line at a time. */
@FunctionalInterface
public interface Progress {
  void note(String message);
}
