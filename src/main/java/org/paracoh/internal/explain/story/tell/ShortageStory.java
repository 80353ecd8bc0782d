package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.paracoh.api.Place;
import org.paracoh.api.Shortage;
import org.paracoh.api.Story;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;

/** Tells a shortage that counting has proved over the whole program. */
public final class ShortageStory {
  private final Definitions definitions;
  private final Lines lines;
  private final List<Story.Step> steps = new ArrayList<>();

  private ShortageStory(Definitions definitions) {
    this.definitions = definitions;
    lines = new Lines(definitions.source(), new HashMap<>());
  }

  /** A step for each statement that demands or limits, and one that compares the sums. */
  public static Story of(Shortage shortage, Definitions definitions) {
    ShortageStory story = new ShortageStory(definitions);
    story.tell(shortage.demands(), "needs");
    story.tell(shortage.resources(), "allows");
    story.add(
        Bounds.balance(shortage.needed(), shortage.available()),
        List.of(),
        IntStream.range(0, story.steps.size()).boxed().toList());
    return new Story(Story.Kind.FULL, story.steps, story.lines.quoted());
  }

  private void tell(List<Shortage.Item> items, String verb) {
    Map<Place, List<Shortage.Item>> byPlace = new LinkedHashMap<>();
    items.forEach(
        item -> byPlace.computeIfAbsent(item.place(), unused -> new ArrayList<>()).add(item));
    byPlace.forEach(
        (place, same) -> {
          Optional<Statement> statement = definitions.source().statementAt(place);
          Map<Long, List<Instance>> byCount = new TreeMap<>(Comparator.reverseOrder());
          for (Shortage.Item item : statement.isPresent() ? same : List.<Shortage.Item>of()) {
            byCount
                .computeIfAbsent(item.count(), unused -> new ArrayList<>())
                .add(instance(statement.get(), item));
          }
          add(
              sentence(byCount, verb + " " + same.stream().mapToLong(Shortage.Item::count).sum()),
              same.stream().map(item -> new Story.Rule(place, item.bindings())).distinct().toList(),
              List.of());
        });
  }

  private String sentence(Map<Long, List<Instance>> byCount, String total) {
    List<Instance> all = byCount.values().stream().flatMap(List::stream).toList();
    String message = all.isEmpty() ? "" : lines.message(all, true);
    List<String> parts = new ArrayList<>();
    byCount.forEach(
        (count, same) -> {
          List<String> names = same.get(0).variables();
          String which =
              names.isEmpty()
                  ? ""
                  : Family.range(
                      names,
                      same.stream()
                          .filter(each -> each.bindings().hasAll(names))
                          .map(
                              each ->
                                  Symbol.of("", names.stream().map(each.bindings()::get).toList()))
                          .toList());
          parts.add(
              same.size() == 1
                  ? count + (which.isEmpty() ? "" : " for " + which)
                  : same.size() + " times " + count + (which.isEmpty() ? "" : " for " + which));
        });
    return (message.isEmpty() ? "The rule" + lines.rules(all) : message + "It")
        + " "
        + total
        + (all.size() > 1 ? " in all: " + String.join("; ", parts) : "")
        + ".";
  }

  private static Instance instance(Statement statement, Shortage.Item item) {
    List<String> variables = List.copyOf(item.bindings().keySet());
    List<Symbol> values = item.bindings().values().stream().map(Symbol::parse).toList();
    return new Instance(statement, variables, Bindings.of(variables, values), List.of());
  }

  private void add(String text, List<Story.Rule> rules, List<Integer> uses) {
    steps.add(
        new Story.Step(
            text, 0, List.of(), rules, uses, Optional.empty(), List.of(), !uses.isEmpty()));
  }
}
