package org.paracoh.internal.ground;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceReader;

/** Turns the user's input into ground programs, whether that input is source or a ground file. */
public interface Grounder {
  Grounded ground(Request request, Stop stop);

  /** The plain program, in which the solver may drop the input facts of these predicates. */
  OptionalFacts withOptionalFacts(Set<Signature> predicates, Limits cap, Stop stop);

  /** The program with its concessions left to the solver. Only where there is a {@link #source}. */
  default Softened softened(Softened.Scope scope, Stop stop) {
    throw new IllegalStateException("a ground file cannot be softened");
  }

  /** Absent for a ground file. */
  Optional<SourceProgram> source();

  /** For an incremental program, the last step that has been decided. */
  default OptionalInt horizon() {
    return OptionalInt.empty();
  }

  /** Present if the program cannot be grounded here, but clingo can decide it. */
  default Optional<Foreign> foreign() {
    return Optional.empty();
  }

  /** What gringo remarked on the plain program, once that has been grounded. */
  List<GringoMessage> remarks();

  /** What a program is read for. */
  enum Purpose {
    SOLVE,
    /** A ground file then keeps the line of each rule. */
    CHECK,
    /** The same, and gringo's warnings are kept as evidence instead of being passed on. */
    EXPLAIN
  }

  static Grounder read(List<Input> inputs, Options options, Purpose purpose, Stop stop) {
    return read(inputs, options, purpose, UnaryOperator.identity(), stop);
  }

  /** {@code extension} may add to a source program. */
  static Grounder read(
      List<Input> inputs,
      Options options,
      Purpose purpose,
      UnaryOperator<SourceProgram> extension,
      Stop stop) {
    SourceReader source = new SourceReader(options);
    for (Input input : inputs) {
      try (OpenInput opened = OpenInput.of(input)) {
        if (opened.format() == OpenInput.Format.SOURCE) {
          source.add(input, opened);
        } else if (inputs.size() == 1) {
          return purpose == Purpose.SOLVE
                  || opened.format() != OpenInput.Format.ASPIF
                  || options.whyNot().isPresent()
              ? new GroundFile(opened, opened.stream(), options, purpose, stop)
              : ForeignGroundFile.orPlain(input, opened, options, purpose, stop);
        } else {
          throw new InputException(
              input.name() + ": a ground file (aspif or smodels) must be the only input");
        }
      }
      stop.check();
    }
    if (purpose == Purpose.EXPLAIN && options.whyNot().isPresent()) {
      Input demand = Demand.asSource(options.whyNot().get());
      try (OpenInput opened = OpenInput.of(demand)) {
        source.add(demand, opened);
      }
    }
    return new SourceGrounder(extension.apply(source.finish()), options, purpose);
  }
}
