package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.source.term.Symbol;

/**
 * Sets of atoms of which the same is said. Those that differ only in some arguments are one set
 * with variables there.
 *
 * @param range the values of those variables, such as ", for N = eve and fay"
 */
record Family(List<List<Symbol>> sets, String range) {
  private static final int MOST_LISTED = 8;

  /** The variables are named as in these instances, where that can be told. */
  static Family of(List<List<Symbol>> sets, List<Instance> instances) {
    List<Run> runs = sets.stream().flatMap(set -> Run.fold(set).stream()).toList();
    if (sets.size() == 1
        || sets.stream().anyMatch(List::isEmpty)
        || runs.size() != sets.size()
        || runs.stream().map(Run::signature).distinct().count() > 1) {
      return new Family(sets, "");
    }
    Map<Integer, String> names = new LinkedHashMap<>();
    for (int i = 0; i < runs.get(0).arguments().size(); i++) {
      int position = i;
      Set<Set<Symbol>> values = new HashSet<>();
      runs.forEach(run -> values.add(run.arguments().get(position)));
      if (values.size() > 1 && values.stream().anyMatch(each -> each.size() > 1)) {
        return new Family(sets, "");
      } else if (values.size() > 1) {
        names.put(i, name(values, instances, names.values()));
      }
    }
    List<Symbol> tuples = new ArrayList<>();
    for (List<Symbol> set : sets) {
      tuples.add(Symbol.of("", names.keySet().stream().map(set.get(0).arguments()::get).toList()));
    }
    List<Symbol> open = new ArrayList<>();
    for (Symbol atom : sets.get(0)) {
      List<Symbol> arguments = new ArrayList<>(atom.arguments());
      names.forEach((position, name) -> arguments.set(position, Symbol.of(name, List.of())));
      open.add(Symbol.of(atom.name(), arguments));
    }
    return new Family(
        List.of(open),
        names.isEmpty() ? "" : ", for " + range(List.copyOf(names.values()), tuples));
  }

  private static String name(
      Set<Set<Symbol>> values, List<Instance> instances, Collection<String> taken) {
    Map<String, Set<Set<Symbol>>> byVariable = new LinkedHashMap<>();
    for (Instance instance : instances) {
      for (String variable : instance.variables()) {
        Optional.ofNullable(instance.bindings().get(variable))
            .ifPresent(
                value ->
                    byVariable
                        .computeIfAbsent(variable, unused -> new HashSet<>())
                        .add(Set.of(value)));
      }
    }
    byVariable.values().removeIf(own -> !own.equals(values));
    return Stream.concat(byVariable.keySet().stream(), Stream.of("X", "Y", "Z"))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElse("X" + taken.size());
  }

  /** Such as "D = 12 to 15 with S = early and late". Each tuple has a value for each name. */
  static String range(List<String> names, List<Symbol> tuples) {
    List<Run> runs = Run.fold(tuples);
    List<String> parts = new ArrayList<>();
    for (Run run : runs.subList(0, Math.min(runs.size(), MOST_LISTED / 2))) {
      StringJoiner values = new StringJoiner(" with ");
      for (int i = 0; i < names.size(); i++) {
        values.add(names.get(i) + " = " + Run.words(run.arguments().get(i), "and"));
      }
      parts.add(values.toString());
    }
    if (runs.size() > parts.size()) {
      parts.add(runs.stream().skip(parts.size()).mapToInt(Run::size).sum() + " more");
    }
    return String.join(", and ", parts);
  }

  /** A clause for each set. */
  String tell(Function<List<Symbol>, String> clause) {
    return some(clause, ", and ") + range;
  }

  String list(Function<List<Symbol>, String> phrase) {
    return some(phrase, "; ");
  }

  private String some(Function<List<Symbol>, String> phrase, String between) {
    return sets.stream().limit(MOST_LISTED).map(phrase).collect(Collectors.joining(between))
        + (sets.size() > MOST_LISTED ? between + (sets.size() - MOST_LISTED) + " more" : "");
  }
}
