package org.paracoh.internal.explain.since;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Statements of which clingo heeds the last: externals of one predicate with several values, or
 * scripts. They are compared place by place.
 */
record Sequence(List<Entry> was, List<Entry> now) {
  private static final String SCRIPTS = "#script";

  /** By their topic, and in the order in which clingo reads them. */
  static Map<String, Sequence> of(
      List<SourceProgram.Piece> old, List<SourceProgram.Piece> current) {
    Map<String, Sequence> all = new LinkedHashMap<>();
    collect(old, all, Sequence::was);
    collect(current, all, Sequence::now);
    all.values().removeIf(each -> !disagree(each.was()) && !disagree(each.now()));
    return all;
  }

  private static void collect(
      List<SourceProgram.Piece> pieces,
      Map<String, Sequence> all,
      Function<Sequence, List<Entry>> side) {
    for (SourceProgram.Piece piece : pieces) {
      for (Statement statement : piece.statements()) {
        String topic = topic(statement);
        if (!topic.isEmpty()) {
          side.apply(
                  all.computeIfAbsent(
                      topic, unused -> new Sequence(new ArrayList<>(), new ArrayList<>())))
              .add(Entry.of(piece.part(), statement));
        }
      }
    }
  }

  /** Empty for a statement whose place never matters. */
  static String topic(Statement statement) {
    if (statement.kind() != Statement.Kind.EXTERNAL) {
      return statement.kind() == Statement.Kind.SCRIPT ? SCRIPTS : "";
    }
    Span tokens = statement.tokens();
    return tokens.from(1).slice(0, Math.min(tokens.size() - 1, tokens.has(1, "-") ? 2 : 1)).text();
  }

  private static boolean disagree(List<Entry> entries) {
    return entries.stream().map(Sequence::value).distinct().count() > 1;
  }

  private static String value(Entry entry) {
    return entry.statement().kind() == Statement.Kind.SCRIPT
        ? entry.key()
        : entry.key().substring(entry.key().lastIndexOf('.'));
  }

  /** Whether no more than the order has changed. */
  boolean isPermuted() {
    return was.stream()
        .map(Entry::key)
        .sorted()
        .toList()
        .equals(now.stream().map(Entry::key).sorted().toList());
  }

  /** What stood and what stands in each place. The common end is lined up too. */
  void forEachPlace(BiConsumer<Optional<Entry>, Optional<Entry>> visitor) {
    int tail = 0;
    while (tail < Math.min(was.size(), now.size())
        && was.get(was.size() - 1 - tail).key().equals(now.get(now.size() - 1 - tail).key())) {
      tail++;
    }
    for (int at = 0; at < Math.max(was.size(), now.size()) - tail; at++) {
      visitor.accept(
          at < was.size() - tail ? Optional.of(was.get(at)) : Optional.empty(),
          at < now.size() - tail ? Optional.of(now.get(at)) : Optional.empty());
    }
    for (int left = tail; left > 0; left--) {
      visitor.accept(
          Optional.of(was.get(was.size() - left)), Optional.of(now.get(now.size() - left)));
    }
  }
}
