package org.paracoh.internal.run;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.Status;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Scope;

/**
 * The first minimal gap of a program, on the grounding that the question calls for.
 *
 * @param candidate empty if there is no model
 */
record FirstGap(Scope scope, Optional<Candidate> candidate) {
  /** {@code needsAll} says that the answer depends on every model, not on one. */
  static FirstGap find(Call call, boolean needsAll, BiConsumer<GroundProgram, Candidate> progress) {
    call.solver();
    Grounding wanted = call.options().grounding();
    FirstGap found;
    if (call.startsExact()) {
      found = exactly(call, progress);
    } else {
      // A coherent program has the same models under both groundings.
      boolean onlyIfCoherent = needsAll && wanted == Grounding.AUTO;
      found =
          search(
              call,
              Grounding.SIMPLIFIED,
              onlyIfCoherent ? Scope::withoutBeliefs : UnaryOperator.identity(),
              progress);
      if (found.candidate.isEmpty() && wanted == Grounding.AUTO) {
        found = search(call, Grounding.EXACT, Scope::incoherent, progress);
      }
    }
    if (found.candidate.isEmpty() || (needsAll && !found.candidate.get().gap().isEmpty())) {
      call.requireAllBeliefs(found.scope.search().program(), call.options().semantics());
    }
    return found;
  }

  /** A coherent program has its answer even where its exact grounding does not end. */
  private static FirstGap exactly(Call call, BiConsumer<GroundProgram, Candidate> progress) {
    try {
      return search(call, Grounding.EXACT, UnaryOperator.identity(), progress);
    } catch (LimitReached e) {
      if (e.limit().kind() != Limit.Kind.EXACT_GROUNDING) {
        throw e;
      }
      FirstGap plain = search(call, Grounding.SIMPLIFIED, Scope::withoutBeliefs, progress);
      if (plain.candidate.isEmpty()) {
        throw e;
      }
      return plain;
    }
  }

  private static FirstGap search(
      Call call,
      Grounding grounding,
      UnaryOperator<Scope> narrowing,
      BiConsumer<GroundProgram, Candidate> progress) {
    GroundProgram program = call.ground(grounding);
    Scope scope = narrowing.apply(call.scope(program));
    return new FirstGap(
        scope,
        scope.reportingTo(candidate -> progress.accept(program, candidate)).minimal(call.stop()));
  }

  Status status() {
    return candidate.isEmpty()
        ? Status.NO_MODEL
        : candidate.get().gap().isEmpty() ? Status.COHERENT : Status.PARACOHERENT;
  }
}
