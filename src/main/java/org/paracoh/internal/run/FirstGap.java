package org.paracoh.internal.run;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.Status;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.GroundingPolicy;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.search.Scope;

/**
 * The first minimal gap of a program, on the grounding that the question calls for.
 *
 * @param candidate empty if there is no model
 */
record FirstGap(Grounded grounded, Scope scope, Optional<Candidate> candidate) {
  private record Finder(Call call, BiConsumer<GroundProgram, Candidate> progress, Stop stop) {
    FirstGap search(Grounding kind, UnaryOperator<Scope> narrowing) {
      return search(Request.of(kind, call.options().semantics()), narrowing);
    }

    FirstGap search(Request request, UnaryOperator<Scope> narrowing) {
      Grounded grounded = call.ground(request, stop);
      GroundProgram program = grounded.program();
      Scope scope = narrowing.apply(call.scope(program));
      return new FirstGap(
          grounded,
          scope,
          scope.reportingTo(candidate -> progress.accept(program, candidate)).minimal(stop));
    }

    /** A coherent program has its answer even where its exact grounding does not end. */
    FirstGap orIfCoherent(Grounding kind) {
      try {
        return search(kind, UnaryOperator.identity());
      } catch (LimitReached e) {
        if (e.limit().kind() != Limit.Kind.EXACT_GROUNDING) {
          throw e;
        }
        // The simplified grounding may be endless too, and that says nothing about answer sets.
        long most = call.options().exactLimit() > 0 ? call.options().exactLimit() : Long.MAX_VALUE;
        Limit tooLarge = new Limit(Limit.Kind.SIZE, e.limit().message(), e.limit().place());
        FirstGap plain =
            search(
                Request.plain()
                    .within(Limits.of(call.options()).tighten(most, Long.MAX_VALUE, tooLarge)),
                Scope::withoutBeliefs);
        if (plain.candidate.isEmpty()) {
          throw e;
        }
        return plain;
      }
    }
  }

  /** {@code needsAll} says that the answer depends on every model, not on one. */
  static FirstGap find(
      Call call, boolean needsAll, BiConsumer<GroundProgram, Candidate> progress, Stop stop) {
    call.solver();
    GroundingPolicy policy = call.read(Grounder.Purpose.SOLVE, stop);
    Finder finder = new Finder(call, progress, stop);
    // A coherent program has the same models under both groundings.
    FirstGap found =
        needsAll && policy.widens()
            ? finder.search(policy.first(), Scope::withoutBeliefs)
            : finder.orIfCoherent(policy.first());
    if (found.candidate.isEmpty() && policy.widens()) {
      found = finder.search(Grounding.EXACT, Scope::incoherent);
    }
    if (found.candidate.isEmpty() || (needsAll && !found.candidate.get().gap().isEmpty())) {
      found.grounded.requireAllBeliefs(call.options().semantics());
    }
    return found;
  }

  Status status() {
    return candidate.isEmpty()
        ? Status.NO_MODEL
        : candidate.get().gap().isEmpty() ? Status.COHERENT : Status.PARACOHERENT;
  }
}
