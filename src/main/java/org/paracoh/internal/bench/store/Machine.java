package org.paracoh.internal.bench.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.internal.process.Memory;

/** The hardware that something ran on. What Linux's /proc does not tell is "unknown" or 0. */
public record Machine(String host, String processor, int cores, long memoryBytes, String system) {
  private static final Machine CURRENT =
      new Machine(
          find("/proc/sys/kernel/hostname", "(.+)"),
          find("/proc/cpuinfo", "model name\\s*: (.+)"),
          Runtime.getRuntime().availableProcessors(),
          Memory.installed(),
          Stream.of("os.name", "os.version", "os.arch")
              .map(System::getProperty)
              .collect(Collectors.joining(" ")));

  public static Machine current() {
    return CURRENT;
  }

  private static String find(String file, String pattern) {
    try (Stream<String> lines = Files.lines(Path.of(file), ISO_8859_1)) {
      Pattern wanted = Pattern.compile(pattern);
      return lines
          .map(wanted::matcher)
          .filter(Matcher::matches)
          .map(match -> match.group(1))
          .findFirst()
          .orElse("unknown");
    } catch (IOException e) {
      return "unknown";
    }
  }
}
