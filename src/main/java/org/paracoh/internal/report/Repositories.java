package org.paracoh.internal.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.source.input.RealPaths;

/** Names files as git and its hosts do: from the repository's root, and through no link. */
final class Repositories {
  private final Path here;
  private final Optional<Path> workspace;
  private final Map<String, String> names = new HashMap<>();

  /** {@code workspace} is the root of a checkout that may have no .git. */
  Repositories(Path workingFolder, @Nullable String workspace) {
    here = RealPaths.canonical(workingFolder);
    this.workspace =
        Optional.ofNullable(workspace).filter(name -> !name.isEmpty()).map(this::resolve);
  }

  static Repositories ofThisProcess() {
    return new Repositories(Path.of(""), System.getenv("GITHUB_WORKSPACE"));
  }

  Path workingFolder() {
    return here;
  }

  /** The file need not exist. */
  Path resolve(String file) {
    return RealPaths.canonical(here.resolve(file));
  }

  /** The working folder's repository comes first, since it may have others nested in it. */
  Optional<Path> rootOf(Collection<Path> files) {
    return Stream.concat(Stream.of(here), files.stream())
        .flatMap(path -> RealPaths.repositoryRoot(path).stream())
        .filter(root -> holds(root, files))
        .findFirst();
  }

  /** Outside a repository it is relative to the working folder, or else absolute. */
  String nameOf(String file) {
    return names.computeIfAbsent(file, this::find);
  }

  private String find(String file) {
    try {
      Path real = resolve(file);
      if (file.matches("<.*>") && !Files.exists(real)) {
        return file;
      }
      // A link that leaves the repository is known there only by its own name.
      for (Path path : List.of(real, here.resolve(file).normalize())) {
        Optional<Path> root =
            rootOf(List.of(path))
                .or(() -> workspace.filter(path::startsWith))
                .or(() -> Optional.of(here).filter(path::startsWith));
        if (root.isPresent()) {
          return withSlashes(root.get().relativize(path));
        }
      }
      return withSlashes(real);
    } catch (InvalidPathException e) {
      return file;
    }
  }

  static boolean holds(Path folder, Collection<Path> files) {
    return files.stream().allMatch(file -> file.startsWith(folder));
  }

  static String withSlashes(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
