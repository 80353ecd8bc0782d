package org.paracoh;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.paracoh.api.Consequences;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.InstanceResult;
import org.paracoh.api.Leeway;
import org.paracoh.api.Model;
import org.paracoh.api.Options;
import org.paracoh.api.ProgramFormat;
import org.paracoh.api.Reasoning;
import org.paracoh.api.Result;
import org.paracoh.api.SolverException;
import org.paracoh.api.Transformation;
import org.paracoh.api.WaysOut;
import org.paracoh.internal.explain.Pipeline;
import org.paracoh.internal.explain.each.EachRun;
import org.paracoh.internal.explain.relax.RelaxRun;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.run.QueryRun;
import org.paracoh.internal.run.SolveRun;
import org.paracoh.internal.run.TransformRun;

/**
 * Paracoherent answer sets from Java. An instance is immutable, its calls share nothing, and none
 * of them prints or exits.
 *
 * <pre>{@code
 * Result result = new Paracoh().solve(Input.text("b :- not a. d :- not d."));
 * result.models().get(0).believed(); // [d]
 * }</pre>
 *
 * <p>Every call throws {@link InputException} for a program that cannot be used, and {@link
 * SolverException} if a solver is missing or fails. A limit, a cancellation or an interrupt is no
 * failure: the call stops its solvers and returns what it has, with the limit named.
 */
public final class Paracoh {
  private final Options options;

  /** With the defaults of the command line. */
  public Paracoh() {
    this(Options.defaults());
  }

  public Paracoh(Options options) {
    this.options = requireNonNull(options);
  }

  /** Finds as many models as the options ask for. */
  public Result solve(Input... inputs) {
    List<Model> models = new ArrayList<>();
    return SolveRun.run(call(inputs), models::add, models);
  }

  /** Hands each model over as soon as it is found, one at a time, and keeps none. */
  public Result solve(Consumer<Model> models, Input... inputs) {
    return SolveRun.run(call(inputs), models, List.of());
  }

  /** What holds in some or in all models. */
  public Consequences query(Reasoning reasoning, Input... inputs) {
    return QueryRun.run(call(inputs), reasoning, Optional.empty());
  }

  /** The same for one ground atom, shown or not, with a witness or a counter-example. */
  public Consequences query(Reasoning reasoning, String atom, Input... inputs) {
    return QueryRun.run(call(inputs), reasoning, Optional.of(atom));
  }

  /** Why the program has no answer set. The semantics is always semi-equilibrium. */
  public Explanation explain(Input... inputs) {
    return Pipeline.explain(call(inputs));
  }

  /**
   * Whether the program has an answer set, at the cost of one solver call.
   *
   * @param explainFor how long an incoherent program may then take to explain; zero for not at all
   */
  public Explanation check(Duration explainFor, Input... inputs) {
    return Pipeline.check(call(inputs), explainFor);
  }

  /**
   * Checks each instance together with the shared files, side by side. Failures with one cause are
   * explained once, and a fix to a shared file is tried on the other instances. An instance that
   * cannot be checked has its error in its result.
   *
   * @param explainFor as for {@link #check}, for each cause
   * @param shared plain files or texts, as they are read many times
   * @param results hears of the instances in their order, one at a time
   */
  public void checkEach(
      Duration explainFor,
      List<Input> shared,
      List<Input> instances,
      Consumer<InstanceResult> results) {
    EachRun.run(options, explainFor, shared, instances, results);
  }

  /**
   * The cheapest ways to an answer set by dropping facts and violating constraints, as many as the
   * options ask for models. If a solver fails after a way was found, the result names that as its
   * limit.
   */
  public WaysOut relax(Leeway leeway, Input... inputs) {
    return RelaxRun.run(call(inputs), requireNonNull(leeway));
  }

  /** Writes the rewritten program, and leaves the stream open. */
  public Transformation transform(ProgramFormat format, OutputStream out, Input... inputs) {
    return TransformRun.run(call(inputs), format, out);
  }

  private Call call(Input... inputs) {
    return new Call(options, List.of(inputs));
  }
}
