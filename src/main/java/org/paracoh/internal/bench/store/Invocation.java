package org.paracoh.internal.bench.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.paracoh.internal.bench.plan.Digest;
import org.paracoh.internal.bench.plan.JavaCommand;
import org.paracoh.internal.bench.plan.Peer;
import org.paracoh.internal.bench.plan.Plan;
import org.paracoh.internal.process.ShellWords;

/** One call of paracoh bench that started runs. */
public record Invocation(
    String started, String command, Map<String, String> versions, Machine machine) {
  /** Describes the present call, asking the solvers for their versions. */
  public static Invocation of(Plan plan, List<String> command, String paracohVersion) {
    Map<String, String> versions = new TreeMap<>(plan.solvers().versions());
    List<Path> classPath = JavaCommand.classPath();
    boolean jar = classPath.size() == 1 && Files.isRegularFile(classPath.get(0));
    versions.put(
        "paracoh", paracohVersion + (jar ? ", build " + Digest.ofBuild(classPath.get(0)) : ""));
    versions.put("java", Runtime.version().toString());
    for (Peer peer : plan.peers()) {
      versions.put("peer " + peer.name(), "build " + Digest.ofBuild(peer.executable()));
    }
    return new Invocation(
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        ShellWords.join(command),
        versions,
        Machine.current());
  }

  /** What makes this call's times less comparable with an earlier one's. */
  public List<String> changesSince(Invocation earlier) {
    List<String> changes = new ArrayList<>();
    versions.forEach(
        (program, version) -> {
          String before = earlier.versions.getOrDefault(program, version);
          if (!before.equals(version)) {
            changes.add(program + " was " + before + " and is now " + version);
          }
        });
    if (!machine.processor().equals(earlier.machine.processor())) {
      changes.add(
          "the processor was "
              + earlier.machine.processor()
              + " and is now "
              + machine.processor());
    }
    return changes;
  }
}
