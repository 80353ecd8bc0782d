package org.paracoh.internal.suspect;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.trace.Definitions;

/** The changes that are still to be tried, the most promising first. Its owner synchronizes. */
final class ChangeQueue {
  private static final int LONGEST_STATEMENT = 20_000;
  private static final int MOST_STATEMENTS = 300;

  /** Keeps a long statement from crowding out the others. */
  private static final double CROWDING = -0.4;

  /** A deletion comes early, since it tells how to judge the other changes of its statement. */
  private static final double DELETION_PROMISE = 1.5;

  private static final double FACT_PROMISE = -0.5;

  /** {@code plausibility} is that of the text alone. */
  record Entry(Change change, double plausibility, double promise, int number) {}

  private final Evidence evidence;
  private final Vocabulary vocabulary;
  private final Conventions conventions;
  private final LiteralChanges literalChanges;
  private final PriorityQueue<Entry> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble((Entry each) -> -each.promise())
              .thenComparingInt(Entry::number));
  private final Map<Statement, Double> queuedAtWeight = new HashMap<>();
  private int offered;

  ChangeQueue(Definitions definitions, Evidence evidence, Vocabulary vocabulary) {
    this.evidence = evidence;
    this.vocabulary = vocabulary;
    conventions = new Conventions(definitions);
    literalChanges = new LiteralChanges(evidence.statements());
  }

  /** Takes in what the evidence has gained since the last time. */
  void refresh(Stop stop) {
    List<Entry> known = List.copyOf(waiting);
    waiting.clear();
    for (Entry entry : known) {
      Statement statement = entry.change().statement();
      double gain = evidence.weight(statement) - queuedAtWeight.getOrDefault(statement, 0.0);
      waiting.add(
          new Entry(entry.change(), entry.plausibility(), entry.promise() + gain, entry.number()));
    }
    queuedAtWeight.replaceAll((statement, weight) -> evidence.weight(statement));
    evidence.statements().stream()
        .filter(
            statement ->
                !queuedAtWeight.containsKey(statement)
                    && statement.end() - statement.start() <= LONGEST_STATEMENT)
        .sorted(Comparator.comparingDouble(statement -> -evidence.weight(statement)))
        .limit(MOST_STATEMENTS)
        .takeWhile(statement -> stop.reason().isEmpty())
        .forEach(this::add);
  }

  private void add(Statement statement) {
    double weight = evidence.weight(statement);
    queuedAtWeight.put(statement, weight);
    Changes changes = new Changes(statement);
    TokenChanges.addTo(changes);
    if (statement.kind() == Statement.Kind.RULE) {
      vocabulary.addMisspellings(changes);
      literalChanges.addTo(changes);
      ShapeChanges.addTo(changes);
    }
    Function<String, Conventions.Marks> marks = conventions.around(statement);
    Conventions.Marks before = marks.apply(statement.text());
    Map<Change.Kind, Integer> earlier = new EnumMap<>(Change.Kind.class);
    boolean fact = changes.rule().isFact();
    for (Change change : changes.all()) {
      double plausibility =
          Plausibility.ofText(
              change, before, change.text().isEmpty() ? before : marks.apply(change.text()));
      double promise =
          change.text().isEmpty()
                  && (changes.rule().head().isEmpty()
                      || evidence.reason(statement, Evidence.Sign.IN_FACT_CONFLICT).isPresent())
              ? DELETION_PROMISE
              : plausibility
                  + (fact ? FACT_PROMISE : 0)
                  + CROWDING * Math.log(earlier.merge(change.kind(), 1, Integer::sum));
      waiting.add(new Entry(change, plausibility, weight + promise, offered++));
    }
  }

  Optional<Entry> take() {
    return Optional.ofNullable(waiting.poll());
  }

  void dropChangesOf(Statement statement) {
    waiting.removeIf(each -> each.change().statement().equals(statement));
  }

  int size() {
    return waiting.size();
  }
}
