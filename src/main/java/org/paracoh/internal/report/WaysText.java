package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.paracoh.api.Place;
import org.paracoh.api.Way;
import org.paracoh.api.WaysOut;
import org.paracoh.internal.source.syntax.Comments;

/** Ways out: the concessions of each as a table, and its answer set as solve prints one. */
public final class WaysText {
  private static final int WIDEST_COLUMN = 90;
  private static final int LONGEST_RULE = 50;
  private static final int FEW_ROWS = 10;

  private WaysText() {}

  /** {@code number} counts from 1. */
  public static String way(int number, Way way, boolean withAnswer) {
    if (way.price() == 0) {
      return "Nothing has to give: the program has an answer set.\n" + answer(way, withAnswer);
    }
    String standing =
        way.cheapest()
            ? number == 1 ? ", the cheapest" : ", as cheap"
            : way.ranked() ? "" : ", the best found so far";
    List<List<String>> rows = new ArrayList<>();
    for (Way.Dropped fact : way.dropped()) {
      rows.add(row("drop " + fact.atom(), fact.place(), fact.price()));
    }
    for (Way.Violated each : way.violated()) {
      rows.add(row("violate " + words(each), each.place(), each.price() * each.amount()));
    }
    return (number == 1 ? "" : "\n")
        + ("Way " + number + ": price " + way.price() + standing + "\n")
        + table(rows)
        + (rows.size() > FEW_ROWS ? totals(way) : "")
        + answer(way, withAnswer);
  }

  /** What the dropped facts come to, and each statement. */
  private static String totals(Way way) {
    Map<String, Long> sums = new LinkedHashMap<>();
    way.dropped().forEach(fact -> sums.merge("dropped facts", (long) fact.price(), Long::sum));
    way.violated()
        .forEach(each -> sums.merge(line(each.place()), each.price() * each.amount(), Long::sum));
    return sums.entrySet().stream()
        .map(sum -> sum.getValue() + " for " + sum.getKey())
        .collect(Collectors.joining(", ", "  in all: ", "\n"));
  }

  private static String line(Place place) {
    return Names.oneLine(place.file()) + ":" + place.line();
  }

  private static String answer(Way way, boolean shown) {
    return ResultText.cost(way.model())
        + (shown ? ResultText.atoms(way.model().trueAtoms()) + "\n" : "");
  }

  private static List<String> row(String what, Place place, long price) {
    return List.of(Names.oneLine(what), line(place), String.valueOf(price));
  }

  /** The author's comment with its variables filled in, or else the constraint itself. */
  private static String words(Way.Violated violated) {
    Map<String, String> unsaid = new LinkedHashMap<>(violated.bindings());
    violated.message().map(Comments::placeholders).ifPresent(unsaid.keySet()::removeAll);
    String what =
        violated
            .message()
            .map(message -> Comments.filled(message.replaceFirst("\\.$", ""), violated.bindings()))
            .map(message -> "\"" + message + "\"")
            .orElseGet(() -> brief(violated.place().rule()));
    return what
        + (unsaid.isEmpty() ? "" : " " + Remark.with(unsaid))
        + violated
            .miss()
            .map(miss -> (miss.value() < miss.bound() ? " short of " : " over ") + miss.bound())
            .map(miss -> ": " + violated.amount() + miss)
            .orElse("");
  }

  private static String brief(String rule) {
    String line = rule.replaceAll("\\s+", " ");
    return line.length() <= LONGEST_RULE ? line : line.substring(0, LONGEST_RULE - 4) + " ...";
  }

  private static String table(List<List<String>> rows) {
    int[] widths = new int[3];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, row.get(i).length())));
    }
    String format = "  %-" + widths[0] + "s   %-" + widths[1] + "s   %" + widths[2] + "s\n";
    return rows.stream()
        .map(row -> String.format(Locale.ROOT, format, row.toArray()))
        .collect(Collectors.joining());
  }

  /** What follows the ways; {@code wanted} is as for -n. */
  public static String end(WaysOut found, long wanted, boolean colour) {
    StringBuilder text = new StringBuilder();
    switch (found.status()) {
      case NO_WAY -> {
        text.append(
            "There is no way out: with every concession allowed, the rest has no answer set.\nTo get one, allow more with --drop or --soften.\n");
        found
            .conflict()
            .ifPresent(
                conflict ->
                    text.append(
                            "Below, the softened constraints are left out, and a fact that may be dropped is a choice.\n\n")
                        .append(ExplanationText.of(conflict, colour)));
      }
      case UNKNOWN ->
          text.append(found.ways().isEmpty() ? "No way was found so far.\n" : "")
              .append("Lower bound: " + found.lowerBound() + "\n");
      case RELAXED -> {
        if (found.exhausted() && wanted != 1) {
          text.append("\nEvery other way has all the concessions of one above.\n");
        }
      }
      case COHERENT -> {}
    }
    return text
        + ResultText.horizon(found.statistics())
        + found.status().name().replace('_', ' ')
        + "\n";
  }
}
