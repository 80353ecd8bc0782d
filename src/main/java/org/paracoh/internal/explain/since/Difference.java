package org.paracoh.internal.explain.since;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Edit;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/** The changes between two versions of a program, numbered, and the versions in between. */
public final class Difference {
  /** At least one side is present. Places are made on demand, as few are ever shown. */
  record Change(Optional<Entry> was, Optional<Entry> now, Supplier<Place> place) {}

  private final SourceProgram current;
  private final List<SourceProgram.Piece> samePieces;
  private final List<Entry> entries;
  private final List<Change> changes = new ArrayList<>();
  private final Map<Integer, Integer> changeOfEntry = new HashMap<>();

  public Difference(SourceProgram old, SourceProgram current) {
    this.current = current;
    // A large instance that has not changed is never cut into statements.
    Set<List<String>> same = written(old).map(Difference::content).collect(Collectors.toSet());
    same.retainAll(written(current).map(Difference::content).collect(Collectors.toSet()));
    samePieces = written(current).filter(piece -> same.contains(content(piece))).toList();
    entries = Entry.of(written(current).filter(piece -> !same.contains(content(piece))).toList());
    List<Entry> before =
        Entry.of(written(old).filter(piece -> !same.contains(content(piece))).toList());
    int[] successors = Matching.of(before, entries);
    Entry[] predecessors = new Entry[entries.size()];
    List<Change> removals = new ArrayList<>();
    for (int at = 0, survivor = -1; at < before.size(); at++) {
      Statement was = before.get(at).statement();
      if (successors[at] != Matching.REMOVED) {
        predecessors[successors[at]] = before.get(at);
        survivor = at;
      } else {
        Statement above = survivor < 0 ? null : before.get(survivor).statement();
        int moved = survivor < 0 ? 0 : successors[survivor];
        Supplier<Place> place =
            above != null && above.file() == was.file()
                ? () -> below(moved, was.file().line(was.start()) - was.file().line(above.end()))
                : () -> atOldLine(was);
        removals.add(new Change(Optional.of(before.get(at)), Optional.empty(), place));
      }
    }
    for (int at = 0; at < entries.size(); at++) {
      Entry now = entries.get(at);
      if (predecessors[at] == null || !predecessors[at].key().equals(now.key())) {
        changeOfEntry.put(at, changes.size());
        changes.add(
            new Change(
                Optional.ofNullable(predecessors[at]), Optional.of(now), now.statement()::place));
      }
    }
    changes.addAll(removals);
  }

  public int size() {
    return changes.size();
  }

  /** The old version with these changes applied, as one text. */
  public String text(BitSet applied) {
    StringBuilder text = new StringBuilder();
    // --part may name a part that has no statement here.
    written(current).forEach(piece -> open(piece.part(), text));
    for (SourceProgram.Piece piece : samePieces) {
      open(piece.part(), text);
      text.append(piece.file().text(), piece.start(), piece.end()).append('\n');
    }
    List<Entry> chosen = new ArrayList<>();
    for (int at = 0; at < entries.size(); at++) {
      Integer change = changeOfEntry.get(at);
      if (change == null || applied.get(change)) {
        chosen.add(entries.get(at));
      } else {
        changes.get(change).was().ifPresent(chosen::add);
      }
    }
    for (int removal = changeOfEntry.size(); removal < size(); removal++) {
      if (!applied.get(removal)) {
        changes.get(removal).was().ifPresent(chosen::add);
      }
    }
    Part part = null;
    for (Entry entry : chosen) {
      if (!entry.part().equals(part)) {
        part = entry.part();
        open(part, text);
      }
      text.append(entry.statement().text()).append('\n');
    }
    return Text.fromBytes(text.toString());
  }

  /** In the order of their files and lines. */
  public List<BreakingChange.Change> describe(BitSet some) {
    return some.stream()
        .mapToObj(changes::get)
        .map(
            change ->
                new BreakingChange.Change(
                    change.place().get(), text(change.was()), text(change.now())))
        .sorted(
            Comparator.comparing(
                BreakingChange.Change::place,
                Comparator.comparing(Place::file)
                    .thenComparingInt(Place::line)
                    .thenComparingInt(Place::column)))
        .toList();
  }

  /** The changes that read like these, which may come from another program with the same files. */
  BitSet find(List<BreakingChange.Change> described) {
    Set<List<String>> wanted =
        described.stream().map(each -> List.of(each.was(), each.now())).collect(Collectors.toSet());
    BitSet found = new BitSet();
    IntStream.range(0, wanted.isEmpty() ? 0 : size())
        .filter(
            at ->
                wanted.contains(List.of(text(changes.get(at).was()), text(changes.get(at).now()))))
        .forEach(found::set);
    return found;
  }

  /** Today's statements among these changes. */
  public Set<Statement> statements(BitSet some) {
    return some.stream()
        .mapToObj(changes::get)
        .flatMap(change -> change.now().stream())
        .map(Entry::statement)
        .collect(Collectors.toSet());
  }

  /** The edits that take these changes back; none unless each has one statement to be edited. */
  public List<Edit> undo(BitSet some) {
    List<Edit> edits = new ArrayList<>();
    for (Change change : some.stream().mapToObj(changes::get).toList()) {
      Optional<String> part =
          change.now().filter(now -> !now.repeated()).map(now -> now.part().label());
      if (part.isEmpty()
          || change.was().filter(was -> !was.part().label().equals(part.get())).isPresent()) {
        return List.of();
      }
      edits.add(new Edit(change.place().get(), text(change.was())));
    }
    return edits;
  }

  List<int[]> bundles() {
    return Bundles.of(
        changes,
        Stream.concat(
            samePieces.stream().flatMap(piece -> piece.statements().stream()),
            IntStream.range(0, entries.size())
                .filter(at -> !changeOfEntry.containsKey(at))
                .mapToObj(at -> entries.get(at).statement())));
  }

  /** So many lines below a statement, but no further than the next one. */
  private Place below(int entry, int lines) {
    Statement above = entries.get(entry).statement();
    SourceFile file = above.file();
    int offset = Math.max(above.end(), file.offset(file.line(above.end()) + lines, 1));
    if (entry + 1 < entries.size() && entries.get(entry + 1).statement().file() == file) {
      offset = Math.min(offset, entries.get(entry + 1).statement().start());
    }
    return file.place(offset, offset);
  }

  private Place atOldLine(Statement was) {
    SourceFile file =
        current.files().stream()
            .filter(each -> each.name().equals(was.file().name()))
            .findFirst()
            .orElse(was.file());
    int offset = file.offset(was.file().line(was.start()), 1);
    return file.place(offset, offset);
  }

  /** Without the copies that --part makes. */
  private static Stream<SourceProgram.Piece> written(SourceProgram source) {
    return source.pieces().stream().filter(piece -> piece.arguments().isEmpty());
  }

  private static List<String> content(SourceProgram.Piece piece) {
    return List.of(piece.part().label(), piece.file().text().substring(piece.start(), piece.end()));
  }

  private static void open(Part part, StringBuilder text) {
    text.append("#program ").append(part.label()).append(".\n");
  }

  private static String text(Optional<Entry> entry) {
    return entry.map(each -> Text.fromBytes(each.statement().text())).orElse("");
  }
}
