package org.paracoh.internal.search;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Options;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.CandidateCheck;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.rewrite.Rewritten;
import org.paracoh.internal.solver.Solver;

/**
 * What stays the same throughout the search of one ground program.
 *
 * @param calls counts the solver processes
 */
public record Search(
    GroundProgram program,
    Semantics semantics,
    Rewriting rewriting,
    GapSearch algorithm,
    Solver solver,
    Options options,
    AtomicLong calls) {
  public Search(
      GroundProgram program,
      Semantics semantics,
      GapSearch algorithm,
      Solver solver,
      Options options,
      AtomicLong calls) {
    this(program, semantics, rewritingFor(program, options), algorithm, solver, options, calls);
  }

  public static Rewriting rewritingFor(GroundProgram program, Options options) {
    boolean asInPaper = options.algorithm() != Algorithm.AUTO && !program.extended();
    return options.rewriting().orElse(asInPaper ? Rewriting.EPISTEMIC : Rewriting.COMPACT);
  }

  /** The atoms that get a gap atom which may hold. The paper gives one to every atom. */
  public static BitSet believable(GroundProgram program, Rewriting rewriting, Believable needed) {
    return rewriting == Rewriting.COMPACT
        ? needed.atoms()
        : Bits.minus(program.atoms().ordinary(), program.helpers().frozen());
  }

  /** The same search of some of the rules. */
  public Search on(GroundProgram part) {
    return new Search(part, semantics, rewriting, algorithm, solver, options, calls);
  }

  /** clasp's threads have had faults with disjunctions and with aggregates, so those get one. */
  public boolean isSafeOnThreads() {
    boolean[] weighted = {false};
    program.rules().forEach(rule -> weighted[0] |= rule.weighted);
    return rewriting == Rewriting.COMPACT && !program.disjunctive() && !weighted[0];
  }

  /** The program itself, whose answer sets are the candidates with an empty gap. */
  public SolverQuery plain() {
    return compact(new BitSet());
  }

  /** The candidates with exactly this gap, each once. */
  public SolverQuery at(BitSet gap) {
    SolverQuery query = compact(gap);
    for (int atom : Bits.members(gap)) {
      query.require(atom);
    }
    return query;
  }

  public SolverQuery compact(BitSet believable) {
    return new SolverQuery(this, Rewritten.of(Rewriting.COMPACT, program, semantics, believable));
  }

  /** Returns the candidate if it satisfies the rules that it must. */
  public Candidate checked(Candidate candidate) {
    Optional<String> fault = CandidateCheck.fault(program, candidate, semantics);
    if (fault.isPresent()) {
      throw wrongAnswer(fault.get());
    }
    return candidate;
  }

  public SolverException wrongAnswer(String fault) {
    return new SolverException(
        solver.name() + " gave a wrong answer, which is not reported: " + fault);
  }
}
