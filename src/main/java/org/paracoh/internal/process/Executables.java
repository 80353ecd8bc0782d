package org.paracoh.internal.process;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds programs on the PATH. */
public final class Executables {
  private Executables() {}

  public static Optional<Path> onPath(String name) {
    String path = System.getenv("PATH");
    for (String folder : (path == null ? "" : path).split(File.pathSeparator, -1)) {
      for (String file : List.of(name, name + ".exe")) {
        // An empty entry means the current folder, which may be somebody else's checkout.
        File candidate = new File(folder, file);
        if (!folder.isEmpty() && candidate.isFile() && candidate.canExecute()) {
          return Optional.of(candidate.toPath().toAbsolutePath());
        }
      }
    }
    return Optional.empty();
  }
}
