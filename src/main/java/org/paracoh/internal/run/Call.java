package org.paracoh.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.Limit;
import org.paracoh.api.Model;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.Size;
import org.paracoh.api.Statistics;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.gaps.Gaps;
import org.paracoh.internal.gaps.Stages;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.GroundingPolicy;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Deadline;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Supervisor;
import org.paracoh.internal.program.Beliefs;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.GapSearch;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.auto.ComponentSearch;
import org.paracoh.internal.search.paper.Filtering;
import org.paracoh.internal.search.paper.GuessAndCheck;
import org.paracoh.internal.search.paper.Minimize;
import org.paracoh.internal.search.paper.Split;
import org.paracoh.internal.search.paper.Weak;
import org.paracoh.internal.search.rewrite.Rewritten;
import org.paracoh.internal.solver.SearchOptions;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.source.syntax.SourceProgram;

/** One call of the API: its inputs, its limits, and the figures for its statistics. */
public final class Call implements Stages {
  public static final Limit SOLVER_FAILED = new Limit(Limit.Kind.FAILURE, "the solver failed");

  private final Options options;
  private final List<Input> inputs;
  private final Optional<Deadline> deadline;
  private final long start = System.nanoTime();
  private final AtomicLong calls = new AtomicLong();
  private final AtomicLong groundingNanos = new AtomicLong();
  private volatile @Nullable Grounder grounder;

  private volatile Grounding grounding;
  private volatile @Nullable Size ground;
  private volatile @Nullable Size rewritten;

  public Call(Options options, List<Input> inputs) {
    this.options = options;
    this.inputs = List.copyOf(inputs);
    deadline = Deadline.of(options);
    grounding = options.grounding() == Grounding.EXACT ? Grounding.EXACT : Grounding.SIMPLIFIED;
  }

  @Override
  public Options options() {
    return options;
  }

  public List<Input> inputs() {
    return inputs;
  }

  /** Returns the limit that cut the work short, if one did. */
  public Optional<Limit> supervise(Consumer<Stop> work) {
    return Supervisor.run(options, deadline, work)
        .map(
            limit ->
                ground != null || horizon().isEmpty()
                    ? limit
                    : new Limit(
                        limit.kind(),
                        limit.message()
                            + "; the steps up to "
                            + horizon().getAsInt()
                            + " are done, and none of them ends the program",
                        limit.place()));
  }

  /** The same, for a stage with a budget of its own. */
  public Optional<Limit> supervise(Deadline budget, Consumer<Stop> work) {
    return Supervisor.run(options, Optional.of(budget.orEarlier(deadline)), work);
  }

  public GroundingPolicy read(Grounder.Purpose purpose, Stop stop) {
    read(purpose, UnaryOperator.identity(), stop);
    return policy();
  }

  /** {@code extension} may add to a source program. */
  public void read(Grounder.Purpose purpose, UnaryOperator<SourceProgram> extension, Stop stop) {
    options.observer().phase("reading");
    grounder = Grounder.read(inputs, options, purpose, extension, stop);
  }

  @Override
  public Grounder grounder() {
    return requireNonNull(grounder);
  }

  /** Reads the inputs; see {@link Gaps#of}. */
  Gaps gaps(boolean needsAll, BiConsumer<Integer, Supplier<Model>> progress, Stop stop) {
    solver();
    read(
        Beliefs.areLayered(options.semantics()) ? Grounder.Purpose.CHECK : Grounder.Purpose.SOLVE,
        stop);
    return Gaps.of(this, needsAll, progress);
  }

  private OptionalInt horizon() {
    Grounder known = grounder;
    return known == null ? OptionalInt.empty() : known.horizon();
  }

  @Override
  public Optional<Definitions> definitions() {
    return grounder().source().map(source -> new Definitions(source, options, horizon()));
  }

  @Override
  public GroundingPolicy policy() {
    return new GroundingPolicy(grounder(), options);
  }

  @Override
  public Grounded ground(Request request, Stop stop) {
    grounding = request.kind();
    options.observer().phase(request.kind() == Grounding.EXACT ? "grounding exactly" : "grounding");
    long before = System.nanoTime();
    try {
      Grounded grounded = grounder().ground(request, stop);
      grounding = grounded.kind();
      ground = grounded.program().size();
      options.observer().phase("searching");
      return options.clingo().ignoreCosts()
          ? grounded.withProgram(grounded.program().withCosts(List.of()))
          : grounded;
    } finally {
      groundingNanos.addAndGet(System.nanoTime() - before);
    }
  }

  /** Called before grounding too, so that a missing solver is noticed at once. */
  public Solver solver() {
    return Solver.of(
        options.solver(),
        SolverLocator.require(options.solver(), options.solverPath()),
        new SearchOptions(options.clingo().searchOptions()));
  }

  @Override
  public Search search(GroundProgram program, Semantics semantics) {
    return new Search(program, semantics, algorithm(), solver(), options, calls);
  }

  private GapSearch algorithm() {
    return switch (options.algorithm()) {
      case AUTO -> ComponentSearch::search;
      case FILTERING -> Filtering::search;
      case GUESS_CHECK -> GuessAndCheck::search;
      case MINIMIZE -> Minimize::search;
      case SPLIT -> Split::search;
      case WEAK -> Weak::search;
    };
  }

  @Override
  public Scope scope(GroundProgram program) {
    Search search = search(program, options.semantics());
    Scope scope =
        new Scope(
            search,
            () ->
                Search.believable(
                    program, search.rewriting(), Believable.of(program, options.semantics())));
    if (options.measureRewriting()) {
      measured(Rewritten.of(search.rewriting(), program, options.semantics(), scope.believable()));
    }
    return scope;
  }

  void measured(Rewritten program) {
    rewritten = program.size();
  }

  public Grounding grounding() {
    return grounding;
  }

  public Statistics statistics() {
    return new Statistics(
        calls.get(),
        Optional.ofNullable(ground),
        Optional.ofNullable(rewritten),
        Duration.ofNanos(groundingNanos.get()),
        Duration.ofNanos(System.nanoTime() - start),
        horizon());
  }
}
