package org.paracoh.internal.explain.since;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
 */
public record OldVersion(SourceProgram source, List<String> borrowed, List<String> notes) {
  /**
   * Reads the inputs from which {@code now} was read.
   *
   * @throws Unavailable if git cannot give them, or they are no program that may be run
   */
  public static OldVersion read(
      String revision, List<Input> inputs, SourceProgram now, Options options, Stop stop) {
    List<Path> files = now.files().stream().flatMap(file -> onDisk(file).stream()).toList();
    Revision commit = new Revision(Repository.of(files, stop), revision);
    try {
      OldReader reader = new OldReader(commit, Set.of(), options);
      OldVersion old = reader.read(inputs, now);
      Set<String> supplements = reader.supplements(old.source());
      return supplements.isEmpty()
          ? old
          : new OldReader(commit, supplements, options).read(inputs, now);
    } catch (InputException e) {
      throw new Unavailable("the version at " + revision + " cannot be used: " + e.getMessage());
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
