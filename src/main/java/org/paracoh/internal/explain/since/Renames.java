package org.paracoh.internal.explain.since;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.input.ProgramNames;
import org.paracoh.internal.source.syntax.SourceFile;

/** Finds renamed files. git's own search would run the filters of the checkout's configuration. */
final class Renames {
  private static final int MOST_CANDIDATES = 50;

  private Renames() {}

  /** The vanished file that shares most statements with this one, if that is half of them. */
  static Optional<Path> formerName(Path path, SourceFile now, Revision revision, Options options) {
    Predicate<Path> namesake = old -> Objects.equals(old.getFileName(), path.getFileName());
    List<Path> candidates =
        revision
            .gone()
            .filter(old -> ProgramNames.fit(old) || ending(old).equals(ending(path)))
            .sorted(Comparator.comparing(namesake.negate()::test))
            .limit(MOST_CANDIDATES)
            .toList();
    Set<String> statements = candidates.isEmpty() ? Set.of() : wordings(now);
    Optional<Path> best = Optional.empty();
    double most = 0;
    for (Path candidate : candidates) {
      double likeness =
          Wording.likeness(
              statements,
              revision.read(candidate).map(old -> wordings(old, options)).orElse(Set.of()));
      if (likeness >= Wording.ALIKE && likeness > most) {
        best = Optional.of(candidate);
        most = likeness;
        if (namesake.test(candidate)) {
          break;
        }
      }
    }
    return best;
  }

  private static Set<String> wordings(Input old, Options options) {
    try (OpenInput opened = OpenInput.of(old)) {
      return wordings(new SourceFile(opened.name(), opened.readSource(options.maxSourceBytes())));
    } catch (InputException e) {
      // It was no program.
      return Set.of();
    }
  }

  private static Set<String> wordings(SourceFile file) {
    return file.allStatements().stream().map(Wording::of).collect(Collectors.toSet());
  }

  static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
