package org.paracoh.internal.search.auto;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Observer;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.search.Race;

/**
 * Runs a list of steps in rounds, until the search is settled. A free core takes the step that has
 * had the fewest rounds, and of those the first. No clock is read, so on one core the answer is the
 * same on every run.
 */
final class Schedule {
  private static final Comparator<Entry> DUE_FIRST =
      Comparator.<Entry>comparingInt(entry -> entry.round).thenComparingInt(entry -> entry.place);

  private final List<Entry> entries;
  private final SearchState state;

  private static final class Entry {
    final Step step;
    final int place;
    int round;
    boolean over;

    /** The signal for its run, while it runs. */
    @Nullable Stop running;

    Entry(Step step, int place) {
      this.step = step;
      this.place = place;
    }

    boolean isAlone() {
      return step.kind() == Step.Kind.ALONE;
    }

    long conflicts() {
      return step.costs().applyAsLong(round);
    }
  }

  private Schedule(List<Step> steps, SearchState state) {
    this.state = state;
    entries = IntStream.range(0, steps.size()).mapToObj(i -> new Entry(steps.get(i), i)).toList();
  }

  /** Also returns if no step is left. A step that fails costs its core, and the others go on. */
  static void run(List<Step> steps, int cores, SearchState state, Observer observer, Stop stop) {
    Consumer<Stop> core = new Schedule(steps, state)::work;
    Race.run(Collections.nCopies(cores, core), state::isOpen, observer, stop);
  }

  private void work(Stop stop) {
    for (boolean more = true; more; ) {
      try (Stop part = stop.part()) {
        Optional<Entry> next = take(part, stop);
        next.ifPresent(entry -> perform(entry, part, stop));
        more = next.isPresent();
      }
    }
  }

  private void perform(Entry entry, Stop part, Stop stop) {
    boolean interrupted = false;
    boolean failed = true;
    try {
      entry.step.work().run(entry.conflicts(), part);
      failed = false;
    } catch (LimitReached e) {
      interrupted = part.reason().isPresent() && stop.reason().isEmpty();
      if (!interrupted) {
        throw e;
      }
    } finally {
      finish(entry, interrupted, failed);
    }
  }

  private synchronized void finish(Entry entry, boolean interrupted, boolean failed) {
    entry.running = null;
    if (!interrupted) {
      entry.round++;
      entry.over = failed || !entry.step.repeats();
    }
    for (Entry other : entries) {
      if (other.running != null
          && other.step.kind() == Step.Kind.PROVING
          && !other.step.needs().getAsBoolean()) {
        other.running.cancel();
      }
    }
    notifyAll();
  }

  /** Waits for a step that may start. */
  private synchronized Optional<Entry> take(Stop part, Stop stop) {
    while (state.isOpen()) {
      stop.check();
      List<Entry> running = entries.stream().filter(entry -> entry.running != null).toList();
      Optional<Entry> due = due(running);
      if (running.isEmpty() || due.filter(entry -> !entry.isAlone()).isPresent()) {
        due.ifPresent(entry -> entry.running = part);
        return due;
      }
      due.ifPresent(alone -> makeRoomFor(alone, running));
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        stop.cancel();
      }
    }
    return Optional.empty();
  }

  /** A step that runs alone goes before any that has no budget, for which it might wait forever. */
  private Optional<Entry> due(List<Entry> running) {
    List<Entry> ready = entries.stream().filter(entry -> isReady(entry, running)).toList();
    boolean aloneWaits = ready.stream().anyMatch(Entry::isAlone);
    return ready.stream()
        .filter(entry -> !aloneWaits || entry.isAlone() || entry.conflicts() > 0)
        .min(DUE_FIRST);
  }

  private static boolean isReady(Entry entry, List<Entry> running) {
    for (Entry other : running) {
      Step.Kind kind = other.step.kind();
      if (other == entry
          || kind == Step.Kind.ALONE
          || (kind == Step.Kind.IMPROVING && entry.step.kind() != Step.Kind.PROVING)) {
        return false;
      }
    }
    return !entry.over && entry.step.needs().getAsBoolean();
  }

  private static void makeRoomFor(Entry alone, List<Entry> running) {
    for (Entry entry : running) {
      if (entry.running != null
          && (DUE_FIRST.compare(entry, alone) > 0 || entry.conflicts() == 0)) {
        entry.running.cancel();
      }
    }
  }
}
