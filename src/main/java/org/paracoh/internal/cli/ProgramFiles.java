package org.paracoh.internal.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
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
import org.paracoh.internal.source.input.ProgramNames;

/** Expands the folders and globs of {@code check --each}. */
final class ProgramFiles {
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
                + ": no program found there; a folder is searched for names that end in "
                + ProgramNames.ENDINGS);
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
      return walk(path, Integer.MAX_VALUE, ProgramNames::fit);
    }
    Matcher wildcard = WILDCARD.matcher(operand);
    if (Files.exists(path) || !wildcard.find()) {
      return List.of(path);
    }
    int fixed = operand.lastIndexOf('/', wildcard.start()) + 1;
    Path base = Path.of(operand.substring(0, fixed));
    String glob = operand.substring(fixed);
    List<PathMatcher> matchers = readings(glob).map(reading -> matcher(reading, operand)).toList();
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    return Files.isDirectory(base)
        ? walk(
            base,
            depth,
            file -> matchers.stream().anyMatch(matcher -> matcher.matches(base.relativize(file))))
        : List.of();
  }

  /** As in a shell, each double star with a slash also stands for no folder at all. */
  private static Stream<String> readings(String glob) {
    int at = glob.indexOf("**/");
    if (at < 0) {
      return Stream.of(glob);
    }
    String before = glob.substring(0, at);
    return readings(glob.substring(at + "**/".length()))
        .flatMap(rest -> Stream.of(before + "**/" + rest, before + rest));
  }

  private static PathMatcher matcher(String glob, String operand) {
    try {
      return FileSystems.getDefault().getPathMatcher("glob:" + glob);
    } catch (IllegalArgumentException e) {
      throw new InputException(operand + ": no such file, and not a well-formed glob", e);
    }
  }

  private static List<Path> walk(Path folder, int depth, Predicate<Path> wanted) {
    List<Path> found = new ArrayList<>();
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A link that is still one here leads nowhere, and is reported as a missing file.
            if ((attributes.isRegularFile() || attributes.isSymbolicLink()) && wanted.test(file)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      String why = e instanceof AccessDeniedException ? "no permission to read " : "";
      throw new InputException(folder + ": cannot be searched: " + why + e.getMessage(), e);
    }
    found.sort(Comparator.comparing(Path::toString, AtomOrder.INSTANCE));
    return found;
  }
}
