package org.paracoh.internal.bench.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.internal.process.Memory;
import org.paracoh.internal.process.ProcessTree;

/** Samples the CPU time and memory of a child process and all below it, from Linux's /proc. */
final class UsageSampler {
  private static final double TICKS_PER_SECOND = 100;
  private static final int OWN_TICKS = 11;
  private static final int CHILDREN_TICKS = 13;
  private static final int ROUNDING_TICKS = 4;
  private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private final ProcessHandle root;
  private final ProcessTree tree;
  private long peakBytes;
  private long sampledTicks;
  private long sampledAt;
  private long reapedTicksAtSample;

  /** Takes what {@link #reapedTicks} and the clock said just before the process started. */
  UsageSampler(ProcessHandle root, long reapedTicks, long startedAt) {
    this.root = root;
    reapedTicksAtSample = reapedTicks;
    sampledAt = startedAt;
    tree = new ProcessTree(root);
  }

  /** The CPU time of all children of this JVM that have ended. */
  static long reapedTicks() {
    return ticks(stat(ProcessHandle.current()), CHILDREN_TICKS);
  }

  void sample() {
    long now = System.nanoTime();
    long reaped = reapedTicks();

    long bytes = 0;
    long ticks = 0;
    for (ProcessHandle member : tree.members()) {
      String[] stat = stat(member);
      ticks += ticks(stat, OWN_TICKS) + ticks(stat, CHILDREN_TICKS);
      bytes += Memory.resident(member);
      peakBytes = Math.max(peakBytes, highWaterMark(member));
    }
    peakBytes = Math.max(peakBytes, bytes);
    if (root.isAlive()) {
      sampledTicks = Math.max(sampledTicks, ticks);
      sampledAt = now;
      reapedTicksAtSample = reaped;
    }
  }

  long peakBytes() {
    return peakBytes;
  }

  /**
   * Call once the root has ended, when the kernel has added its exact total to this JVM's account.
   * The last sample stands in if that is too little, as after a kill, or if it is more than was
   * possible, because another run ended at the same moment.
   */
  double cpuSeconds() {
    long exact = reapedTicks() - reapedTicksAtSample;
    double unseenSeconds =
        (System.nanoTime() - sampledAt) / 1e9 * Runtime.getRuntime().availableProcessors();
    double possible = sampledTicks + unseenSeconds * TICKS_PER_SECOND + ROUNDING_TICKS;
    return (exact >= sampledTicks && exact <= possible ? exact : sampledTicks) / TICKS_PER_SECOND;
  }

  void kill() {
    tree.kill();
  }

  private static long highWaterMark(ProcessHandle process) {
    Matcher match = HIGH_WATER_MARK.matcher(read(process, "status"));
    return match.find() ? 1024 * Long.parseLong(match.group(1)) : 0;
  }

  /** The fields after the program's name, which may itself hold spaces. */
  private static String[] stat(ProcessHandle process) {
    String text = read(process, "stat");
    return text.substring(text.lastIndexOf(')') + 1).strip().split(" ", -1);
  }

  /** User time and the system time that follows it. */
  private static long ticks(String[] stat, int field) {
    return stat.length <= field + 1
        ? 0
        : Long.parseLong(stat[field]) + Long.parseLong(stat[field + 1]);
  }

  private static String read(ProcessHandle process, String file) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid(), file), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
