package org.paracoh.api;

/** Ends calls from another thread. A cancelled call returns what it has found so far. */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
