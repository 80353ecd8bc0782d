package org.paracoh.internal.ground;

import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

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
