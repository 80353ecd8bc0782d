package org.paracoh.internal.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A subprocess and those it has started: a solver may be a wrapper, with the real one below it. */
final class Family {
  private final Process process;
  private final Set<ProcessHandle> seen = ConcurrentHashMap.newKeySet();

  Family(Process process) {
    this.process = process;
  }

  /**
   * Notes the descendants, which cannot be found once their parent is gone. If it is, they are
   * killed, or they would hold its pipes open. Returns the resident memory of them all.
   */
  long survey() {
    if (!process.isAlive()) {
      kill();
      return 0;
    }
    seen.removeIf(handle -> !handle.isAlive());
    noteChildren(process.pid());
    long sum = Memory.resident(process.toHandle());
    for (ProcessHandle descendant : seen) {
      sum += Memory.resident(descendant);
    }
    return sum;
  }

  /** Linux lists children directly. ProcessHandle would read every process of the machine. */
  private void noteChildren(long pid) {
    try (InputStream in = new FileInputStream("/proc/" + pid + "/task/" + pid + "/children")) {
      for (String child : new String(in.readAllBytes(), ISO_8859_1).split(" ", -1)) {
        if (!child.isBlank()) {
          long childPid = Long.parseLong(child.strip());
          ProcessHandle.of(childPid).ifPresent(seen::add);
          noteChildren(childPid);
        }
      }
    } catch (IOException e) {
      // The process has just ended, or this is not Linux.
    }
  }

  void kill() {
    if (process.isAlive()) {
      process.descendants().forEach(seen::add);
      // Through the handle, since Process.destroy would block on a stream in use.
      process.toHandle().destroyForcibly();
    }
    seen.forEach(ProcessHandle::destroyForcibly);
  }
}
