package org.paracoh.internal.bench.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.paracoh.api.InputException;
import org.paracoh.internal.bench.plan.Peer;
import org.paracoh.internal.bench.plan.Plan;

/** Decides which saved runs still count. */
public final class Resumption {
  private static final int NAMED = 5;

  private Resumption() {}

  /** The saved runs on the plan's instances, once those to be redone are set aside. */
  public static List<RunRecord> usableRuns(
      Plan plan, RunStore store, Set<Redo> redo, Progress progress) {
    Map<String, String> digests = new HashMap<>();
    plan.suite().instances().forEach(instance -> digests.put(instance.id(), instance.digest()));
    List<RunRecord> usable = new ArrayList<>();
    List<RunRecord> redone = new ArrayList<>();
    Set<String> gone = new TreeSet<>();
    Set<String> changed = new TreeSet<>();
    for (RunRecord record : store.load()) {
      String digest = digests.get(record.instanceId());
      if (digest == null) {
        gone.add(record.instanceId());
      } else if (!digest.equals(record.instanceDigest())) {
        changed.add(record.instanceId());
        redone.add(record);
      } else if (hasOtherCommand(record, plan.peers())) {
        changed.add("the command of peer " + record.configuration().solver());
        redone.add(record);
      } else if (record.status() == RunStatus.ERROR && redo.contains(Redo.ERRORS)) {
        redone.add(record);
      } else {
        usable.add(record);
      }
    }
    if (!changed.isEmpty() && !redo.contains(Redo.CHANGED)) {
      throw new InputException(
          "changed since the runs in "
              + store.directory()
              + ": "
              + some(changed)
              + "; add --redo changed to repeat those runs, or choose another --out");
    }
    if (!gone.isEmpty()) {
      progress.note("left out of the results, as they are not in the suite: " + some(gone));
    }
    redone.forEach(store::setAside);
    return usable;
  }

  private static boolean hasOtherCommand(RunRecord record, List<Peer> peers) {
    return record.configuration().runsPeer()
        && peers.stream()
            .filter(peer -> peer.name().equals(record.configuration().solver()))
            .anyMatch(peer -> !peer.description().equals(record.peerCommand()));
  }

  private static String some(Set<String> names) {
    String more = names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "";
    return names.stream().limit(NAMED).collect(Collectors.joining(", ")) + more;
  }
}
