package org.paracoh.internal.explain.relax;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Leeway;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.Size;
import org.paracoh.api.SolverException;
import org.paracoh.api.Statistics;
import org.paracoh.api.Way;
import org.paracoh.api.WaysOut;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Softened;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.source.syntax.SourceProgram;

/**
 * Finds the ways out in their order, and keeps the best one at hand in case the run is cut short.
 */
public final class RelaxRun {
  private final Call call;
  private final Options options;
  private final Leeway leeway;
  private final List<Way> ways = new ArrayList<>();
  private @Nullable Supplier<Way> unfinished;
  private WaysOut.Status status = WaysOut.Status.UNKNOWN;
  private long lowerBound;
  private boolean exhausted;
  private boolean closed;
  private volatile List<Input> hardPart = List.of();
  private volatile @Nullable Size ground;
  private volatile Duration groundingTime = Duration.ZERO;

  private RelaxRun(Call call, Leeway leeway) {
    this.call = call;
    this.leeway = leeway;
    options = call.options();
  }

  public static WaysOut run(Call call, Leeway leeway) {
    RelaxRun run = new RelaxRun(call, leeway);
    Optional<Limit> limit;
    try {
      limit = call.supervise(run::work);
    } catch (SolverException e) {
      if (!run.hasWay()) {
        throw e;
      }
      limit = Optional.of(new Limit(Limit.Kind.FAILURE, String.valueOf(e.getMessage())));
    }
    return run.close(
        limit, run.hardPart.isEmpty() ? Optional.empty() : HardPart.explain(run.hardPart, call));
  }

  private void work(Stop stop) {
    call.solver();
    call.read(Grounder.Purpose.SOLVE, stop);
    Definitions definitions = call.definitions().orElseThrow(this::needsSource);
    SourceProgram source = definitions.source();
    if (source.refusal().isPresent()) {
      throw refusal(source.refusal().get());
    }
    Negotiable negotiable = Negotiable.of(leeway, definitions, options);
    options.observer().phase("grounding");
    long start = System.nanoTime();
    Softened softened = call.grounder().softened(negotiable.scope(), stop);
    groundingTime = Duration.ofNanos(System.nanoTime() - start);
    call.statistics()
        .horizon()
        .ifPresent(
            step ->
                options
                    .observer()
                    .warning(
                        "warning: the program is incremental, and only ways out at step "
                            + step
                            + ", its last, are considered"));
    Concessions concessions = new Concessions(softened, negotiable);
    ground = concessions.program().size();
    list(new Ways(concessions, softened, negotiable, definitions), stop);
    if (status == WaysOut.Status.NO_WAY) {
      hardPart = HardPart.of(source, negotiable);
    }
  }

  private InputException needsSource() {
    return new InputException(
        InputException.Kind.UNSUPPORTED,
        call.inputs().get(0).name()
            + ": relax needs the source of a program; in a ground file the facts are simplified away, and the constraints have no lines");
  }

  private static InputException refusal(InputException ofSolve) {
    return new InputException(
        InputException.Kind.UNSUPPORTED,
        ofSolve.place().map(place -> place.position() + ": ").orElse("")
            + "relax solves a program by itself, so it takes no theory, no #edge and no script with a main function, unless --part stands in for that; paracoh explain says why such a program has no answer set",
        ofSolve.place().orElse(null),
        null);
  }

  /** Each way rules out those that have all its concessions. */
  private void list(Ways naming, Stop stop) {
    Concessions concessions = naming.concessions();
    Problem problem =
        new Problem(
            call.search(concessions.program(), Semantics.SEMI_EQUILIBRIUM),
            concessions,
            naming.softened().facts());
    for (long count = 1; ; count++) {
      Optional<BitSet> answer = next(problem, naming, stop);
      Rule again = answer.map(concessions::against).orElseGet(Rule::new);
      if (again.body.isEmpty() || count == options.models()) {
        finish(again.body.isEmpty());
        return;
      }
      problem = problem.with(again);
    }
  }

  /** The price first, and then each priority of the program's own weak constraints. */
  private Optional<BitSet> next(Problem problem, Ways naming, Stop stop) {
    List<CostLevel> costs = options.clingo().ignoreCosts() ? List.of() : naming.softened().costs();
    List<Sum> later = costs.stream().map(Sum::of).toList();
    BiConsumer<BitSet, Boolean> keep =
        (answer, ranked) -> keep(() -> way(naming, answer, costs, ranked, false));
    options.observer().phase(ways.isEmpty() ? "searching" : "searching way " + (ways.size() + 1));
    Standing standing =
        new Standing(
            problem.concessions().price(),
            now -> {
              priced(now);
              now.best().ifPresent(answer -> keep.accept(answer, !now.isOpen()));
            });
    standing.raise(ways.isEmpty() ? 0 : ways.get(ways.size() - 1).price());
    priced(standing);
    boolean optimal = new Minimizing(problem, standing).run(later, stop);
    for (int level = 0; !optimal && level < later.size() && standing.best().isPresent(); level++) {
      problem = problem.atMost(standing.objective(), standing.value());
      BitSet start = standing.best().get();
      standing =
          new Standing(
              later.get(level),
              now -> {
                options
                    .observer()
                    .phase("optimizing (cost " + now.value() + ", at least " + now.floor() + ")");
                now.best().ifPresent(each -> keep.accept(each, true));
              });
      standing.offer(start);
      optimal = new Minimizing(problem, standing).run(later.subList(level + 1, later.size()), stop);
    }
    standing.best().ifPresent(answer -> deliver(way(naming, answer, costs, true, true)));
    return standing.best();
  }

  private synchronized Way way(
      Ways naming, BitSet answer, List<CostLevel> costs, boolean ranked, boolean optimal) {
    boolean cheapest = naming.concessions().price().in(answer) == lowerBound;
    return naming.of(
        answer, costs, new Ways.Proved(cheapest, ranked, optimal || (ranked && costs.isEmpty())));
  }

  private void priced(Standing price) {
    long floor = price.floor();
    long value = price.value();
    synchronized (this) {
      if (closed) {
        return;
      }
      if (ways.isEmpty() && floor == Standing.NO_ANSWER) {
        status = WaysOut.Status.NO_WAY;
        lowerBound = 0;
      } else if (ways.isEmpty()) {
        lowerBound = floor;
        if (floor == value) {
          status = floor == 0 ? WaysOut.Status.COHERENT : WaysOut.Status.RELAXED;
        }
      }
    }
    if (floor != Standing.NO_ANSWER) {
      options
          .observer()
          .price(
              value == Standing.NO_ANSWER ? OptionalLong.empty() : OptionalLong.of(value), floor);
    }
  }

  private synchronized void keep(Supplier<Way> way) {
    unfinished = way;
  }

  private synchronized boolean hasWay() {
    return !ways.isEmpty() || unfinished != null;
  }

  private synchronized void deliver(Way way) {
    if (!closed) {
      unfinished = null;
      ways.add(way);
      options.observer().way(way);
    }
  }

  private synchronized void finish(boolean complete) {
    exhausted = complete;
  }

  private synchronized WaysOut close(Optional<Limit> limit, Optional<Explanation> conflict) {
    closed = true;
    if (unfinished != null) {
      ways.add(unfinished.get());
    }
    Statistics all = call.statistics();
    Statistics statistics =
        new Statistics(
            all.solverCalls(),
            Optional.ofNullable(ground),
            Optional.empty(),
            groundingTime,
            all.totalTime(),
            all.horizon());
    return new WaysOut(status, ways, lowerBound, exhausted, conflict, statistics, limit);
  }
}
