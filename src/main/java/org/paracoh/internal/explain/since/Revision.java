package org.paracoh.internal.explain.since;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paracoh.api.Input;
import org.paracoh.internal.source.input.RealPaths;

/** The files of one commit, read from git's objects alone: not from the index or the checkout. */
final class Revision {
  private static final Pattern COMMIT = Pattern.compile("(\\p{XDigit}{40,}) (?:commit|tag) \\d+\n");
  private static final Pattern FILE = Pattern.compile("(\\d+) blob \\p{XDigit}+\t([^\\x00]+)");
  private static final Pattern BLOB = Pattern.compile("\\p{XDigit}{40,} blob \\d+\n");
  private static final String LINK_MODE = "120000";
  private static final String LFS_POINTER = "version https://git-lfs";
  private static final String MERGE_BASE = "...";
  private static final String HEAD = "HEAD";
  private static final int PEEKED = 200;
  private static final int MOST_LINKS = 40;

  private final Repository repository;
  private final String name;
  private final String commit;
  private final NavigableSet<String> files = new TreeSet<>();
  private final Set<String> links = new HashSet<>();
  private final Map<String, byte[]> targets = new HashMap<>();

  /** "A...B" means the merge base of the two, as in git diff. */
  Revision(Repository repository, String name) {
    this.repository = repository;
    this.name = name;
    // A search for a message, as in ":/wait...", may hold the dots too.
    int dots = name.startsWith(":/") ? -1 : name.indexOf(MERGE_BASE);
    commit =
        dots < 0
            ? commitOf(name)
            : mergeBase(name.substring(0, dots), name.substring(dots + MERGE_BASE.length()));
    Repository.Reply listing = repository.ask("", "ls-tree", "-r", "-z", commit);
    if (!listing.succeeded()) {
      throw lacking("the files");
    }
    for (Matcher file = FILE.matcher(listing.text()); file.find(); ) {
      files.add(file.group(2));
      if (file.group(1).equals(LINK_MODE)) {
        links.add(file.group(2));
      }
    }
  }

  /** The name goes to git on stdin, where it cannot be taken for an option. */
  private String commitOf(String revision) {
    Matcher found =
        COMMIT.matcher(repository.ask(revision + "\n", "cat-file", "--batch-check").text());
    if (!found.matches()) {
      throw unknown(repository, "commit '" + revision + "'");
    }
    return found.group(1);
  }

  private String mergeBase(String left, String right) {
    Repository.Reply base =
        repository.ask(
            "",
            "merge-base",
            commitOf(left.isEmpty() ? HEAD : left),
            commitOf(right.isEmpty() ? HEAD : right));
    if (!base.succeeded()) {
      throw unknown(repository, "merge base for '" + name + "'");
    }
    return base.text().strip();
  }

  /** For a revision that has moved on since the checkout's branch left it. */
  Optional<String> advice() {
    Repository.Reply base = repository.ask("", "merge-base", commit, HEAD);
    return base.succeeded()
            && !name.contains(MERGE_BASE)
            && !repository.ask("", "merge-base", "--is-ancestor", commit, HEAD).succeeded()
        ? Optional.of(
            name
                + " has commits that HEAD lacks, and their edits count as undone; --since "
                + name
                + MERGE_BASE
                + HEAD
                + " leaves them out")
        : Optional.empty();
  }

  String name() {
    return name;
  }

  /** Whether the file lies where this repository could have it. */
  boolean covers(Path file) {
    return repository.nameOf(resolve(file)).isPresent();
  }

  boolean has(Path file) {
    return repository.nameOf(resolve(file)).filter(files::contains).isPresent();
  }

  /** By the rules of today's checkout, and only if it is not committed in spite of them. */
  boolean ignores(Path file) {
    return repository
        .nameOf(resolve(file))
        .filter(
            known ->
                repository.ask("./" + known + "\0", "check-ignore", "--stdin", "-z").succeeded())
        .isPresent();
  }

  /** Whether a link on the way to it led to another file then, which still exists. */
  boolean isRedirected(Path file) {
    Path then = resolve(file);
    return !then.equals(RealPaths.canonical(file)) && Files.isRegularFile(then);
  }

  /** Where a path led then. A link that git does not have is taken as it is now. */
  Path resolve(Path file) {
    return resolve(file.toAbsolutePath(), new ArrayList<>());
  }

  /** The links of the checkout on the way to a file that git does not have. */
  Stream<String> newLinks(Path file) {
    List<Path> followed = new ArrayList<>();
    resolve(file.toAbsolutePath(), followed);
    return followed.stream()
        .flatMap(link -> nameOfLink(link).stream())
        .filter(link -> !links.contains(link));
  }

  private Path resolve(Path absolute, List<Path> followed) {
    Path at = requireNonNull(absolute.getRoot());
    for (Path step : absolute) {
      Path next = at.resolve(step).normalize();
      Optional<Path> target = followed.size() < MOST_LINKS ? target(next) : Optional.empty();
      target.ifPresent(unused -> followed.add(next));
      at = target.isPresent() ? resolve(at.resolve(target.get()), followed) : next;
    }
    return at;
  }

  private Optional<Path> target(Path place) {
    Optional<String> known = nameOfLink(place);
    try {
      if (known.filter(links::contains).isPresent()) {
        return Optional.of(
            Path.of(
                new String(
                    targets.computeIfAbsent(known.get(), link -> content(link, link)), UTF_8)));
      }
      return Files.isSymbolicLink(place) && known.filter(this::holds).isEmpty()
          ? Optional.of(Files.readSymbolicLink(place))
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** git's name for a path whose last step is not to be followed. */
  private Optional<String> nameOfLink(Path place) {
    Path root = repository.root();
    return place.startsWith(root) && !place.equals(root)
        ? Optional.of(root.relativize(place).toString().replace(File.separatorChar, '/'))
        : Optional.empty();
  }

  /** Whether it was a file or a folder. */
  private boolean holds(String known) {
    String below = files.ceiling(known + "/");
    return files.contains(known) || (below != null && below.startsWith(known + "/"));
  }

  /** Empty if git keeps the content elsewhere, or not at all. */
  Optional<Input> read(Path file) {
    return repository
        .nameOf(resolve(file))
        .filter(known -> files.contains(known) && !links.contains(known))
        .map(known -> content(known, file.toString()))
        .filter(bytes -> !start(bytes).startsWith(LFS_POINTER))
        .map(bytes -> Input.stream(file.toString(), new ByteArrayInputStream(bytes)));
  }

  private byte[] content(String known, String shownAs) {
    byte[] reply = repository.ask(commit + ":" + known + "\n", "cat-file", "--batch").bytes();
    Matcher header = BLOB.matcher(start(reply));
    if (!header.lookingAt()) {
      throw lacking(shownAs);
    }
    return Arrays.copyOfRange(reply, header.end(), reply.length - 1);
  }

  private static String start(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, PEEKED), ISO_8859_1);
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

  private static Unavailable unknown(Repository repository, String what) {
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
            ? "this shallow clone has no "
                + what
                + "; run git fetch --unshallow, or set fetch-depth: 0 on GitHub and GIT_DEPTH: 0 on GitLab"
            : "git knows no " + what + "; name one that git log shows, or get it with git fetch");
  }
}
