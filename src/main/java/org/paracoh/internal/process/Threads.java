package org.paracoh.internal.process;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Starts the threads of a run. None of them keeps the JVM alive. */
public final class Threads {
  private Threads() {}

  public static <T> Future<T> start(String name, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    detach(name, task);
    return task;
  }

  public static void detach(String name, Runnable work) {
    Thread thread = new Thread(work, "paracoh-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the result, and throws what the work threw. An interrupt is kept for later. */
  public static <T> T join(Future<T> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw e.getCause() instanceof RuntimeException cause
              ? cause
              : new IllegalStateException(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
