package org.paracoh.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.AtomOrder;

/** Expands the folders and globs of {@code check --each}. */
final class ProgramFiles {
  private static final Pattern PROGRAM =
      Pattern.compile("(?s).*\\.(lp|asp|dl|aspif|smodels|sm)(\\.(gz|bz2|xz))?");
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private ProgramFiles() {}

  /** Each file once, without the shared ones. A missing file stays, to be reported in its turn. */
  static List<String> find(List<String> operands, List<String> shared) {
    Set<Path> seen = new HashSet<>();
    for (String file : shared) {
      if (!Files.isRegularFile(Arguments.path(file))) {
        throw new InputException(
            "--with "
                + file
                + ": "
                + (Files.exists(Arguments.path(file))
                    ? "with --each it is read many times, so it must be a plain file"
                    : "no such file"));
      }
      seen.add(Arguments.path(file).toAbsolutePath().normalize());
    }
    List<String> files = new ArrayList<>();
    for (String operand : operands) {
      List<Path> found = expand(operand);
      if (found.isEmpty()) {
        throw new InputException(
            operand
                + ": no program found there; a folder is searched for .lp, .asp, .dl, .aspif, .smodels and .sm files");
      }
      found.stream()
          .filter(file -> seen.add(file.toAbsolutePath().normalize()))
          .forEach(file -> files.add(file.toString()));
    }
    if (files.isEmpty()) {
      throw new InputException(
          "check --each found no file to check"
              + (shared.isEmpty() ? "; name files, folders or globs" : " besides those of --with"));
    }
    return files;
  }

  private static List<Path> expand(String operand) {
    Path path = Arguments.path(operand);
    if (Files.isDirectory(path)) {
      return walk(path, Integer.MAX_VALUE, file -> PROGRAM.matcher(file.toString()).matches());
    }
    Matcher wildcard = WILDCARD.matcher(operand);
    if (Files.exists(path) || !wildcard.find()) {
      return List.of(path);
    }
    int fixed = operand.lastIndexOf('/', wildcard.start()) + 1;
    Path base = Path.of(operand.substring(0, fixed));
    String glob = operand.substring(fixed);
    // As in a shell, "**/" also stands for no folder at all.
    List<PathMatcher> matchers =
        List.of(matcher(glob, operand), matcher(glob.replace("**/", ""), operand));
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    return Files.isDirectory(base)
        ? walk(
            base,
            depth,
            file -> matchers.stream().anyMatch(matcher -> matcher.matches(base.relativize(file))))
        : List.of();
  }

  private static PathMatcher matcher(String glob, String operand) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob);
    } catch (IllegalArgumentException e) {
      throw new InputException(operand + ": no such file, and not a well-formed glob", e);
    }
  }

  private static List<Path> walk(Path folder, int depth, Predicate<Path> wanted) {
    try (Stream<Path> all = Files.walk(folder, depth, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .filter(wanted)
          .sorted(Comparator.comparing(Path::toString, AtomOrder.INSTANCE))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(folder + ": cannot be searched: " + e.getMessage(), e);
    }
  }
}
