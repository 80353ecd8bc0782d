package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.term.Symbol;

/** Atoms of one predicate that are all the combinations of some values for each argument. */
record Run(String name, List<Set<Symbol>> arguments) {
  private static final int MOST_VALUES = 7;

  /** As few runs as merging one argument at a time gives, the last argument first. */
  static List<Run> fold(Collection<Symbol> atoms) {
    Map<Signature, List<Run>> byPredicate = new LinkedHashMap<>();
    atoms.forEach(atom -> byPredicate.putIfAbsent(atom.signature(), new ArrayList<>()));
    for (Symbol atom : new TreeSet<>(atoms)) {
      requireNonNull(byPredicate.get(atom.signature())).add(of(atom));
    }
    List<Run> all = new ArrayList<>();
    byPredicate.forEach(
        (predicate, single) -> {
          List<Run> backward = single;
          List<Run> forward = single;
          for (int i = 0; i < predicate.arity(); i++) {
            backward = merged(backward, predicate.arity() - 1 - i);
            forward = merged(forward, i);
          }
          all.addAll(forward.size() < backward.size() ? forward : backward);
        });
    return all;
  }

  static List<Run> apart(Collection<Symbol> atoms) {
    return atoms.stream().sorted().map(Run::of).toList();
  }

  private static Run of(Symbol atom) {
    return new Run(atom.name(), atom.arguments().stream().map(Set::of).toList());
  }

  private static List<Run> merged(List<Run> runs, int position) {
    Map<List<Set<Symbol>>, Run> byRest = new LinkedHashMap<>();
    for (Run run : runs) {
      List<Set<Symbol>> rest = new ArrayList<>(run.arguments);
      rest.set(position, Set.of());
      Run same = byRest.get(rest);
      if (same == null) {
        same = new Run(run.name, new ArrayList<>(rest));
        same.arguments.set(position, new TreeSet<>());
        byRest.put(rest, same);
      }
      same.arguments.get(position).addAll(run.arguments.get(position));
    }
    return List.copyOf(byRest.values());
  }

  Signature signature() {
    return new Signature(name, arguments.size());
  }

  int size() {
    return arguments.stream().mapToInt(Set::size).reduce(1, (product, size) -> product * size);
  }

  /** As a set in braces, or an interval. */
  static String pool(Collection<Symbol> values) {
    List<String> parts = ranges(values, "..", 2);
    return parts.size() == 1 ? parts.get(0) : "{" + String.join(",", parts) + "}";
  }

  /** Whether they are neither one value nor one interval. */
  static boolean isSet(Collection<Symbol> values) {
    return ranges(values, "..", 2).size() > 1;
  }

  /** As words, such as "ann, bea and cal" or "12 to 15". */
  static String words(Collection<Symbol> values, String conjunction) {
    List<String> parts = new ArrayList<>(ranges(values, " to ", 3));
    parts.replaceAll(part -> part.replaceAll("^\"(.*)\"$", "$1"));
    return list(parts, conjunction);
  }

  static String list(List<String> parts, String conjunction) {
    int last = parts.size() - 1;
    return last <= 0
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " " + conjunction + " " + parts.get(last);
  }

  static List<String> ranges(Collection<Symbol> values, String to, int shortest) {
    List<Symbol> sorted = List.copyOf(new TreeSet<>(values));
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < sorted.size(); ) {
      int end = start + 1;
      while (end < sorted.size()
          && sorted.get(start).isNumber()
          && sorted.get(end).equals(Symbol.of(sorted.get(start).number() + end - start))) {
        end++;
      }
      boolean range = end - start >= shortest;
      if (parts.size() == MOST_VALUES && start < sorted.size() - 1) {
        parts.add((sorted.size() - start) + " more");
        break;
      }
      parts.add(sorted.get(start) + (range ? to + sorted.get(end - 1) : ""));
      start = range ? end : start + 1;
    }
    return parts;
  }
}
