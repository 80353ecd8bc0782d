package org.paracoh.internal.source.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where a file really lies. */
public final class RealPaths {
  private RealPaths() {}

  /** Absolute, and through no symbolic link. The file need not exist. */
  public static Path canonical(Path path) {
    try {
      return path.toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** The nearest folder with a .git, which is a file in a linked work tree or a submodule. */
  public static Optional<Path> repositoryRoot(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }
}
