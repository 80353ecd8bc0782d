package org.paracoh.internal.ground;

import java.util.List;
import java.util.Set;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.OmissionEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.solver.SourceSolver;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/** Source that only clingo itself can run. */
record ForeignSource(SourceProgram source, Options options, Gringo gringo) implements Foreign {
  @Override
  public Verdict verdict(Stop stop) {
    SourceSolver.Answer answer = PlainTrial.solve(source, List.of(), options, stop);
    if (answer.hasFailed() || source.unfinished().isPresent()) {
      throw gringo.failure(answer.exit(), stop);
    }
    return answer.verdict();
  }

  @Override
  public Verdict verdictWithout(Set<Statement> omitted, Stop stop) {
    return PlainTrial.solve(source, List.of(new OmissionEdit(omitted, true)), options, stop)
        .verdict();
  }

  /** A main may register a propagator, and a plain run never does. */
  @Override
  public boolean leavesTheoryOpen() {
    return source.grounded().stream()
            .anyMatch(
                each -> each.kind() == Statement.Kind.THEORY_RULE && each.tokens().contains("&"))
        && (!source.runsMain()
            || source.statements().stream()
                .noneMatch(
                    each ->
                        each.kind() == Statement.Kind.SCRIPT && each.text().contains("register")));
  }
}
