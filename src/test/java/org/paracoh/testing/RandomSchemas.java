package org.paracoh.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded random program with variables over the constants 1 and 2, and its naive instantiation.
 * Variables are bound in many ways: by atoms, arithmetic, function terms, intervals and chains.
 */
public final class RandomSchemas {
  private static final List<String> NAMES =
      List.of("p(1)", "p(2)", "q(1)", "q(2)", "-q(1)", "-q(2)", "r");
  private static final List<String> PREDICATES = List.of("p", "q", "p", "q", "-q");
  private static final List<String> TERMS = List.of("X", "X", "Y", "1", "3-X");
  private static final List<String> LOCAL_TERMS = List.of("Z", "Z", "Z", "3-Z", "X");

  /** Each gives V the values 1 and 2. */
  private static final List<String> BINDERS =
      List.of(
          "d(V)",
          "d(V)",
          "V = 1..2",
          "d(3-V)",
          "e(-f(V,_))",
          "e(-f(_,2*V-1))",
          "f(V,0) = f(1..2,0)",
          "d(VV), V = 3-VV",
          "1 <= V <= 2",
          "0 < V, V < 3");

  private static final int BINDERS_OF_OLD_CLINGO = 8;
  private static final boolean HAS_CHAINS =
      RealSolvers.clingo("p(X) :- 0 < X < 2.").contains("p(1)");

  private final Random random;
  private final StringBuilder text =
      new StringBuilder(
          "#show p/1. #show q/1. #show -q/1. #show r/0. d(X) :- X = 1..2. e(-f(X,2*X-1)) :- d(X).\n");
  private final List<TinyRule> instances = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();

  /** The line and the values behind an instance. */
  public record Source(int line, int x, int y) {}

  /** A part of a rule, and what it comes to for some X and Y. */
  private record Part(String text, BiFunction<Integer, Integer, List<TinyRule.Sum>> sums) {}

  private record Atom(int nots, String predicate, String term) {
    String text() {
      return "not ".repeat(nots) + (predicate.equals("r") ? "r" : predicate + "(" + term + ")");
    }

    int number(int x, int y, int z) {
      int value =
          switch (term.charAt(term.length() - 1)) {
            case 'X' -> x;
            case 'Y' -> y;
            case 'Z' -> z;
            default -> 1;
          };
      return NAMES.indexOf(
          predicate.equals("r")
              ? "r"
              : predicate + "(" + (term.startsWith("3-") ? 3 - value : value) + ")");
    }
  }

  public RandomSchemas(int seed) {
    random = new Random(seed * 104_729L + 5);
    for (int line = 2, last = 3 + random.nextInt(5); line <= last; line++) {
      addRule(line);
    }
    for (int value = 0; value < 2; value++) {
      instances.add(
          new TinyRule(
              List.of(),
              false,
              null,
              List.of(TinyRule.Sum.literal(0, 2 + value), TinyRule.Sum.literal(0, 4 + value))));
      sources.add(new Source(0, value + 1, 0));
    }
  }

  public String text() {
    return text.toString();
  }

  public TinyProgram instantiation() {
    return new TinyProgram(NAMES, instances, List.of());
  }

  /** One for each rule of the instantiation. A clash has line 0, and its argument as X. */
  public List<Source> sources() {
    return sources;
  }

  private Atom atom(int nots, List<String> terms) {
    return new Atom(nots, random.nextInt(7) == 0 ? "r" : pick(PREDICATES), pick(terms));
  }

  private String binder(String variable) {
    return pick(HAS_CHAINS ? BINDERS : BINDERS.subList(0, BINDERS_OF_OLD_CLINGO))
        .replace("V", variable);
  }

  private Part bodyPart() {
    int kind = random.nextInt(10);
    if (kind < 7) {
      Atom atom = atom(random.nextInt(5) < 2 ? 0 : 1, TERMS);
      return new Part(
          atom.text(), (x, y) -> List.of(TinyRule.Sum.literal(atom.nots(), atom.number(x, y, 0))));
    }
    if (kind == 7) {
      Atom atom = atom(1, LOCAL_TERMS);
      return new Part(
          atom.text() + " : " + binder("Z"),
          (x, y) ->
              List.of(
                  TinyRule.Sum.literal(1, atom.number(x, y, 1)),
                  TinyRule.Sum.literal(1, atom.number(x, y, 2))));
    }
    return count();
  }

  /** An element has two atoms only where all of the count is read among the beliefs. */
  private Part count() {
    int nots = random.nextInt(2);
    boolean bounded = random.nextBoolean();
    Atom atom = atom(bounded ? 0 : random.nextInt(2), LOCAL_TERMS);
    Atom second =
        nots == 1 && random.nextBoolean()
            ? atom(bounded ? 0 : random.nextInt(2), LOCAL_TERMS)
            : null;
    int lower = 1 + random.nextInt(2);
    String element =
        "Z : " + atom.text() + ", " + binder("Z") + (second == null ? "" : ", " + second.text());
    return new Part(
        "not ".repeat(nots) + lower + " #count { " + element + " }" + (bounded ? " " + lower : ""),
        (x, y) -> {
          List<TinyRule.Term> terms =
              IntStream.of(1, 2)
                  .mapToObj(
                      z ->
                          new TinyRule.Term(
                              atom.number(x, y, z),
                              atom.nots() == 0,
                              1,
                              second == null
                                  ? null
                                  : new TinyRule.Term(
                                      second.number(x, y, z), second.nots() == 0, 1)))
                  .toList();
          return List.of(
              new TinyRule.Sum(nots, lower, terms, bounded ? lower : TinyRule.Sum.NO_UPPER));
        });
  }

  private void addRule(int line) {
    int kind = random.nextInt(10);
    boolean choice = kind >= 8;
    boolean counts = kind == 9 && random.nextInt(3) == 0;
    List<Atom> head =
        counts
            ? List.of(new Atom(0, pick(PREDICATES), "Z"))
            : Stream.generate(() -> atom(0, TERMS)).limit(kind < 2 ? 0 : kind < 4 ? 2 : 1).toList();
    List<Part> body = Stream.generate(this::bodyPart).limit(1 + random.nextInt(2)).toList();
    boolean differ = random.nextInt(4) == 0;
    List<String> parts = new ArrayList<>(body.stream().map(Part::text).toList());
    for (String variable : List.of("X", "Y")) {
      // Where an atom of the rule binds the variable, exact grounding must manage with that.
      if (body.stream()
          .noneMatch(each -> each.text().matches("-?[pq]\\((3-)?" + variable + "\\)"))) {
        parts.add(binder(variable));
      }
    }
    String left = head.stream().map(Atom::text).collect(Collectors.joining(" | "));
    text.append(
            counts
                ? "1 { " + left + " : " + binder("Z") + " } 1"
                : choice ? "{" + left + "}" : left)
        .append(" :- ")
        .append(String.join("; ", parts))
        .append(differ ? "; X != Y.\n" : ".\n");
    for (int pair = 0; pair < 4; pair++) {
      int x = 1 + pair / 2;
      int y = 1 + pair % 2;
      List<Integer> atoms =
          head.stream()
              .flatMap(
                  each -> (counts ? Stream.of(1, 2) : Stream.of(0)).map(z -> each.number(x, y, z)))
              .toList();
      TinyRule.Sum bounds =
          counts
              ? new TinyRule.Sum(
                  0, 1, atoms.stream().map(atom -> new TinyRule.Term(atom, true, 1)).toList(), 1)
              : null;
      if (!differ || x != y) {
        instances.add(
            new TinyRule(
                atoms,
                choice,
                bounds,
                body.stream().flatMap(each -> each.sums().apply(x, y).stream()).toList()));
        sources.add(new Source(line, x, y));
      }
    }
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
