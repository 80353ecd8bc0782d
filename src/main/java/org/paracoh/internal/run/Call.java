package org.paracoh.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.Size;
import org.paracoh.api.Statistics;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Loaded;
import org.paracoh.internal.ground.Refusal;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.rewrite.Believable;
import org.paracoh.internal.rewrite.Rewritten;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.SolverLocator;

/** The state of one call: its inputs, its solver, and the figures for its statistics. */
public final class Call {
  static final Limit SOLVER_FAILED = new Limit(Limit.Kind.FAILURE, "the solver failed");

  private final Options options;
  private Optional<Deadline> deadline;
  private final List<Input> inputs;
  private Stop stop = new Stop();
  private final long start = System.nanoTime();
  private final AtomicLong calls = new AtomicLong();
  private final AtomicLong groundingNanos = new AtomicLong();
  private @Nullable Loaded loaded;
  private volatile Grounding grounding;
  private volatile @Nullable Size ground;
  private volatile @Nullable Size rewritten;

  public Call(Options options, List<Input> inputs) {
    this.options = options;
    this.inputs = List.copyOf(inputs);
    deadline = Deadline.of(options);
    grounding = options.grounding() == Grounding.EXACT ? Grounding.EXACT : Grounding.SIMPLIFIED;
  }

  Options options() {
    return options;
  }

  Stop stop() {
    return stop;
  }

  Optional<Limit> supervise(Runnable work) {
    return Supervisor.run(options, deadline, stop, work);
  }

  /** Starts a second phase with a budget of its own. The statistics go on. */
  void renew(Duration budget) {
    stop = new Stop();
    deadline = Optional.of(Deadline.forExplaining(budget).orEarlier(deadline));
    if (loaded instanceof Loaded.Source source) {
      loaded = new Loaded.Source(new Grounder(source.grounder().source(), options, stop));
    }
  }

  Loaded load(boolean keepLines) {
    if (loaded == null) {
      options.observer().phase("reading");
      loaded = Loaded.read(inputs, options, keepLines, stop);
    }
    return loaded;
  }

  /** Whether the first grounding is the exact one. A ground file is taken as it is. */
  boolean startsExact() {
    return !(load(false) instanceof Loaded.Source source)
        || options.grounding() == Grounding.EXACT
        || (options.grounding() == Grounding.AUTO && !source.grounder().source().hasVariables());
  }

  GroundProgram ground(Grounding kind) {
    return ground(
        kind,
        grounder ->
            kind == Grounding.EXACT ? grounder.exact(options.semantics()) : grounder.simplified());
  }

  GroundProgram ground(Grounding kind, Function<Grounder, GroundProgram> how) {
    Loaded input = load(false);
    grounding = input instanceof Loaded.Source ? kind : Grounding.EXACT;
    options.observer().phase(kind == Grounding.EXACT ? "grounding exactly" : "grounding");
    long before = System.nanoTime();
    try {
      GroundProgram program =
          input instanceof Loaded.Source source
              ? how.apply(source.grounder())
              : ((Loaded.Ground) input).program();
      ground = program.size();
      options.observer().phase("searching");
      return program;
    } finally {
      groundingNanos.addAndGet(System.nanoTime() - before);
    }
  }

  /** Called before grounding too, so that a missing solver is noticed at once. */
  Solver solver() {
    return Solver.of(
        options.solver(), SolverLocator.require(options.solver(), options.solverPath()));
  }

  Search search(GroundProgram program, Semantics semantics) {
    return new Search(program, semantics, solver(), options, calls);
  }

  Scope scope(GroundProgram program) {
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

  Grounding grounding() {
    return grounding;
  }

  Statistics statistics() {
    return new Statistics(
        calls.get(),
        Optional.ofNullable(ground),
        Optional.ofNullable(rewritten),
        Duration.ofNanos(groundingNanos.get()),
        Duration.ofNanos(System.nanoTime() - start));
  }

  /** Refuses to go on where an answer would need beliefs that cannot be expressed. */
  void requireAllBeliefs(GroundProgram program, Semantics semantics) {
    if (!program.helpers().frozen().isEmpty() && load(false) instanceof Loaded.Source source) {
      int atom = Believable.of(program, semantics).withheld().nextSetBit(0);
      if (atom > 0) {
        throw Refusal.ofBelief(source.grounder().source(), program.atoms().name(atom));
      }
    }
  }
}
