package org.paracoh.internal.explain.since;

import java.io.IOException;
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
import java.util.stream.Stream;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.input.RealPaths;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceReader;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.StatementScanner;

/** Finds what stood in the place of each input, and of what it included, at a revision. */
final class OldReader implements SourceReader.Includes {
  private static final int GONE_NAMED = 3;

  private final Revision revision;
  private final Set<String> additions;
  private final Options options;
  private final List<String> instances = new ArrayList<>();
  private final List<String> borrowed = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private final Set<Path> opened = new HashSet<>();
  private boolean foundAny;

  /** {@code additions} names new files that are no instance, whatever they look like. */
  OldReader(Revision revision, Set<String> additions, Options options) {
    this.additions = additions;
    this.revision = revision;
    this.options = options;
  }

  /** {@code deleted} are files that are taken to have been named as well. */
  OldVersion read(List<Input> inputs, SourceProgram now, List<Path> deleted) {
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
    for (Path file : deleted) {
      notes.add(file + " has been deleted, and is taken to have been part of the program");
      addAsItWas(file, reader);
    }
    SourceProgram source = reader.finish();
    if (source.unfinished().isPresent()) {
      throw source
          .unfinished()
          .get()
          .error(InputException.Kind.INVALID, "the file ends inside this statement");
    }
    // What --why-not demands of the program, it demands of both versions.
    for (SourceFile demand : Demand.given(now)) {
      source = demand.name().equals(Demand.INPUT) ? source.plus(demand) : source;
    }
    if (!foundAny) {
      throw new Unavailable(
          "git has none of the program's files at "
              + revision.name()
              + "; name a revision in which they are committed");
    }
    revision.advice().ifPresent(notes::add);
    return new OldVersion(
        source, borrowed, notes, gone(inputs).limit(GONE_NAMED).map(Path::toString).toList());
  }

  /** The new files that git ignores. They may have been there all along. */
  List<String> ignored() {
    return ignored;
  }

  /**
   * The deleted files that a pattern such as *.lp would have matched, if it can have given the
   * inputs.
   */
  List<Path> matchedOnce(List<Input> inputs, List<Path> filesNow) {
    Set<Path> used = filesNow.stream().map(RealPaths::canonical).collect(Collectors.toSet());
    return gone(inputs).filter(file -> areAllUsed(file, used)).toList();
  }

  private static boolean areAllUsed(Path deleted, Set<Path> used) {
    try (Stream<Path> beside = Files.list(deleted.toAbsolutePath().resolveSibling("."))) {
      List<Path> alike =
          beside
              .filter(each -> Renames.ending(each).equals(Renames.ending(deleted)))
              .map(RealPaths::canonical)
              .toList();
      return !alike.isEmpty() && used.containsAll(alike);
    } catch (IOException e) {
      return false;
    }
  }

  /** The deleted files that end like an input, and have not been read. */
  private Stream<Path> gone(List<Input> inputs) {
    Set<String> endings =
        inputs.stream()
            .flatMap(
                input ->
                    input instanceof Input.FromFile file
                        ? Stream.of(Renames.ending(file.path()))
                        : Stream.empty())
            .collect(Collectors.toSet());
    return revision
        .gone()
        .filter(
            file ->
                endings.contains(Renames.ending(file)) && !opened.contains(revision.resolve(file)));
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
        addAsItWas(former.get(), reader);
        return;
      }
      boolean isIgnored = revision.ignores(file.path());
      if (additions.contains(now.name()) || !(isIgnored || isChieflyFacts(now))) {
        notes.add(now.name() + (isIgnored ? ", which git ignores, is taken to be new" : " is new"));
        return;
      }
      (isIgnored ? ignored : instances).add(now.name());
    } else if (input instanceof Input.FromFile file && revision.isRedirected(file.path())) {
      addAsItWas(file.path(), reader);
      return;
    }
    borrowed.add(now.name());
    addAsItIs(input, now, reader);
  }

  private void addAsItWas(Path file, SourceReader reader) {
    try (OpenInput old = open(file)) {
      if (old.format() != OpenInput.Format.SOURCE) {
        throw new InputException(file + " was a ground file");
      }
      reader.add(Input.file(file), old);
    }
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
    opened.add(revision.resolve(file));
    revision.newLinks(file).filter(link -> !borrowed.contains(link)).forEach(borrowed::add);
    Optional<Input> content = revision.read(file);
    if (content.isEmpty()) {
      // A link that git has may have led out of the repository, and to another file than today.
      Path target = revision.isRedirected(file) ? revision.resolve(file) : file;
      foundAny |= revision.isRedirected(file);
      borrowed.add(target.toString());
      return SourceReader.Includes.super.open(target);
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
