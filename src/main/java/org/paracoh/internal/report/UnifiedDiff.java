package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.paracoh.internal.source.input.SavedText.Splice;

/** The hunks for one file. Each char holds one byte, and as in git only a line feed ends a line. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** The old lines from {@code from} to {@code to}, and those that take their place. */
  private record Change(int from, int to, List<String> added) {}

  private UnifiedDiff() {}

  /** The splices must not overlap. */
  static String hunks(String bytes, List<Splice> splices) {
    List<String> lines = lines(bytes);
    List<Change> changes =
        changes(bytes, splices.stream().sorted(Comparator.comparingInt(Splice::start)).toList());
    StringBuilder text = new StringBuilder();
    int growth = 0;
    for (int next = 0; next < changes.size(); ) {
      int first = Math.max(0, changes.get(next).from() - CONTEXT);
      int newFirst = first + growth;
      StringBuilder body = new StringBuilder();
      int at = first;
      do {
        Change change = changes.get(next++);
        append(body, ' ', lines.subList(at, change.from()));
        append(body, '-', lines.subList(change.from(), change.to()));
        append(body, '+', change.added());
        growth += change.added().size() - (change.to() - change.from());
        at = change.to();
      } while (next < changes.size() && changes.get(next).from() - at <= 2 * CONTEXT);
      int last = Math.min(lines.size(), at + CONTEXT);
      append(body, ' ', lines.subList(at, last));
      text.append("@@ -" + range(first, last) + " +" + range(newFirst, last + growth) + " @@\n");
      text.append(body);
    }
    return text.toString();
  }

  /** Splices that share a line make one change. A line that is left blank goes. */
  private static List<Change> changes(String bytes, List<Splice> sorted) {
    List<Change> changes = new ArrayList<>();
    for (int next = 0; next < sorted.size(); ) {
      int start = bytes.lastIndexOf('\n', sorted.get(next).start() - 1) + 1;
      StringBuilder changed = new StringBuilder();
      int at = start;
      int end;
      do {
        Splice splice = sorted.get(next++);
        changed.append(bytes, at, splice.start()).append(splice.bytes());
        at = splice.end();
        end = bytes.indexOf('\n', at) < 0 ? bytes.length() : bytes.indexOf('\n', at) + 1;
      } while (next < sorted.size() && sorted.get(next).start() < end);
      String added = changed.append(bytes, at, end).toString();
      changes.add(
          new Change(
              lines(bytes.substring(0, start)).size(),
              lines(bytes.substring(0, end)).size(),
              added.isBlank() ? List.of() : lines(added)));
    }
    return changes;
  }

  private static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
  }

  private static String range(int from, int to) {
    return (from == to ? from : from + 1) + "," + (to - from);
  }

  private static void append(StringBuilder text, char mark, List<String> lines) {
    for (String line : lines) {
      text.append(mark)
          .append(line)
          .append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}
