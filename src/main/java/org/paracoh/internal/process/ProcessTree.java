package org.paracoh.internal.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A process and all that it has started: a solver may be a wrapper, with the real one below it. */
public final class ProcessTree {
  private static final boolean LISTS_CHILDREN = new File("/proc/thread-self/children").exists();

  private static final Duration LAST_WORDS = Duration.ofSeconds(2);

  private final ProcessHandle root;
  private final boolean hasLastWords;
  private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();

  public ProcessTree(ProcessHandle root) {
    this(root, false);
  }

  /** {@code hasLastWords} says that it prints its result when it is asked to end. */
  ProcessTree(ProcessHandle root, boolean hasLastWords) {
    this.hasLastWords = hasLastWords;
    this.root = root;
    members.add(root);
  }

  /** Those that live now. Each is remembered, since it cannot be found once its parent is gone. */
  public Set<ProcessHandle> members() {
    if (LISTS_CHILDREN) {
      noteChildren(root.pid());
    } else {
      root.descendants().forEach(members::add);
    }
    members.removeIf(member -> !member.isAlive());
    return members;
  }

  /**
   * The resident memory of them all. Orphans are killed, or they would hold the root's pipes open.
   */
  long survey() {
    if (!root.isAlive()) {
      kill();
      return 0;
    }
    long sum = 0;
    for (ProcessHandle member : members()) {
      sum += Memory.resident(member);
    }
    return sum;
  }

  /** Linux lists children directly. ProcessHandle would read every process of the machine. */
  private void noteChildren(long pid) {
    File[] threads = new File("/proc/" + pid + "/task").listFiles();
    for (File thread : threads == null ? new File[0] : threads) {
      try (InputStream in = new FileInputStream(new File(thread, "children"))) {
        for (String child : new String(in.readAllBytes(), ISO_8859_1).split(" ", -1)) {
          if (!child.isBlank()) {
            long childPid = Long.parseLong(child.strip());
            ProcessHandle.of(childPid).ifPresent(members::add);
            noteChildren(childPid);
          }
        }
      } catch (IOException e) {
        // The thread has just ended.
      }
    }
  }

  boolean hasLastWords() {
    return hasLastWords;
  }

  /**
   * Kills it, after a moment for any last words. A wrapper is spared until then, as its end would
   * close the pipes.
   */
  void end() {
    if (!hasLastWords) {
      kill();
      return;
    }
    members().stream()
        .filter(member -> member.children().findAny().isEmpty())
        .forEach(ProcessHandle::destroy);
    CompletableFuture.delayedExecutor(LAST_WORDS.toMillis(), TimeUnit.MILLISECONDS)
        .execute(this::kill);
  }

  /** Through the handles, since Process.destroy would block on a stream in use. */
  public void kill() {
    for (ProcessHandle member : List.copyOf(members)) {
      if (member.isAlive()) {
        member.descendants().forEach(members::add);
      }
    }
    root.destroyForcibly();
    members.forEach(ProcessHandle::destroyForcibly);
  }
}
