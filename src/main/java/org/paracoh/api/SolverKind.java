package org.paracoh.api;

/** The solver that searches. Grounding is always done by clingo. */
public enum SolverKind {
  CLINGO,
  WASP
}
