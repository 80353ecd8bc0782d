package org.paracoh.internal.explain.relax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.paracoh.internal.ground.SoftAtoms;
import org.paracoh.internal.ground.edit.SofteningEdit;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;

/** The values of a count or a sum that satisfy an instance, as ranges in rising order. */
record Allowed(List<Range> ranges) {
  /** Beyond any sum of weights. */
  static final long ENDLESS = Long.MAX_VALUE / 4;

  /** Both ends belong to it. */
  record Range(long low, long high) {}

  /** From the guards of an instance, as in {@link SoftAtoms.Instance#guards}. */
  static Allowed of(SofteningEdit.Soft soft, List<List<String>> guards) {
    Literal literal = soft.measured().orElseThrow();
    Aggregate aggregate = requireNonNull(literal.aggregate());
    boolean mustHold = SofteningEdit.choiceOf(soft.rule()).isPresent() || literal.nots() == 1;
    TreeSet<Long> starts = new TreeSet<>(List.of(-ENDLESS));
    guards.stream()
        .flatMap(List::stream)
        .map(Allowed::value)
        .filter(bound -> Math.abs(bound) < ENDLESS)
        .forEach(bound -> starts.addAll(List.of(bound, bound + 1)));
    List<Range> ranges = new ArrayList<>();
    for (long low : starts) {
      Long next = starts.higher(low);
      long high = next == null ? ENDLESS : next - 1;
      boolean allowed =
          guards.stream()
              .allMatch(
                  pair ->
                      mustHold
                          == (holds(value(pair.get(0)), aggregate.leftRelation(), low)
                              && holds(low, aggregate.rightRelation(), value(pair.get(1)))));
      boolean adjoins = !ranges.isEmpty() && ranges.get(ranges.size() - 1).high() == low - 1;
      if (allowed) {
        ranges.add(new Range(adjoins ? ranges.remove(ranges.size() - 1).low() : low, high));
      }
    }
    return new Allowed(ranges);
  }

  /** In gringo's order, only #inf lies below the numbers. */
  private static long value(String term) {
    return SoftAtoms.number(term).orElse(term.equals("#inf") ? -2 * ENDLESS : 2 * ENDLESS);
  }

  private static boolean holds(long left, String relation, long right) {
    return switch (relation) {
      case "" -> true;
      case "<" -> left < right;
      case "<=" -> left <= right;
      case ">" -> left > right;
      case ">=" -> left >= right;
      case "!=", "<>" -> left != right;
      default -> left == right;
    };
  }

  /** There must be a range. */
  long nearest(long value) {
    return ranges.stream()
        .map(range -> Math.max(range.low(), Math.min(value, range.high())))
        .min(Comparator.comparingLong(other -> Math.abs(other - value)))
        .orElseThrow();
  }
}
