package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/** Phrases for atoms and for places. It notes the rules that it names by their lines alone. */
final class Words {
  private static final int MOST_RUNS = 6;

  private final Theory theory;
  private final Background background;
  private final Sayings sayings;
  private final Lines lines;

  /** How a list of atoms stands in its sentence. */
  enum Mood {
    /** As premises. */
    GIVEN("", "", "", "and"),
    ABSENT("no ", "", "it is not so that ", "or"),
    HOLDS("", " hold", "", "and"),
    MUST("", " must hold", "it must be that ", "and"),
    CANNOT("", " cannot hold", "it cannot be that ", "or"),
    /** As options. */
    ANY("", "", "", "or");

    final String before;
    final String after;
    final String beforeClause;
    final String conjunction;

    Mood(String before, String after, String beforeClause, String conjunction) {
      this.before = before;
      this.after = after;
      this.beforeClause = beforeClause;
      this.conjunction = conjunction;
    }
  }

  Words(Theory theory, Background background, Sayings sayings, Lines lines) {
    this.theory = theory;
    this.background = background;
    this.sayings = sayings;
    this.lines = lines;
  }

  List<Symbol> symbols(Collection<Integer> literals, int sign) {
    return literals.stream()
        .filter(each -> each * sign > 0)
        .map(theory::symbol)
        .distinct()
        .toList();
  }

  boolean isSaid(Collection<Symbol> atoms) {
    return atoms.stream().anyMatch(atom -> sayings.find(atom) >= 0);
  }

  /** Literals of both signs, as premises. */
  String given(Collection<Integer> literals) {
    return joined(of(symbols(literals, 1), Mood.GIVEN), of(symbols(literals, -1), Mood.ABSENT));
  }

  /** Literals of both signs, as conclusions. */
  String concluded(Collection<Integer> literals, Mood positive) {
    return joined(of(symbols(literals, 1), positive), of(symbols(literals, -1), Mood.CANNOT));
  }

  static String joined(String... phrases) {
    List<String> parts = Stream.of(phrases).filter(each -> !each.isEmpty()).toList();
    boolean nested =
        parts.stream().anyMatch(each -> each.contains(" and ") || each.contains(" or "));
    return String.join(nested ? ", and " : " and ", parts);
  }

  String of(Collection<Symbol> atoms, Mood mood) {
    Map<Integer, List<Symbol>> bySaying = new LinkedHashMap<>();
    atoms.forEach(
        atom ->
            bySaying.computeIfAbsent(sayings.find(atom), unused -> new ArrayList<>()).add(atom));
    List<String> phrases = new ArrayList<>();
    bySaying.forEach(
        (saying, same) -> {
          List<Run> runs = Run.fold(same);
          List<String> parts = new ArrayList<>();
          int shown = runs.size() <= MOST_RUNS + 1 ? runs.size() : MOST_RUNS;
          for (Run run : runs.subList(0, shown)) {
            parts.add(saying < 0 ? term(run, mood) : sayings.say(saying, run, mood.conjunction));
          }
          if (shown < runs.size()) {
            parts.add(runs.stream().skip(shown).mapToInt(Run::size).sum() + " more");
          }
          phrases.add(
              saying < 0
                  ? plain(parts, mood, same.size())
                  : mood.beforeClause + String.join(", " + mood.conjunction + " ", parts));
        });
    return mood == Mood.ANY
        ? String.join(", or ", phrases)
        : joined(phrases.toArray(String[]::new));
  }

  private static String plain(List<String> parts, Mood mood, int atoms) {
    String conjunction = mood == Mood.CANNOT ? "and" : mood.conjunction;
    return (mood == Mood.ABSENT && atoms == 1 ? "not " : mood.before)
        + Run.list(parts, conjunction)
        + mood.after
        + (mood == Mood.HOLDS && atoms == 1 ? "s" : "");
  }

  /** An argument that has all its values is left open, where that cannot be read as "some". */
  private String term(Run run, Mood mood) {
    StringJoiner text = new StringJoiner(",", run.name() + "(", ")").setEmptyValue(run.name());
    for (int i = 0; i < run.arguments().size(); i++) {
      Set<Symbol> values = run.arguments().get(i);
      boolean open =
          mood.conjunction.equals("or")
              && Run.pool(values).contains(";")
              && values.size() > 2
              && values.equals(background.column(run.signature(), i));
      text.add(open ? "_" : Run.pool(values));
    }
    return text.toString();
  }

  /** Facts and absent facts, each predicate with its places. */
  String facts(Collection<Inference> given) {
    Map<Signature, List<Inference>> byPredicate = new LinkedHashMap<>();
    List<Integer> absent = new ArrayList<>();
    for (Inference each : given) {
      if (each.literal < 0) {
        absent.add(each.literal);
      } else {
        byPredicate
            .computeIfAbsent(theory.symbol(each.literal).signature(), unused -> new ArrayList<>())
            .add(each);
      }
    }
    List<String> phrases = new ArrayList<>();
    for (List<Inference> same : byPredicate.values()) {
      List<Statement> places = new ArrayList<>();
      same.forEach(each -> collectPlaces(each, places));
      phrases.add(given(same.stream().map(each -> each.literal).toList()) + lines.plain(places));
    }
    phrases.add(given(absent));
    return joined(phrases.toArray(String[]::new));
  }

  private void collectPlaces(Inference given, List<Statement> places) {
    for (Inference each : given.steps()) {
      if (each.equals(given) || !background.goesWithoutSaying(each)) {
        requireNonNull(each.law).instances.forEach(instance -> places.add(instance.statement()));
      }
    }
  }

  /** The values in which some instances of one statement differ, such as "D=12..15". */
  static String differences(List<Instance> instances, Instance from) {
    List<String> varying =
        from.variables().stream()
            .filter(
                name ->
                    from.bindings().get(name) != null
                        && instances.stream().allMatch(each -> each.bindings().get(name) != null)
                        && instances.stream()
                            .anyMatch(
                                each ->
                                    !requireNonNull(from.bindings().get(name))
                                        .equals(each.bindings().get(name))))
            .toList();
    return values(instances, varying);
  }

  /** The values that these variables have in some instances. */
  static String values(List<Instance> instances, List<String> varying) {
    List<Run> runs =
        Run.fold(
            instances.stream()
                .filter(each -> each.bindings().hasAll(varying))
                .map(each -> Symbol.of("", varying.stream().map(each.bindings()::get).toList()))
                .toList());
    List<String> parts = new ArrayList<>();
    for (Run run : runs.subList(0, Math.min(runs.size(), MOST_RUNS / 2))) {
      StringJoiner values = new StringJoiner(" with ");
      for (int i = 0; i < varying.size(); i++) {
        values.add(varying.get(i) + "=" + Run.pool(run.arguments().get(i)));
      }
      parts.add(values.toString());
    }
    if (runs.size() > parts.size()) {
      parts.add(runs.stream().skip(parts.size()).mapToInt(Run::size).sum() + " more");
    }
    return varying.isEmpty() ? "" : Run.list(parts, "and");
  }
}
