package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.paracoh.internal.explain.story.argue.Inference;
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
  private final Set<Inference> placed = new HashSet<>();

  /** How a list of atoms stands in its sentence. */
  enum Mood {
    /** As premises. */
    GIVEN("", "", "", "and"),
    ABSENT("no ", "", "it is not so that ", "or"),
    HOLDS("", " hold", "", "and"),
    MUST("", " must hold", "it must be that ", "and"),
    CANNOT("", " cannot hold", "it cannot be that ", "or"),
    /** As the range of a sum. */
    ALL("", "", "", "and"),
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

  Words(Background background, Sayings sayings, Lines lines) {
    theory = background.theory;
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
          if (saying < 0
              && same.size() == 2
              && same.get(0).arguments().size() <= 2
              && runs.get(0).arguments().stream().anyMatch(Run::isSet)) {
            runs = Run.apart(same);
          }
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
          (mood == Mood.ALL || mood.conjunction.equals("or"))
              && Run.isSet(values)
              && values.size() > 2
              && values.equals(background.column(run.signature(), i));
      text.add(open ? "_" : Run.pool(values));
    }
    return text.toString();
  }

  /** Facts and absent facts, each predicate with its places when it is first named. */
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
      same.stream().filter(placed::add).forEach(each -> collectPlaces(each, places));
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

  /** Facts that are no premise of the argument, with their places. */
  String stated(Collection<Symbol> facts) {
    return of(facts, Mood.GIVEN)
        + lines.plain(
            facts.stream().flatMap(each -> background.definitions.stating(each).stream()).toList());
  }

  /** What the facts give in place of some missing ones, in parentheses, if that is little. */
  String nearFacts(List<Symbol> missing) {
    List<Symbol> near =
        missing.stream().flatMap(each -> background.near(each).stream()).distinct().toList();
    return near.isEmpty() || Run.fold(near).size() > 2
        ? ""
        : " (there is only " + (isSaid(near) ? "that " : "") + stated(near) + ")";
  }

  /** Atoms where a noun must stand. */
  String quoted(Collection<Symbol> atoms, Mood mood) {
    return isSaid(atoms) ? "\"" + of(atoms, mood) + "\"" : of(atoms, mood);
  }

  String options(Collection<Symbol> atoms) {
    return quoted(atoms, Mood.ANY);
  }

  String underived(Collection<Symbol> atoms) {
    return isSaid(atoms) ? of(atoms, Mood.CANNOT) : "nothing derives " + of(atoms, Mood.ANY);
  }
}
