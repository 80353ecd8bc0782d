package org.paracoh.internal.explain;

import java.util.Optional;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.run.Call;

/**
 * The program grounded so that each rule leads back to its statement.
 *
 * @param inexact the limit that ended an exact grounding. The diagnoses of the simplified one are
 *     right too, though there may be more
 */
record TracedProgram(
    Constraints constraints, Optional<Definitions> definitions, Optional<Limit> inexact) {
  static Findings ground(Inquiry inquiry, Findings known) {
    return known.after(
        inquiry::diagnosing,
        stop -> known.with(of(inquiry.call, known.plain().orElseThrow(), stop)));
  }

  private static TracedProgram of(Call call, PlainVerdict plain, Stop stop) {
    Grounding kind =
        call.policy().forDiagnoses(call.options().models(), () -> plain.needsBeliefs(stop));
    try {
      return of(call, kind, Optional.empty(), stop);
    } catch (LimitReached e) {
      if (e.limit().kind() != Limit.Kind.EXACT_GROUNDING) {
        throw e;
      }
      return of(call, Grounding.SIMPLIFIED, Optional.of(e.limit()), stop);
    }
  }

  private static TracedProgram of(Call call, Grounding kind, Optional<Limit> inexact, Stop stop) {
    return new TracedProgram(
        new Constraints(call.ground(Request.traced(kind), stop)), call.definitions(), inexact);
  }
}
