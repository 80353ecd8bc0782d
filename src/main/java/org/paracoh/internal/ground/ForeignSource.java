package org.paracoh.internal.ground;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.paracoh.api.Causes;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.solver.Theories;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.TheoryAtoms;

/** Source that only clingo itself can run. */
record ForeignSource(SourceProgram source, Options options, Gringo gringo) implements Foreign {
  @Override
  public Verdict verdict(Stop stop) {
    Trial.Result result = new Trial(source, options).run(stop);
    if (result.failed().isPresent()) {
      throw gringo.failure(result.failed().get(), stop);
    }
    source.requireFinished();
    return result.verdict();
  }

  /** A main may register a propagator, and a plain run never does. */
  @Override
  public Optional<Causes.Warning> unreadTheory(Stop stop) {
    Map<String, Place> atoms = new LinkedHashMap<>();
    TheoryAtoms.in(source).forEach((name, first) -> atoms.put(name, first.place()));
    boolean mayRegister =
        source.runsMain()
            && source.statements().stream()
                .anyMatch(
                    each ->
                        each.kind() == Statement.Kind.SCRIPT && each.text().contains("register"));
    return atoms.isEmpty() || mayRegister
        ? Optional.empty()
        : UnreadTheory.among(atoms, false, Theories.inUse(Theories.inPlaceOfClingo(options), stop));
  }
}
