package org.paracoh.internal.explain.since;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paracoh.internal.source.input.RealPaths.canonical;
import static org.paracoh.internal.source.input.RealPaths.repositoryRoot;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.process.Executables;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;

/** A git checkout, and the way to run git there that keeps its configuration from running code. */
final class Repository {
  private static final String DOT_GIT = ".git";

  /** What git printed. {@code complaint} is its stderr, made to follow a message. */
  record Reply(boolean succeeded, byte[] bytes, String complaint) {
    String text() {
      return new String(bytes, UTF_8);
    }
  }

  private final Path root;
  private final List<String> git = new ArrayList<>();
  private final Stop stop;

  private Repository(Path executable, Path root, boolean trusted, Stop stop) {
    this.root = root;
    this.stop = stop;
    git.addAll(List.of(executable.toString(), "-C", root.toString(), "-c", "core.fsmonitor="));
    if (trusted) {
      // git does not ask who owns a repository that it is given by name.
      git.add("--git-dir=" + DOT_GIT);
    }
  }

  /** The checkout of the working folder if it holds one of the files, else the first file's. */
  static Repository of(List<Path> files, Stop stop) {
    Path git =
        Executables.onPath("git")
            .orElseThrow(
                () -> new Unavailable("git was not found; install it, and put it on PATH"));
    List<Path> roots =
        files.stream().flatMap(file -> repositoryRoot(located(file)).stream()).toList();
    if (roots.isEmpty()) {
      throw new Unavailable(
          "no file of the program lies in a git repository; name the files in a clone, with its .git folder");
    }
    Path root =
        repositoryRoot(canonical(Path.of("."))).filter(roots::contains).orElse(roots.get(0));
    // Whoever owns the program could have written anything into it. A stranger's .git in a folder
    // above it could not, so there git's own check stays in force.
    boolean trusted =
        files.stream()
            .anyMatch(
                file -> located(file).startsWith(root) && sameOwner(file, root.resolve(DOT_GIT)));
    return new Repository(git, root, trusted, stop);
  }

  Path root() {
    return root;
  }

  /**
   * git's name for a path without links, unless that lies outside the checkout or in a submodule.
   */
  Optional<String> nameOf(Path place) {
    return repositoryRoot(place)
        .filter(root::equals)
        .map(top -> top.relativize(place).toString().replace(File.separatorChar, '/'))
        .filter(name -> name.lines().count() == 1);
  }

  Reply ask(String question, String... arguments) {
    List<String> command = new ArrayList<>(git);
    command.addAll(List.of(arguments));
    Map<String, @Nullable String> environment = new HashMap<>();
    // A hook inherits these, and they would point git elsewhere.
    List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")
        .forEach(name -> environment.put(name, null));
    // A partial clone fetches what it lacks, by whatever command its configuration names.
    environment.put("GIT_NO_LAZY_FETCH", "1");
    environment.put("GIT_ALLOW_PROTOCOL", "none");
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Subprocess.Exit exit =
        Subprocess.runWith(
            environment,
            command,
            stop,
            stdin -> stdin.write(question.getBytes(UTF_8)),
            stdout -> stdout.transferTo(said) >= 0);
    return new Reply(exit.code() == 0, said.toByteArray(), exit.stderr().lastLines());
  }

  /** A link within a checkout is left to git, which knows where it led at the time. */
  private static Path located(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    if (folder == null || repositoryRoot(canonical(folder)).isEmpty()) {
      return canonical(absolute);
    }
    return canonical(folder).resolve(absolute.getFileName());
  }

  private static boolean sameOwner(Path file, Path other) {
    try {
      return Files.getOwner(file).equals(Files.getOwner(other, LinkOption.NOFOLLOW_LINKS));
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
