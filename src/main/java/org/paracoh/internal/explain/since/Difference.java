package org.paracoh.internal.explain.since;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Edit;
import org.paracoh.api.Place;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/** The changes between two versions of a program, numbered, and the versions in between. */
public final class Difference {
  /** At least one side is present. Places are made on demand, as few are ever shown. */
  record Change(Optional<Entry> was, Optional<Entry> now, Supplier<Place> place) {}

  /** A place in the text of every version, and the number of the change that decides it. */
  private record Slot(Change change, int number) {}

  private static final int UNCHANGED = -1;

  private final SourceProgram current;
  private final List<SourceProgram.Piece> samePieces;
  private final List<Entry> entries;
  private final List<Slot> slots = new ArrayList<>();

  /** Each has one statement, unless statements have changed places. */
  private final List<List<Change>> changes = new ArrayList<>();

  private final boolean dependsOnOrder;

  public Difference(SourceProgram old, SourceProgram current) {
    this.current = current;
    Map<String, Sequence> sequences = Sequence.of(written(old).toList(), written(current).toList());
    Predicate<Statement> ordered = statement -> sequences.containsKey(Sequence.topic(statement));
    dependsOnOrder = !sequences.isEmpty();
    // A large instance that has not changed is never cut into statements.
    Set<List<String>> same =
        written(old)
            .filter(piece -> !dependsOnOrder || piece.statements().isEmpty())
            .map(Difference::content)
            .collect(Collectors.toSet());
    same.retainAll(written(current).map(Difference::content).collect(Collectors.toSet()));
    samePieces = written(current).filter(piece -> same.contains(content(piece))).toList();
    Function<SourceProgram, List<Entry>> others =
        source ->
            Entry.of(written(source).filter(piece -> !same.contains(content(piece))).toList())
                .stream()
                .filter(entry -> !ordered.test(entry.statement()))
                .toList();
    entries = others.apply(current);
    match(others.apply(old));
    sequences.values().forEach(this::match);
    if (dependsOnOrder) {
      sortAsToday();
    }
  }

  /** Where a rule that reads an external stands decides which of its values gringo takes last. */
  private void sortAsToday() {
    Map<Statement, Integer> positions = new HashMap<>();
    written(current)
        .filter(piece -> !samePieces.contains(piece))
        .flatMap(piece -> piece.withFacts().stream())
        .forEach(statement -> positions.put(statement, positions.size()));
    IdentityHashMap<Slot, Integer> ranks = new IdentityHashMap<>();
    Map<String, Integer> following = new HashMap<>();
    // What was removed stands before what followed it in its sequence.
    for (int at = slots.size() - 1; at >= 0; at--) {
      Change change = slots.get(at).change();
      String topic = Sequence.topic(change.now().or(change::was).orElseThrow().statement());
      change
          .now()
          .ifPresent(now -> following.put(topic, requireNonNull(positions.get(now.statement()))));
      ranks.put(slots.get(at), following.getOrDefault(topic, positions.size()));
    }
    slots.sort(Comparator.comparing(slot -> requireNonNull(ranks.get(slot))));
  }

  private void match(Sequence sequence) {
    int first = changes.size();
    boolean permuted = sequence.isPermuted();
    sequence.forEachPlace(
        (was, now) ->
            add(
                new Change(
                    was,
                    now,
                    () ->
                        now.map(each -> each.statement().place())
                            .orElseGet(() -> atOldLine(was.orElseThrow().statement()))),
                permuted ? first : changes.size()));
  }

  private void add(Change change, int number) {
    if (change.was().map(Entry::key).equals(change.now().map(Entry::key))) {
      slots.add(new Slot(change, UNCHANGED));
      return;
    }
    if (number == changes.size()) {
      changes.add(new ArrayList<>());
    }
    changes.get(number).add(change);
    slots.add(new Slot(change, number));
  }

  private void match(List<Entry> before) {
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
      add(
          new Change(
              Optional.ofNullable(predecessors[at]), Optional.of(now), now.statement()::place),
          changes.size());
    }
    removals.forEach(removal -> add(removal, changes.size()));
  }

  public int size() {
    return changes.size();
  }

  public int statementCount() {
    return changes.stream().mapToInt(List::size).sum();
  }

  boolean dependsOnOrder() {
    return dependsOnOrder;
  }

  /** Whether one of these changes is that statements have changed places. */
  public boolean reorders(BitSet some) {
    return among(some).count() > some.cardinality();
  }

  private Stream<Change> among(BitSet some) {
    return some.stream().mapToObj(changes::get).flatMap(List::stream);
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
    for (Slot slot : slots) {
      boolean asNow = slot.number() == UNCHANGED || applied.get(slot.number());
      (asNow ? slot.change().now() : slot.change().was()).ifPresent(chosen::add);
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
    return among(some)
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
                changes.get(at).stream()
                    .allMatch(each -> wanted.contains(List.of(text(each.was()), text(each.now())))))
        .forEach(found::set);
    return found;
  }

  /** Today's statements among these changes. */
  public Set<Statement> statements(BitSet some) {
    return among(some)
        .flatMap(change -> change.now().stream())
        .map(Entry::statement)
        .collect(Collectors.toSet());
  }

  /** The edits that take these changes back; none unless each has one statement to be edited. */
  public List<Edit> undo(BitSet some) {
    List<Edit> edits = new ArrayList<>();
    for (Change change : among(some).toList()) {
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
        changes.stream().map(each -> each.get(0)).toList(),
        Stream.concat(
            samePieces.stream().flatMap(piece -> piece.statements().stream()),
            slots.stream()
                .filter(slot -> slot.number() == UNCHANGED)
                .map(slot -> slot.change().now().orElseThrow().statement())));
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

  /** Without the copies that --part makes, and without what pins an expected answer. */
  private static Stream<SourceProgram.Piece> written(SourceProgram source) {
    return source.pieces().stream()
        .filter(piece -> piece.arguments().isEmpty() && !piece.file().name().equals(Demand.ANSWER));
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
