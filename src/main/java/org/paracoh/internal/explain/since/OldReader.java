package org.paracoh.internal.explain.since;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceReader;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.StatementScanner;

/** Finds what stood in the place of each input, and of what it included, at a revision. */
final class OldReader implements SourceReader.Includes {
  private final Revision revision;
  private final Set<String> additions;
  private final Options options;
  private final List<String> instances = new ArrayList<>();
  private final List<String> borrowed = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean foundAny;

  /** {@code additions} names new files that are no instance, whatever they look like. */
  OldReader(Revision revision, Set<String> additions, Options options) {
    this.additions = additions;
    this.revision = revision;
    this.options = options;
  }

  OldVersion read(List<Input> inputs, SourceProgram now) {
    SourceReader reader = new SourceReader(options, this);
    List<SourceFile> unread = new ArrayList<>(now.files());
    for (Input input : inputs) {
      unread.stream()
          .filter(file -> file.name().equals(input.name()))
          .findFirst()
          .ifPresent(
              file -> {
                unread.remove(file);
                add(input, file, reader);
              });
    }
    SourceProgram source = reader.finish();
    if (source.unfinished().isPresent()) {
      throw source
          .unfinished()
          .get()
          .error(InputException.Kind.INVALID, "the file ends inside this statement");
    }
    // What an option demands of the program, it demands of both versions.
    for (SourceFile demand : Demand.given(now)) {
      source = source.plus(demand);
    }
    if (!foundAny) {
      throw new Unavailable(
          "git has none of the program's files at "
              + revision.name()
              + "; name a revision in which they are committed");
    }
    return new OldVersion(source, borrowed, notes);
  }

  /**
   * Those new files that were taken for instances, but state only predicates and constants that the
   * rest states too. They hold more data, or data that has moved.
   */
  Set<String> supplements(SourceProgram old) {
    if (instances.isEmpty()) {
      return Set.of();
    }
    Map<String, Set<String>> stated = new HashMap<>();
    BiConsumer<String, Statement> note =
        (name, statement) ->
            stated.computeIfAbsent(statement.file().name(), file -> new HashSet<>()).add(name);
    old.forEachFact(note);
    old.statements().stream()
        .filter(Statement::definesConstant)
        .forEach(each -> Wording.words(each).forEach(name -> note.accept(name, each)));
    Set<String> elsewhere = new HashSet<>();
    stated.forEach((file, names) -> elsewhere.addAll(instances.contains(file) ? Set.of() : names));
    return instances.stream()
        .filter(file -> stated.containsKey(file) && elsewhere.containsAll(stated.get(file)))
        .collect(Collectors.toSet());
  }

  private void add(Input input, SourceFile now, SourceReader reader) {
    if (input instanceof Input.FromFile file && revision.covers(file.path())) {
      Optional<Path> former =
          revision.has(file.path())
              ? Optional.of(file.path())
              : Renames.formerName(file.path(), now, revision, options);
      if (former.isPresent()) {
        if (!former.get().equals(file.path())) {
          notes.add(now.name() + " is compared with " + former.get() + ", which is gone");
        }
        try (OpenInput opened = open(former.get())) {
          if (opened.format() != OpenInput.Format.SOURCE) {
            throw new InputException(former.get() + " was a ground file");
          }
          reader.add(Input.file(former.get()), opened);
        }
        return;
      }
      if (additions.contains(now.name()) || !isChieflyFacts(now)) {
        notes.add(now.name() + " is new");
        return;
      }
      instances.add(now.name());
    }
    borrowed.add(now.name());
    addAsItIs(input, now, reader);
  }

  private static void addAsItIs(Input input, SourceFile now, SourceReader reader) {
    try (OpenInput opened =
        OpenInput.of(new Input.FromText(now.name(), Text.fromBytes(now.text())))) {
      reader.add(input, opened);
    }
  }

  /** A file that was not committed, as one that is generated, can only be had as it is now. */
  @Override
  public Optional<Path> first(List<Path> places) {
    return places.stream()
        .filter(place -> revision.covers(place) ? revision.has(place) : Files.isRegularFile(place))
        .findFirst()
        .or(() -> SourceReader.Includes.super.first(places));
  }

  @Override
  public OpenInput open(Path file) {
    Optional<Input> content = revision.read(file);
    if (content.isEmpty()) {
      borrowed.add(file.toString());
      return SourceReader.Includes.super.open(file);
    }
    foundAny = true;
    return OpenInput.of(content.get());
  }

  /** A file with more facts than other rules, or with no rule at all. */
  private static boolean isChieflyFacts(SourceFile file) {
    long rules =
        StatementScanner.scan(file).stream()
            .filter(each -> each.kind() == Statement.Kind.RULE && !SourceRule.parse(each).isFact())
            .count();
    return rules == 0
        || file.allStatements().stream().filter(each -> each.kind() == Statement.Kind.RULE).count()
            > 2 * rules;
  }
}
