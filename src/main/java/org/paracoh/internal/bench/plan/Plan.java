package org.paracoh.internal.bench.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.api.Algorithm;
import org.paracoh.api.InputException;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.report.Names;

/**
 * Everything that a benchmark is asked to run.
 *
 * @param paracoh the command that starts paracoh
 */
public record Plan(
    Suite suite,
    List<Semantics> semantics,
    List<Algorithm> algorithms,
    Solvers solvers,
    List<Peer> peers,
    boolean baseline,
    Settings settings,
    List<String> paracoh) {
  public Plan {
    Set<String> names = new HashSet<>();
    for (Peer peer : peers) {
      if (!names.add(peer.name())) {
        throw new InputException("--peer " + peer.name() + " is given twice");
      }
    }
  }

  /** Instance by instance, so that an unfinished benchmark already compares something. */
  public List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    for (Instance instance : suite.instances()) {
      if (baseline) {
        runs.add(Baseline.run(solvers.locate(SolverKind.CLINGO), instance));
      }
      for (Semantics meaning : semantics) {
        for (Algorithm algorithm : algorithms) {
          for (SolverKind solver : solvers.kinds()) {
            runs.add(solve(instance, Configuration.of(meaning, algorithm, solver)));
          }
        }
      }
      for (Peer peer : peers) {
        runs.addAll(peerRuns(instance, peer));
      }
    }
    return runs;
  }

  private Run solve(Instance instance, Configuration configuration) {
    List<String> command = new ArrayList<>(paracoh);
    command.addAll(List.of("solve", "--format", "json", "--stats"));
    command.addAll(List.of("-s", configuration.semantics(), "-a", configuration.algorithm()));
    command.addAll(List.of("--solver", configuration.solver()));
    if (solvers.path().isPresent()) {
      command.addAll(List.of("--solver-path", solvers.locate(solvers.kinds().get(0)).toString()));
    }
    command.addAll(settings.solveOptions());
    command.add("--");
    command.addAll(instance.files());
    return new Run(instance, configuration, command, null, "", "");
  }

  private List<Run> peerRuns(Instance instance, Peer peer) {
    List<String> meanings =
        peer.takesSemantics() ? semantics.stream().map(Names::of).toList() : List.of("");
    return meanings.stream()
        .map(
            meaning ->
                new Run(
                    instance,
                    Configuration.ofPeer(peer.name(), meaning),
                    peer.command(instance, meaning),
                    null,
                    peer.description(),
                    peer.expectedOutput()))
        .toList();
  }
}
