package org.paracoh.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.paracoh.api.Observer;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Threads;

/** Runs lanes side by side until one of them settles the search. */
public final class Race {
  private Race() {}

  /** A lane that fails leaves the others to go on. */
  public static void run(
      List<Consumer<Stop>> lanes, BooleanSupplier isOpen, Observer observer, Stop stop) {
    List<Future<Optional<SolverException>>> runs = new ArrayList<>();
    List<SolverException> failures = new ArrayList<>();
    try (Stop part = stop.part()) {
      for (Consumer<Stop> lane : lanes) {
        runs.add(Threads.start("lane", () -> runLane(lane, isOpen, part)));
      }
      for (Future<Optional<SolverException>> run : runs) {
        Threads.join(run).ifPresent(failures::add);
      }
    }
    if (isOpen.getAsBoolean() && stop.reason().isEmpty() && !failures.isEmpty()) {
      throw failures.get(0);
    }
    failures.forEach(failure -> warnOf(failure, observer));
    if (isOpen.getAsBoolean()) {
      stop.check();
    }
  }

  public static void warnOf(SolverException failure, Observer observer) {
    observer.warning("warning: one search failed, and another went on: " + failure.getMessage());
  }

  private static Optional<SolverException> runLane(
      Consumer<Stop> lane, BooleanSupplier isOpen, Stop all) {
    boolean othersGoOn = false;
    try {
      lane.accept(all);
      othersGoOn = true;
    } catch (SolverException e) {
      othersGoOn = true;
      return Optional.of(e);
    } catch (LimitReached e) {
      if (all.reason().isEmpty()) {
        throw e;
      }
    } finally {
      if (!othersGoOn || !isOpen.getAsBoolean()) {
        all.cancel();
      }
    }
    return Optional.empty();
  }
}
