package org.paracoh.internal.bench.plan;

import org.paracoh.api.Algorithm;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.report.Names;

/**
 * A way to run an instance: paracoh with its options, a peer, or the baseline.
 *
 * @param semantics empty where it makes no difference
 * @param algorithm one of paracoh's, or "peer" or "baseline"
 * @param solver for a peer, its name
 */
public record Configuration(String semantics, String algorithm, String solver) {
  public static final Configuration BASELINE = new Configuration("", "baseline", "clingo");
  private static final String PEER = "peer";

  static Configuration of(Semantics semantics, Algorithm algorithm, SolverKind solver) {
    return new Configuration(Names.of(semantics), Names.of(algorithm), Names.of(solver));
  }

  static Configuration ofPeer(String name, String semantics) {
    return new Configuration(semantics, PEER, name);
  }

  public boolean runsPeer() {
    return algorithm.equals(PEER);
  }

  public boolean runsParacoh() {
    return !runsPeer() && !equals(BASELINE);
  }

  /** Unique, and fit for a file name. */
  public String id() {
    return (semantics.isEmpty() ? "" : semantics + ".") + algorithm + "." + solver;
  }

  public String label() {
    return id().replace('.', ' ');
  }
}
