package org.paracoh.internal.explain.since;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.api.Input;

/** The files of one commit, read from git's objects alone: not from the index or the checkout. */
final class Revision {
  private static final Pattern COMMIT = Pattern.compile("(\\p{XDigit}{40,}) (?:commit|tag) \\d+\n");
  private static final Pattern FILE = Pattern.compile("\\d+ blob \\p{XDigit}+\t([^\\x00]+)");
  private static final Pattern BLOB = Pattern.compile("\\p{XDigit}{40,} blob \\d+\n");
  private static final Pattern BROKEN_LINK =
      Pattern.compile("(symlink|dangling|loop|notdir) \\d+\n");
  private static final String LFS_POINTER = "version https://git-lfs";
  private static final int PEEKED = 200;

  private final Repository repository;
  private final String name;
  private final String commit;
  private final Set<String> files;

  /** The name goes to git on stdin, where it cannot be taken for an option. */
  Revision(Repository repository, String name) {
    this.repository = repository;
    this.name = name;
    Matcher found = COMMIT.matcher(repository.ask(name + "\n", "cat-file", "--batch-check").text());
    if (!found.matches()) {
      throw unknown(repository, name);
    }
    commit = found.group(1);
    Repository.Reply listing = repository.ask("", "ls-tree", "-r", "-z", commit);
    if (!listing.succeeded()) {
      throw lacking("the files");
    }
    files =
        FILE.matcher(listing.text())
            .results()
            .map(file -> file.group(1))
            .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  String name() {
    return name;
  }

  /** Whether the file lies where this repository could have it. */
  boolean covers(Path file) {
    return repository.nameOf(file).isPresent();
  }

  boolean has(Path file) {
    return repository.nameOf(file).filter(files::contains).isPresent();
  }

  /** Empty if git keeps the content elsewhere, or not at all. */
  Optional<Input> read(Path file) {
    Optional<String> known = repository.nameOf(file).filter(files::contains);
    if (known.isEmpty()) {
      return Optional.empty();
    }
    byte[] reply =
        repository
            .ask(commit + ":" + known.get() + "\n", "cat-file", "--batch", "--follow-symlinks")
            .bytes();
    String start = new String(reply, 0, Math.min(reply.length, PEEKED), ISO_8859_1);
    Matcher header = BLOB.matcher(start);
    if (header.lookingAt()) {
      return start.startsWith(LFS_POINTER, header.end())
          ? Optional.empty()
          : Optional.of(
              Input.stream(
                  file.toString(),
                  new ByteArrayInputStream(reply, header.end(), reply.length - 1 - header.end())));
    }
    if (BROKEN_LINK.matcher(start).lookingAt()) {
      return Optional.empty();
    }
    throw lacking(file.toString());
  }

  /** Its files that the checkout no longer has. */
  Stream<Path> gone() {
    return files.stream()
        .flatMap(this::inCheckout)
        .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS));
  }

  private Stream<Path> inCheckout(String file) {
    try {
      Path path = repository.root().resolve(file);
      Path here = Path.of("").toAbsolutePath();
      return Stream.of(path.startsWith(here) ? here.relativize(path) : path);
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }

  private Unavailable lacking(String what) {
    return new Unavailable(
        "this clone lacks " + what + " at " + name + "; clone it whole, without --filter");
  }

  private static Unavailable unknown(Repository repository, String name) {
    Repository.Reply shallow = repository.ask("", "rev-parse", "--is-shallow-repository");
    if (!shallow.succeeded()) {
      return new Unavailable(
          "git cannot read the repository "
              + repository.root()
              + "; git status there shows what to mend:"
              + shallow.complaint());
    }
    return new Unavailable(
        shallow.text().startsWith("true")
            ? "this shallow clone has no commit '"
                + name
                + "'; run git fetch --unshallow, or set fetch-depth: 0 on GitHub and GIT_DEPTH: 0 on GitLab"
            : "git knows no commit '"
                + name
                + "'; name one that git log shows, or get it with git fetch");
  }
}
