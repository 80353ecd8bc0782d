package org.paracoh.api;

import java.nio.file.Path;
import java.util.Optional;

/**
 * An extension of clingo that gives theory atoms their meaning. It runs the programs that have such
 * atoms, for a verdict or an explanation.
 *
 * @param path unless given: PARACOH_CLINGO_DL or PARACOH_CLINGCON, the installation's solvers
 *     folder, then PATH
 */
public record TheorySolver(Kind kind, Optional<Path> path) {
  /** The extensions that paracoh knows. */
  public enum Kind {
    CLINGO_DL,
    CLINGCON
  }

  /** Wherever it is found. */
  public TheorySolver(Kind kind) {
    this(kind, Optional.empty());
  }
}
