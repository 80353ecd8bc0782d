package org.paracoh.internal.explain.since;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;

/**
 * A program as it was at a revision.
 *
 * @param borrowed the files that are taken as they are now, since git did not have them
 * @param notes which files were renamed or added, in words
 * @param gone some files that have been deleted since, are not in it, and may have been
 */
public record OldVersion(
    SourceProgram source, List<String> borrowed, List<String> notes, List<String> gone) {
  /**
   * Reads the inputs from which {@code now} was read. git does not know which files were named
   * then, so there can be several readings. The likeliest comes first.
   *
   * @throws Unavailable if git cannot give them, or they are no program that may be run
   */
  public static List<OldVersion> read(
      String revision, List<Input> inputs, SourceProgram now, Options options, Stop stop) {
    List<Path> files = now.files().stream().flatMap(file -> onDisk(file).stream()).toList();
    Revision commit = new Revision(Repository.of(files, stop), revision);
    try {
      OldReader first = new OldReader(commit, Set.of(), options);
      OldVersion old = first.read(inputs, now, List.of());
      Set<String> additions = new HashSet<>(first.supplements(old.source()));
      List<OldVersion> readings = new ArrayList<>();
      readings.add(
          additions.isEmpty()
              ? old
              : new OldReader(commit, additions, options).read(inputs, now, List.of()));
      List<Path> matched = first.matchedOnce(inputs, files);
      if (!matched.isEmpty()) {
        usable(() -> new OldReader(commit, additions, options).read(inputs, now, matched))
            .ifPresent(readings::add);
      }
      if (additions.addAll(first.ignored())) {
        usable(() -> new OldReader(commit, additions, options).read(inputs, now, List.of()))
            .ifPresent(readings::add);
      }
      return readings;
    } catch (InputException e) {
      throw new Unavailable("the version at " + revision + " cannot be used: " + e.getMessage());
    }
  }

  /** A reading that is a mere guess is dropped if it is no program. */
  private static Optional<OldVersion> usable(Supplier<OldVersion> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> onDisk(SourceFile file) {
    try {
      return Optional.of(Path.of(file.name())).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
