package org.paracoh.internal.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Limit;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Signature;

/**
 * The best that is known of a program so far. Each stage returns more of it.
 *
 * @param plain absent for a program that only clingo itself can run, as is {@code traced}
 * @param limit what has ended the explanation early
 */
record Findings(
    Verdict verdict,
    Optional<PlainVerdict> plain,
    Compared compared,
    Optional<TracedProgram> traced,
    Diagnosed diagnosed,
    Causes causes,
    Optional<Limit> limit) {
  static final Findings NONE =
      new Findings(
          Verdict.UNKNOWN,
          Optional.empty(),
          Compared.NOT,
          Optional.empty(),
          Diagnosed.NOT,
          Causes.NONE,
          Optional.empty());

  /**
   * The diagnoses.
   *
   * @param nearest how many atoms of each predicate hold in the first
   * @param paused whether their search has made way for the causes
   */
  record Diagnosed(
      List<Diagnosis> all,
      Explanation.Others others,
      Supplier<Map<Signature, Integer>> nearest,
      boolean paused) {
    static final Diagnosed NOT = of(List.of());

    static Diagnosed of(List<Diagnosis> all) {
      return new Diagnosed(all, Explanation.Others.UNKNOWN, Map::of, false);
    }
  }

  Findings with(Verdict found) {
    return new Findings(found, plain, compared, traced, diagnosed, causes, limit);
  }

  Findings with(PlainVerdict found) {
    return new Findings(
        found.verdict(), Optional.of(found), compared, traced, diagnosed, causes, limit);
  }

  Findings with(Compared found) {
    return new Findings(verdict, plain, found, traced, diagnosed, causes, limit);
  }

  Findings with(TracedProgram found) {
    return new Findings(verdict, plain, compared, Optional.of(found), diagnosed, causes, limit);
  }

  Findings with(Diagnosed found) {
    return new Findings(verdict, plain, compared, traced, found, causes, limit);
  }

  Findings with(Causes found) {
    return new Findings(verdict, plain, compared, traced, diagnosed, found, limit);
  }

  Findings endedBy(Optional<Limit> reached) {
    return new Findings(verdict, plain, compared, traced, diagnosed, causes, reached);
  }

  /**
   * What the work returns, or else these findings with the limit at which the supervisor ended it.
   */
  Findings after(
      Function<Consumer<Stop>, Optional<Limit>> supervisor, Function<Stop, Findings> work) {
    AtomicReference<Findings> found = new AtomicReference<>(this);
    Optional<Limit> reached = supervisor.apply(stop -> found.set(work.apply(stop)));
    return reached.isPresent() ? endedBy(reached) : requireNonNull(found.get());
  }

  /** Running out of time for the causes is no limit of the run: only an interrupt is. */
  Findings endedIfInterrupted(Optional<Limit> reached) {
    return endedBy(reached.filter(each -> each.kind() == Limit.Kind.INTERRUPTED));
  }

  Findings withWarnings(List<Causes.Warning> more) {
    return with(
        causes.withWarnings(Stream.concat(causes.warnings().stream(), more.stream()).toList()));
  }

  Findings withCaveats(List<String> more) {
    return with(causes.withCaveats(more));
  }
}
