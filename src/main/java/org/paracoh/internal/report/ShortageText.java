package org.paracoh.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.paracoh.api.Place;
import org.paracoh.api.Shortage;

/** A shortage in words: a remark for each statement that demands or limits. */
final class ShortageText {
  static final String RULE = "shortage";

  private static final int EXAMPLES = 4;

  /** Words for so many items. */
  private record Label(String text, long items) {}

  private ShortageText() {}

  static String heading(Shortage shortage) {
    long here = shortage.needed() - shortage.available();
    return shortage.needed()
        + (shortage.needed() == 1 ? " is" : " are")
        + " needed, but there is room for "
        + (shortage.available() == 0 ? "none" : "only " + shortage.available())
        + (shortage.deficit() > here
            ? ": " + here + " short here, and " + shortage.deficit() + " in all"
            : here > 1 ? ": " + here + " short" : "");
  }

  /** The demands are errors, and the rest are notes. */
  static List<Remark> remarks(Shortage shortage) {
    List<Remark> remarks = new ArrayList<>();
    Remark.fold(shortage.demands(), Shortage.Item::place)
        .forEach(same -> remarks.add(remark(same, "needs", false)));
    Remark.fold(shortage.resources(), Shortage.Item::place)
        .forEach(same -> remarks.add(remark(same, "allows", true)));
    for (Place place : shortage.involves()) {
      remarks.add(new Remark(RULE, place, "the count takes this into account", List.of()).asNote());
    }
    return remarks;
  }

  private static Remark remark(List<Shortage.Item> same, String verb, boolean minor) {
    List<List<Shortage.Item>> groups =
        List.copyOf(
            Remark.fold(
                same, item -> List.of(item.count(), item.times(), item.bindings().keySet())));
    List<String> notes = new ArrayList<>();
    groups.stream().limit(EXAMPLES).map(ShortageText::which).forEach(notes::add);
    if (groups.size() > EXAMPLES) {
      List<Shortage.Item> rest = groups.stream().skip(EXAMPLES).flatMap(List::stream).toList();
      notes.add(sum(rest) + " for " + Remark.count(rest.size(), "other"));
    }
    Shortage.Item first = same.get(0);
    if (same.size() == 1 && first.bindings().isEmpty() && first.atoms().isEmpty()) {
      notes.clear();
    }
    if (!first.unit().isEmpty()) {
      notes.add("the unit is " + first.unit());
    }
    String message = "this " + verb + " " + sum(same);
    return new Remark(
        RULE,
        first.place(),
        first.comment().isEmpty() ? message : first.comment() + " (" + message + ")",
        notes,
        List.of(),
        minor);
  }

  private static long sum(List<Shortage.Item> items) {
    return items.stream().mapToLong(Shortage.Item::count).sum();
  }

  /** For items with the same figures and the same variables. It lists each of them once. */
  private static String which(List<Shortage.Item> alike) {
    Shortage.Item first = alike.get(0);
    Map<Boolean, List<String>> varies =
        first.bindings().keySet().stream()
            .collect(
                Collectors.partitioningBy(
                    name -> distinct(alike, item -> value(item, name)).size() > 1));
    List<String> varying = varies.getOrDefault(true, List.of());
    String fixed =
        varies.getOrDefault(false, List.of()).stream()
            .map(name -> name + " = " + value(first, name))
            .collect(Collectors.joining(", "));
    List<String> values =
        distinct(alike, item -> tuple(varying.stream().map(name -> value(item, name)).toList()));
    List<String> atoms = distinct(alike, Shortage.Item::atoms);
    String with = fixed.isEmpty() ? "" : ", with " + fixed;
    String example = first.atoms().isEmpty() ? "" : ", as in " + first.atoms();
    String list;
    if (alike.size() == 1) {
      list =
          fixed.isEmpty()
              ? (first.atoms().isEmpty() ? " for one instance" : " of " + first.atoms())
              : " for " + fixed + example;
    } else if (values.size() == alike.size()) {
      list = " for each of " + tuple(varying) + " = " + some(ranges(values)) + with + example;
    } else if (atoms.size() == alike.size() && !atoms.contains("")) {
      list = " each of " + some(singly(atoms)) + with;
    } else {
      list = " for each of " + alike.size() + " groups of atoms" + with + example;
    }
    return first.count()
        + list
        + (first.times() == 1 || first.times() == first.count()
            ? ""
            : "; that is "
                + first.count() / first.times()
                + ", counted as "
                + first.times()
                + " each");
  }

  private static String value(Shortage.Item item, String variable) {
    return item.bindings().getOrDefault(variable, "");
  }

  private static List<String> distinct(
      List<Shortage.Item> items, Function<Shortage.Item, String> text) {
    return items.stream().map(text).distinct().toList();
  }

  private static String tuple(List<String> parts) {
    return parts.size() == 1 ? parts.get(0) : "(" + String.join(",", parts) + ")";
  }

  private static List<Label> singly(List<String> values) {
    return values.stream().map(value -> new Label(value, 1)).toList();
  }

  private static List<Label> ranges(List<String> values) {
    if (!values.stream().allMatch(value -> value.matches("-?\\d{1,10}"))) {
      return singly(values);
    }
    long[] numbers = values.stream().mapToLong(Long::parseLong).sorted().toArray();
    List<Label> ranges = new ArrayList<>();
    for (int start = 0; start < numbers.length; ) {
      int end = start;
      while (end + 1 < numbers.length && numbers[end + 1] == numbers[end] + 1) {
        end++;
      }
      ranges.add(
          new Label(numbers[start] + (end == start ? "" : ".." + numbers[end]), end - start + 1));
      start = end + 1;
    }
    return ranges;
  }

  private static String some(List<Label> all) {
    int shown = all.size() <= EXAMPLES + 1 ? all.size() : EXAMPLES;
    long more = all.stream().skip(shown).mapToLong(Label::items).sum();
    return all.stream().limit(shown).map(Label::text).collect(Collectors.joining(", "))
        + (more == 0 ? "" : " and " + more + " more");
  }
}
