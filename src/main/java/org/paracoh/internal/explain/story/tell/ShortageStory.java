package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Place;
import org.paracoh.api.Shortage;
import org.paracoh.api.Story;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceRule;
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
    shortage.involves().forEach(story::mention);
    story.add(
        balance(shortage),
        List.of(),
        List.of(),
        IntStream.range(0, story.steps.size()).boxed().toList());
    return new Story(Story.Kind.FULL, story.steps, story.lines.quoted());
  }

  private static String balance(Shortage shortage) {
    long here = shortage.needed() - shortage.available();
    return Bounds.balance(shortage.needed(), shortage.available())
        + (shortage.deficit() == 1
            ? ""
            : " That is "
                + here
                + " short"
                + (shortage.deficit() > here
                    ? " here, and " + shortage.deficit() + " in all."
                    : "."));
  }

  private void tell(List<Shortage.Item> items, String verb) {
    Map<Place, List<Shortage.Item>> byPlace = new LinkedHashMap<>();
    items.forEach(
        item -> byPlace.computeIfAbsent(item.place(), unused -> new ArrayList<>()).add(item));
    byPlace.forEach(
        (place, same) -> {
          Optional<Statement> statement = definitions.source().statementAt(place);
          Map<String, List<Instance>> byCount = new LinkedHashMap<>();
          Map<String, Statement> facts = new LinkedHashMap<>();
          for (Shortage.Item item : statement.isPresent() ? same : List.<Shortage.Item>of()) {
            Instance instance = instance(statement.get(), item);
            byCount.computeIfAbsent(count(item), unused -> new ArrayList<>()).add(instance);
            addFacts(instance, facts);
          }
          String unit = same.get(0).unit();
          add(
              sentence(
                      byCount,
                      verb + " " + same.stream().mapToLong(Shortage.Item::count).sum(),
                      unit.isEmpty() ? "" : ", adding up " + unit)
                  + source(facts),
              facts.entrySet().stream()
                  .map(fact -> new FactConflict.Fact(fact.getKey(), lines.place(fact.getValue())))
                  .toList(),
              same.stream().map(item -> new Story.Rule(place, item.bindings())).distinct().toList(),
              List.of());
        });
  }

  private static String count(Shortage.Item item) {
    return item.count()
        + (item.times() == 1 || item.times() == item.count()
            ? ""
            : " (" + item.count() / item.times() + " at " + item.times() + " each)");
  }

  /** The input facts in the body of an instance, each with its statement. */
  private void addFacts(Instance instance, Map<String, Statement> facts) {
    SourceRule rule = SourceRule.parse(instance.statement());
    for (Literal literal : rule.body()) {
      if (literal.isPositiveAtom() && literal.isSimple()) {
        definitions
            .compiler(rule)
            .atom(literal)
            .sketch(instance.bindings())
            .ifPresent(
                atom ->
                    definitions.stating(atom).stream()
                        .limit(1)
                        .forEach(fact -> facts.putIfAbsent(atom.toString(), fact)));
      }
    }
  }

  private String source(Map<String, Statement> facts) {
    List<String> predicates =
        facts.keySet().stream().map(atom -> Signature.of(atom).toString()).distinct().toList();
    return facts.isEmpty()
        ? ""
        : " The data is " + String.join(" and ", predicates) + lines.plain(facts.values()) + ".";
  }

  private void mention(Place place) {
    definitions
        .source()
        .statementAt(place)
        .map(statement -> List.of(new Instance(statement, List.of(), Bindings.NONE, List.of())))
        .ifPresent(
            rule ->
                add(
                    subject(rule) + " is taken into account.",
                    List.of(),
                    List.of(new Story.Rule(place, Map.of())),
                    List.of()));
  }

  private String subject(List<Instance> instances) {
    String message = instances.isEmpty() ? "" : lines.message(instances, true);
    return message.isEmpty() ? "The rule" + lines.rules(instances) : message + "It";
  }

  private String sentence(Map<String, List<Instance>> byCount, String total, String unit) {
    List<Instance> all = byCount.values().stream().flatMap(List::stream).toList();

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
    return subject(all)
        + " "
        + total
        + (all.size() > 1 ? " in all" + unit + ": " + String.join("; ", parts) : unit)
        + ".";
  }

  private static Instance instance(Statement statement, Shortage.Item item) {
    List<String> variables = List.copyOf(item.bindings().keySet());
    List<Symbol> values = item.bindings().values().stream().map(Symbol::parse).toList();
    return new Instance(statement, variables, Bindings.of(variables, values), List.of());
  }

  private void add(
      String text, List<FactConflict.Fact> facts, List<Story.Rule> rules, List<Integer> uses) {
    steps.add(
        new Story.Step(text, 0, facts, rules, uses, Optional.empty(), List.of(), !uses.isEmpty()));
  }
}
