package org.paracoh.internal.bench.plan;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Starts another JVM like this one: the same java, class path and flags. */
public final class JavaCommand {
  private static final String TERMINALS = "-Dparacoh.terminals=";

  private JavaCommand() {}

  public static List<String> of(Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(inherited(ManagementFactory.getRuntimeMXBean().getInputArguments()));
    String home = System.getProperty("paracoh.home");
    if (home != null) {
      // It may have been set after the start, and the solvers are found through it.
      command.add("-Dparacoh.home=" + home);
    }
    command.add("-cp");
    command.add(
        classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    command.add(main.getName());
    return command;
  }

  /** Leaves out agents, and what describes or records this process alone. */
  static List<String> inherited(List<String> flags) {
    return flags.stream()
        .filter(flag -> flag.startsWith("-X") || flag.startsWith("-D"))
        .filter(flag -> !flag.startsWith(TERMINALS) && !flag.startsWith("-XX:ArchiveClassesAtExit"))
        .toList();
  }

  public static List<Path> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .toList();
  }
}
